/* The files of runtime/, embedded at build time by embed.sh. */
#ifndef MINLEX_EMIT_RUNTIME_FILES_H
#define MINLEX_EMIT_RUNTIME_FILES_H

typedef struct {
    const char *name;
    const char *const *lines; /* without newlines; NULL follows the last */
} RuntimeFile;

/* One without a name follows the last. */
extern const RuntimeFile runtime_files[];

#endif

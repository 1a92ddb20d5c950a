/* The programs' reading and writing of files. The path "-" is standard input or output. */
#ifndef MINLEX_CLI_SHARED_FILES_H
#define MINLEX_CLI_SHARED_FILES_H

#include "base/diagnostics.h"
#include "cli/shared/system.h"

/* False for NULL. */
bool is_standard_stream(const char *path);

/* What messages call a file that is read. */
const char *input_name(const char *path);

/* Whether both name one regular file, so that writing the one would destroy the other. */
bool is_same_file(Arena *arena, const char *path, const char *other_path);

/* Returns false and sets errno if it fails. */
bool write_all(int file, Str content);

/* On failure these report why, and return false or NULL. */
bool read_bytes(Arena *arena, const char *path, Str *bytes, Diagnostics *diagnostics);
const Source *read_source(Arena *arena, const char *path, Diagnostics *diagnostics);

typedef struct {
    const char *path;
    Str content;
} OutputFile;

/* Replaces regular files only once all the outputs are written in full. Devices and pipes are
 * written to, and symbolic links followed; none of those is replaced. */
bool write_outputs(Arena *arena, const OutputFile *outputs, size_t count, Diagnostics *diagnostics);

#endif

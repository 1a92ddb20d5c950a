/* One run of the minlex program: what its commands share. */
#ifndef MINLEX_CLI_MINLEX_SESSION_H
#define MINLEX_CLI_MINLEX_SESSION_H

#include "cli/minlex/arguments.h"
#include "pipeline/pipeline.h"

typedef struct {
    Arena *arena;
    const char *program;
    Arguments arguments;
    Diagnostics diagnostics;
    Progress *progress;
    bool has_told_of_budget;
} Session;

typedef Build *Pipeline(Arena *arena, const BuildRequest *request, Diagnostics *diagnostics);

/* Reads the files as one spec, builds it and checks it. Returns NULL after errors. */
const Build *session_build(Session *session, Arena *arena, const char *const *paths, size_t count,
                           Pipeline *pipeline);

/* Looks up the start condition that --start names. Without that option, leaves `condition`. */
bool session_find_start(Session *session, const Spec *spec, ConditionId *condition);

/* Shows what has been reported so far. */
void session_flush(Session *session);

/* Both write to standard output, the second after the diagnostics so far. */
bool session_write(Session *session, Str text);
bool session_print(Session *session, Str text);

#endif

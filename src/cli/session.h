/* One run of the minlex program, and the commands it can carry out. */
#ifndef MINLEX_CLI_SESSION_H
#define MINLEX_CLI_SESSION_H

#include "cli/arguments.h"
#include "pipeline/pipeline.h"

typedef struct {
    Arena *arena;
    const char *program;
    Arguments arguments;
    Diagnostics diagnostics;
    Progress *progress;
} Session;

/* Reads the files, as one spec, into a request. */
bool session_request(Session *session, Arena *arena, const char *const *paths, size_t count,
                     BuildRequest *request);

/* Shows what has been reported so far. */
void session_flush(Session *session);

/* Writes to standard output, after the diagnostics so far. */
bool session_print(Session *session, Str text);

/* Each command returns the exit status. */
int command_generate(Session *session);

#endif

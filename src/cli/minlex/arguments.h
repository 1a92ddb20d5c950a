/* minlex's command line, read as flex reads its own. */
#ifndef MINLEX_CLI_MINLEX_ARGUMENTS_H
#define MINLEX_CLI_MINLEX_ARGUMENTS_H

#include "spec/options.h"

typedef enum {
    COMMAND_GENERATE,
    COMMAND_STATS,
    COMMAND_TOKENS,
    COMMAND_COMPARE,
    COMMAND_GRAPH
} Command;

typedef struct {
    Command command;
    Options options;
    StringList files; /* at least one */
} Arguments;

/* Reports what is wrong, and still reads the rest. */
Arguments parse_arguments(Arena *arena, int count, char *const *words, Diagnostics *diagnostics);

void write_help(Text *out, const char *program);

#endif

/* minlex-dfa's command line. */
#ifndef MINLEX_CLI_MINLEX_DFA_REQUEST_H
#define MINLEX_CLI_MINLEX_DFA_REQUEST_H

#include "base/diagnostics.h"

#define PROGRAM "minlex-dfa"

/* In the order of the table of commands. */
typedef enum { MINIMIZE, EXPLAIN, EQUIV, RUN, CONVERT, EMIT, COMMAND_COUNT } CommandId;

/* In the order of the table of options. */
typedef enum {
    SET_PATTERN,
    SET_FROM,
    SET_TO,
    SET_OUTPUT,
    SET_ALGORITHM,
    SET_COMPLETE,
    SET_NAMES,
    SET_STATS,
    SET_GROUPS,
    SET_SYMBOLS,
    SET_ISYMBOLS,
    SET_PREFIX,
    SET_MAX_STATES,
    SET_HELP,
    SET_VERSION,
    SETTING_COUNT
} SettingId;

enum { STATS_AS_TEXT, STATS_AS_JSON };

typedef struct {
    const char *value; /* NULL if it was not given */
    uint32_t choice;   /* the index of its word, or its number; 0 if it was not given */
} Setting;

typedef struct {
    const char *text;
    bool is_pattern;
} Operand;

typedef struct {
    CommandId command;
    Setting settings[SETTING_COUNT];
    ARRAY(Operand) operands; /* the automata come first */
} Request;

/* Returns false after reporting an error. With --help or --version, there may be no command. */
bool parse_request(Arena *arena, int count, char *const *words, Request *request,
                   Diagnostics *diagnostics);

void write_usage(Text *out);

#endif

/* Every setting, whether it comes from the command line or from %option. */
#ifndef MINLEX_SPEC_OPTIONS_H
#define MINLEX_SPEC_OPTIONS_H

#include "spec/warnings.h"

typedef ARRAY(const char *) StringList;

/* In the order of the words that select them. */
typedef enum { USE_HOPCROFT, USE_MOORE, USE_TABLE_FILLING, USE_NO_MINIMIZER } MinimizeChoice;
typedef enum { STATS_TEXT = 1, STATS_JSON } StatsChoice;
typedef enum { LIST_AS_TABLE = 1, LIST_AS_JSON } FormatChoice;
typedef enum { GRAPH_DOT = 1, GRAPH_MERMAID } GraphChoice;
typedef enum { DRAW_NFA = 1, DRAW_DFA, DRAW_MINIMAL } StageChoice;

/* Full and fast tables make flex's matcher a batch one, unless an option names the kind. */
typedef struct {
    bool by_full, by_fast, overruled;
    bool saw_compression;
} BatchRequests;

/* How %include gets at files, of which nothing below src/cli knows. */
typedef struct {
    /* The path of the file that `includer` calls `name`, or NULL. */
    const char *(*find)(Arena *arena, const char *name, const char *includer,
                        const StringList *folders);
    /* Bytes that are equal for all the paths of one file. They are empty if there is no file. */
    Str (*identify)(Arena *arena, const char *path);
    const Source *(*read)(Arena *arena, const char *path, Diagnostics *diagnostics);
} FileAccess;

/* Zeroed, these are the defaults. */
typedef struct {
    /* Files. An empty name asks for the usual one. */
    const char *outfile, *header_file, *backup_file;
    bool to_stdout, no_line_directives;
    const char *depfile;
    StringList include_dirs;
    const FileAccess *file_access; /* NULL refuses %include */

    /* What patterns mean. */
    bool caseless, seven_bit, lex_compat, posix_compat, no_default_rule, unicode;

    /* The scanner's interface. */
    const char *prefix, *extra_type, *yyclass;
    bool reentrant, bison_bridge, bison_locations, cplusplus, array, stack, yylineno, stdinit;
    bool no_yywrap, main, debug, no_unistd, wincompat, push, no_exit;
    const char *value_type, *location_type; /* behind YYSTYPE and YYLTYPE */
    bool slice;
    uint32_t stack_depth; /* of a slice scanner */
    bool extern_c, push_string, condition_names;
    Choice reject, yymore;
    uint32_t max_token;
    bool locations, skip_bom;
    uint32_t tab_size;  /* or 0 */
    StringList defines; /* NAME or NAME=VALUE */
    StringList omitted; /* functions, by the name of their option */

    /* How it reads. Once settled, `interactive` is off exactly when flex's matcher is a batch one,
     * which reads on before it acts on a token that ends the buffer; on only if asked by name. */
    Choice interactive;
    BatchRequests batch_requests;
    bool always_interactive, never_interactive, use_read;

    /* The automaton and its tables. */
    bool fast_tables, no_merge_rules;
    uint32_t minimize; /* a MinimizeChoice */
    uint32_t max_states, max_table_bytes;

    /* Reports. */
    WarningSettings warnings;
    bool backup, verbose, trace;
    unsigned perf_report; /* how many times it was asked for */
    uint32_t stats;       /* a StatsChoice, or 0 */
    bool help, version;

    /* Looking at a lexer. */
    const char *tokens_input, *compare_with, *report_file, *start_condition;
    uint32_t format; /* a FormatChoice, or 0 */
    uint32_t graph;  /* a GraphChoice, or 0 */
    uint32_t stage;  /* a StageChoice, or 0 */
} Options;

typedef enum {
    OPTION_HEADING,  /* only a line of --help */
    OPTION_IGNORED,  /* accepted for flex's sake */
    OPTION_REFUSED,  /* `help` says why */
    OPTION_SET,      /* a bool */
    OPTION_CLEAR,    /* a bool that says the opposite */
    OPTION_CHOICE,   /* a Choice */
    OPTION_COUNTER,  /* an unsigned */
    OPTION_FUNCTION, /* of the scanner, which "no" leaves out */
    OPTION_TEXT,
    OPTION_NAME, /* text that must be a C identifier */
    OPTION_NUMBER,
    OPTION_WORD, /* a uint32_t: the index in `argument`, a list of words between bars */
    OPTION_CUSTOM,
} OptionKind;

enum {
    OPTION_COMMAND_LINE_ONLY = 1,
    OPTION_VALUE_OPTIONAL = 2,
    OPTION_NOT_IN_FLEX = 4,   /* never abbreviated, so that a new one breaks no command line */
    OPTION_SHOWN_NEGATED = 8, /* --help and the letter stand for the "no" form */
};

typedef struct {
    bool on;
    const char *value; /* or NULL */
    bool in_spec;      /* not on the command line */
    char letter;       /* the option's; option_apply fills it in */
} OptionUse;

typedef struct {
    const char *name; /* NULL if it has only a letter */
    char letter;
    OptionKind kind;
    size_t offset; /* in Options */
    unsigned flags;
    const char *argument; /* what --help calls its value; NULL if it takes none */
    const char *help;     /* NULL keeps it out of --help */
    const char *(*apply)(Arena *arena, Options *options, OptionUse use); /* of OPTION_CUSTOM */
} Option;

extern const Option option_table[];
extern const size_t option_count;

/* Finds a name, in any case, after any number of "no" or "no-", which decide `on`. */
const Option *option_named(Str name, bool *on);

/* "; did you mean ...?", or "". */
const char *option_suggestion(Arena *arena, Str name);

/* Returns the problem, if any, as the rest of a sentence that begins with the option's name. */
const char *option_apply(Arena *arena, Options *options, const Option *option, OptionUse use);

/* Fills in what options imply. Returns the problem, if some cannot go together. */
const char *options_settle(Options *options);

bool options_omit(const Options *options, const char *function);

#endif

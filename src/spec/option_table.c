/* The one table behind the command line, %option and --help. */
#include "spec/options.h"

#include "code/c_tokens.h"

#include <string.h>

static const char *apply_compression(Arena *arena, Options *options, OptionUse use)
{
    BatchRequests *requests = &options->batch_requests;
    /* In flex the first -C undoes an earlier -f, but not -F. */
    requests->by_full = requests->by_full && requests->saw_compression;
    requests->saw_compression = true;
    for (const char *letter = use.value ? use.value : ""; *letter; letter++) {
        if (!strchr("aefFmr", *letter))
            return format(arena, "takes the letters a, e, f, F, m and r, not '%c'", *letter);
        options->fast_tables = options->fast_tables || *letter == 'f' || *letter == 'F';
        options->use_read = options->use_read || *letter == 'r';
        requests->by_full = requests->by_full || *letter == 'f';
        requests->by_fast = requests->by_fast || *letter == 'F';
    }
    return NULL;
}

/* flex overlooks a "no" before full and fast, so its matcher is a batch one all the same. */
static const char *apply_fast(Arena *arena, Options *options, OptionUse use)
{
    (void) arena;
    options->fast_tables = options->use_read = use.on;
    BatchRequests *requests = &options->batch_requests;
    *(use.letter == 'f' ? &requests->by_full : &requests->by_fast) = true;
    return NULL;
}

/* The last option that names the kind of matcher decides it. */
static void choose_matcher(Options *options, bool batch)
{
    options->batch_requests.overruled = true;
    if (batch)
        options->interactive = CHOICE_OFF;
    else if (options->interactive == CHOICE_OFF)
        options->interactive = CHOICE_DEFAULT;
}

static const char *apply_interactive(Arena *arena, Options *options, OptionUse use)
{
    (void) arena;
    options->interactive = CHOICE_ON;
    choose_matcher(options, !use.on);
    return NULL;
}

static const char *apply_batch(Arena *arena, Options *options, OptionUse use)
{
    (void) arena;
    choose_matcher(options, use.on);
    return NULL;
}

/* On flex's command line these two leave the matcher alone. */
static const char *apply_always_interactive(Arena *arena, Options *options, OptionUse use)
{
    (void) arena;
    options->always_interactive = use.on;
    if (use.in_spec)
        choose_matcher(options, !use.on);
    return NULL;
}

static const char *apply_never_interactive(Arena *arena, Options *options, OptionUse use)
{
    (void) arena;
    options->never_interactive = use.on;
    if (use.in_spec)
        choose_matcher(options, use.on);
    return NULL;
}

/* A later yywrap brings the call back; a later nomain does not. */
static const char *apply_main(Arena *arena, Options *options, OptionUse use)
{
    (void) arena;
    options->main = use.on;
    options->no_yywrap = options->no_yywrap || use.on;
    return NULL;
}

static const char *apply_define(Arena *arena, Options *options, OptionUse use)
{
    if (!is_c_identifier((Str){use.value, strcspn(use.value, "=(")}) || strchr(use.value, '\n'))
        return format(arena, "needs NAME or NAME=VALUE on one line, not '%s'", use.value);
    PUSH(arena, options->defines, use.value);
    return NULL;
}

static const char *apply_include_dir(Arena *arena, Options *options, OptionUse use)
{
    PUSH(arena, options->include_dirs, use.value);
    return NULL;
}

static const char *apply_warning(Arena *arena, Options *options, OptionUse use)
{
    const char *problem = warnings_configure(arena, &options->warnings, str_of(use.value));
    return problem ? format(arena, "names an %s", problem) : NULL;
}

#define FIELD(name) offsetof(Options, name)
#define HEADING(text) NULL, 0, OPTION_HEADING, .help = (text)
#define FUNCTION(name) name, 0, OPTION_FUNCTION, .help = NULL
#define IGNORED(name, letter) name, letter, OPTION_IGNORED, .help = NULL
#define REFUSED(name, letter, why) name, letter, OPTION_REFUSED, 0, OPTIONAL, "FILE", why, NULL

enum {
    CLI = OPTION_COMMAND_LINE_ONLY,
    OPTIONAL = OPTION_VALUE_OPTIONAL,
    OURS = OPTION_NOT_IN_FLEX,
    NEGATED = OPTION_SHOWN_NEGATED,
};

static const char no_skeleton[] = "minlex has no skeleton file to replace";
static const char no_serialized_tables[] = "minlex does not load tables at run time";
static const char no_m4[] = "minlex does not use m4";

// clang-format off
const Option option_table[] = {
    {HEADING("Files")},
    {"outfile", 'o', OPTION_TEXT, FIELD(outfile), 0, "FILE", .help = "write the scanner to FILE, not lex.yy.c"},
    {"stdout", 't', OPTION_SET, FIELD(to_stdout), .help = "write it to standard output"},
    {"header-file", 0, OPTION_TEXT, FIELD(header_file), OPTIONAL, "FILE", .help = "also write a header"},
    {"header", 0, OPTION_TEXT, FIELD(header_file), OPTIONAL, .argument = "FILE"},
    {"line", 'L', OPTION_CLEAR, FIELD(no_line_directives), NEGATED, .help = "write no #line directives"},
    {"include-dir", 0, OPTION_CUSTOM, 0, CLI | OURS, "DIR", "also look there for %include files", apply_include_dir},
    {"depfile", 0, OPTION_TEXT, FIELD(depfile), CLI | OURS, "FILE", .help = "list the files read, for Make or Ninja"},

    {HEADING("Patterns")},
    {"case-insensitive", 'i', OPTION_SET, FIELD(caseless), .help = "ignore case"},
    {"caseless", 0, OPTION_SET, .offset = FIELD(caseless)},
    {"case-sensitive", 0, OPTION_CLEAR, .offset = FIELD(caseless)},
    {"caseful", 0, OPTION_CLEAR, .offset = FIELD(caseless)},
    {"7bit", '7', OPTION_SET, FIELD(seven_bit), .help = "refuse bytes above 127 in patterns"},
    {"8bit", '8', OPTION_CLEAR, FIELD(seven_bit), .help = "allow all bytes (the default)"},
    {"unicode", 0, OPTION_SET, FIELD(unicode), OURS, .help = "match code points in UTF-8, not bytes"},
    {"default", 's', OPTION_CLEAR, FIELD(no_default_rule), NEGATED, .help = "fail on unmatched input, not copy it"},
    {"lex-compat", 'l', OPTION_SET, FIELD(lex_compat), .help = "behave as AT&T lex"},
    {"posix-compat", 'X', OPTION_SET, FIELD(posix_compat), .help = "bind {n,m} as POSIX lex does"},
    {"posix", 0, OPTION_SET, .offset = FIELD(posix_compat)},

    {HEADING("The scanner's interface")},
    {"prefix", 'P', OPTION_NAME, FIELD(prefix), 0, "NAME", .help = "start global names with NAME, not yy"},
    {"reentrant", 'R', OPTION_SET, FIELD(reentrant), .help = "keep all state in a yyscan_t"},
    {"slice", 0, OPTION_SET, FIELD(slice), OURS, .help = "scan constant memory, with no heap or libc"},
    {"extra-type", 0, OPTION_TEXT, FIELD(extra_type), 0, "TYPE", .help = "the type of yyextra"},
    {"bison-bridge", 0, OPTION_SET, FIELD(bison_bridge), .help = "yylex takes yylval"},
    {"bison-locations", 0, OPTION_SET, FIELD(bison_locations), .help = "yylex takes yylval and yylloc"},
    {"value-type", 0, OPTION_TEXT, FIELD(value_type), OURS, "TYPE", .help = "the type behind YYSTYPE"},
    {"location-type", 0, OPTION_TEXT, FIELD(location_type), OURS, "TYPE", .help = "the type behind YYLTYPE"},
    {"extern-c", 0, OPTION_SET, FIELD(extern_c), OURS, .help = "give the interface C linkage in C++"},
    {"c++", '+', OPTION_SET, FIELD(cplusplus), .help = "write a C++ class"},
    {"yyclass", 0, OPTION_TEXT, FIELD(yyclass), 0, "NAME", .help = "put the actions in NAME::yylex"},
    {"yylineno", 0, OPTION_SET, FIELD(yylineno), .help = "count lines"},
    {"locations", 0, OPTION_SET, FIELD(locations), OURS, .help = "keep each token's place in yylocation"},
    {"tab-size", 0, OPTION_NUMBER, FIELD(tab_size), OURS, "N", .help = "for locations: a tab stop every N columns"},
    {"stack", 0, OPTION_SET, FIELD(stack), .help = "provide a stack of start conditions"},
    {"condition-names", 0, OPTION_SET, FIELD(condition_names), OURS, .help = "provide yy_condition_name"},
    {"stack-depth", 0, OPTION_NUMBER, FIELD(stack_depth), OURS, "N", .help = "for slice: the size of that stack (16)"},
    {"yypush_string", 0, OPTION_SET, FIELD(push_string), OURS, .help = "provide yypush_string and yypush_bytes"},
    {"array", 0, OPTION_SET, FIELD(array), .help = "make yytext an array"},
    {"pointer", 0, OPTION_CLEAR, .offset = FIELD(array)},
    {"reject", 0, OPTION_CHOICE, FIELD(reject), .help = "provide REJECT though no code names it"},
    {"yymore", 0, OPTION_CHOICE, FIELD(yymore), .help = "provide yymore though no code names it"},
    {"main", 0, OPTION_CUSTOM, .help = "provide main", .apply = apply_main},
    {"yywrap", 0, OPTION_CLEAR, FIELD(no_yywrap), NEGATED, .help = "do not call yywrap at the end of input"},
    {"unistd", 0, OPTION_CLEAR, FIELD(no_unistd), NEGATED, .help = "do not include unistd.h"},
    {"wincompat", 0, OPTION_SET, FIELD(wincompat), OURS, .help = "on Windows, use io.h, _isatty and _fileno"},
    {"stdinit", 0, OPTION_SET, FIELD(stdinit), .help = "set yyin and yyout before yylex runs"},
    {"push", 0, OPTION_SET, FIELD(push), OURS, .help = "take input in chunks, through yyfeed"},
    {"exit", 0, OPTION_CLEAR, FIELD(no_exit), OURS | NEGATED, .help = "return YY_SCAN_ERROR, never exit"},
    {"max-token", 0, OPTION_NUMBER, FIELD(max_token), OURS, "N", .help = "fail on a token of more than N bytes"},
    {"debug", 'd', OPTION_SET, FIELD(debug), .help = "make the scanner report each match"},
    {NULL, 'D', OPTION_CUSTOM, 0, CLI, "NAME[=VALUE]", "define a macro in the scanner", apply_define},
    {"unput", 0, OPTION_FUNCTION, 0, NEGATED, .help = "leave out unput; likewise other functions"},
    {FUNCTION("input")}, {FUNCTION("yyunput")}, {FUNCTION("yyinput")},
    {FUNCTION("yyalloc")}, {FUNCTION("yyrealloc")}, {FUNCTION("yyfree")},
    {FUNCTION("yy_push_state")}, {FUNCTION("yy_pop_state")}, {FUNCTION("yy_top_state")},
    {FUNCTION("yy_scan_buffer")}, {FUNCTION("yy_scan_bytes")}, {FUNCTION("yy_scan_string")},
    {FUNCTION("yyget_text")}, {FUNCTION("yyget_leng")},
    {FUNCTION("yyget_column")}, {FUNCTION("yyset_column")},
    {FUNCTION("yyget_debug")}, {FUNCTION("yyset_debug")},
    {FUNCTION("yyget_extra")}, {FUNCTION("yyset_extra")},
    {FUNCTION("yyget_in")}, {FUNCTION("yyset_in")},
    {FUNCTION("yyget_lineno")}, {FUNCTION("yyset_lineno")},
    {FUNCTION("yyget_lloc")}, {FUNCTION("yyset_lloc")},
    {FUNCTION("yyget_lval")}, {FUNCTION("yyset_lval")},
    {FUNCTION("yyget_out")}, {FUNCTION("yyset_out")},

    {HEADING("Reading input")},
    {"interactive", 'I', OPTION_CUSTOM, .help = "read pipes by the line, like terminals", .apply = apply_interactive},
    {"batch", 'B', OPTION_CUSTOM, .help = "undo -I", .apply = apply_batch},
    {"always-interactive", 0, OPTION_CUSTOM, .help = "read everything by the line", .apply = apply_always_interactive},
    {"never-interactive", 0, OPTION_CUSTOM, .help = "read everything by the block", .apply = apply_never_interactive},
    {"read", 0, OPTION_SET, FIELD(use_read), .help = "use read(2), not stdio"},
    {"skip-bom", 0, OPTION_SET, FIELD(skip_bom), OURS, .help = "drop a UTF-8 byte-order mark from each input"},

    {HEADING("Tables")},
    {NULL, 'C', OPTION_CUSTOM, 0, CLI | OPTIONAL, "aefFmr", "f or F: fast mode; r: --read", apply_compression},
    {"full", 'f', OPTION_CUSTOM, .help = "the same as -Cfr", .apply = apply_fast},
    {"fast", 'F', OPTION_CUSTOM, .help = "the same as -CFr", .apply = apply_fast},
    {"minimize", 0, OPTION_WORD, FIELD(minimize), OURS, "hopcroft|moore|table|none", .help = "how to minimize the DFA"},
    {"merge-rules", 0, OPTION_CLEAR, FIELD(no_merge_rules), OURS | NEGATED, .help = "keep rules with the same action apart"},
    {"max-states", 0, OPTION_NUMBER, FIELD(max_states), OURS, "N", .help = "give up beyond N states (2000000)"},
    {"max-table-bytes", 0, OPTION_NUMBER, FIELD(max_table_bytes), OURS, "N", .help = "fail if the tables take more than N bytes"},
    {IGNORED("align", 0)}, {IGNORED("ecs", 0)}, {IGNORED("meta-ecs", 0)},

    {HEADING("Looking at a lexer, without writing a scanner")},
    {"tokens", 0, OPTION_TEXT, FIELD(tokens_input), CLI | OURS, "INPUT", .help = "list the tokens of INPUT; - is standard input"},
    {"compare", 0, OPTION_TEXT, FIELD(compare_with), CLI | OURS, "OLD", .help = "prove that OLD and SPEC split all input alike"},
    {"graph", 0, OPTION_WORD, FIELD(graph), CLI | OURS, "|dot|mermaid", .help = "draw the automaton"},
    {"stats", 0, OPTION_WORD, FIELD(stats), CLI | OURS | OPTIONAL, "|text|json", .help = "print each SPEC's sizes; a scanner only with -o"},
    {"report", 0, OPTION_TEXT, FIELD(report_file), CLI | OURS, "FILE", .help = "chart the sizes in HTML; a scanner only with -o"},
    {"start", 0, OPTION_TEXT, FIELD(start_condition), CLI | OURS, "CONDITION", .help = "for --tokens, --graph and --compare"},
    {"stage", 0, OPTION_WORD, FIELD(stage), CLI | OURS, "|nfa|dfa|minimal", .help = "which automaton --graph draws (minimal)"},
    {"format", 0, OPTION_WORD, FIELD(format), CLI | OURS, "|table|json", .help = "for --tokens and --stats"},

    {HEADING("Reports")},
    {"verbose", 'v', OPTION_SET, FIELD(verbose), .help = "print sizes on standard error"},
    {"backup", 'b', OPTION_SET, FIELD(backup), .help = "list where it backs up, in lex.backup"},
    {"backup-file", 0, OPTION_TEXT, FIELD(backup_file), 0, "FILE", .help = "the same, in FILE"},
    {"perf-report", 'p', OPTION_COUNTER, FIELD(perf_report), .help = "name slow features; twice for more"},
    {"trace", 'T', OPTION_SET, FIELD(trace), .help = "list the DFA on standard error"},
    {NULL, 'W', OPTION_CUSTOM, 0, CLI, "NAME", "a warning, no-NAME, all, error or error=NAME", apply_warning},
    {"warn", 'w', OPTION_CLEAR, FIELD(warnings.silent), NEGATED, .help = "give no warnings"},
    {"help", 'h', OPTION_SET, FIELD(help), CLI, .help = "print this help"},
    {NULL, '?', OPTION_SET, FIELD(help), .flags = CLI},
    {"version", 'V', OPTION_SET, FIELD(version), CLI, .help = "print the version"},

    {IGNORED(NULL, 'c')}, {IGNORED(NULL, 'n')}, {IGNORED("hex", 0)},
    {IGNORED("ansi-definitions", 0)}, {IGNORED("ansi-prototypes", 0)},
    {REFUSED("skel", 'S', no_skeleton)},
    {REFUSED("tables-file", 0, no_serialized_tables)},
    {REFUSED("tables-verify", 0, no_serialized_tables)},
    {REFUSED("preproc", 0, no_m4)},
    {REFUSED("m4", 0, no_m4)},
    {REFUSED("unsafe-no-m4-sect3-escape", 0, no_m4)},
};
// clang-format on

const size_t option_count = COUNT_OF(option_table);

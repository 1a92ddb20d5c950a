#include "cli/minlex/arguments.h"

#include "cli/shared/files.h"
#include "cli/shared/help.h"

#include <string.h>

typedef struct {
    Arena *arena;
    Arguments arguments;
    char *const *next, *const *end;
    Diagnostics *diagnostics;
} Parser;

static bool needs_value(const Option *option)
{
    return option->argument && !(option->flags & OPTION_VALUE_OPTIONAL);
}

static void use_option(Parser *parser, const Option *option, OptionUse use, const char *spelling)
{
    if (use.on && !use.value && needs_value(option) && parser->next < parser->end)
        use.value = *parser->next++;
    const char *problem = option_apply(parser->arena, &parser->arguments.options, option, use);
    if (problem)
        report_error(parser->diagnostics, NOWHERE, "option '%s' %s", spelling, problem);
    /* Even a --compare that is wrong decides how the program exits. */
    if (option->offset == offsetof(Options, compare_with))
        parser->arguments.command = COMMAND_COMPARE;
}

static bool have_same_effect(const Option *a, const Option *b)
{
    return a->kind == b->kind && a->offset == b->offset && a->apply == b->apply &&
           a->kind != OPTION_FUNCTION;
}

/* flex takes any beginning of a long option that can mean only one thing. */
static const Option *find_abbreviated(Arena *arena, Str name, bool *on, bool *ambiguous)
{
    const char *typed = str_to_c(arena, name);
    const Option *found = NULL;
    for (const Option *option = option_table; option < option_table + option_count; option++) {
        if (!option->name || option->flags & OPTION_NOT_IN_FLEX)
            continue;
        const bool plain = str_starts_with(str_of(option->name), typed);
        if (!plain && !str_starts_with(str_of(format(arena, "no%s", option->name)), typed))
            continue;
        *ambiguous = *ambiguous || (found && !have_same_effect(found, option));
        found = option;
        *on = plain;
    }
    return *ambiguous ? NULL : found;
}

static void parse_long(Parser *parser, const char *word)
{
    const Str name = {word + 2, strcspn(word + 2, "=")};
    const char *spelling = format(parser->arena, "--%.*s", STR_ARG(name));
    const char *after = name.bytes + name.length;
    OptionUse use = {.value = *after ? after + 1 : NULL};
    bool ambiguous = false;

    const Option *option = option_named(name, &use.on);
    if (!option)
        option = find_abbreviated(parser->arena, name, &use.on, &ambiguous);
    if (option)
        use_option(parser, option, use, spelling);
    else if (ambiguous)
        report_error(parser->diagnostics, NOWHERE, "'%s' is the start of several options",
                     spelling);
    else
        report_error(parser->diagnostics, NOWHERE, "unknown option '%s'%s", spelling,
                     option_suggestion(parser->arena, name));
}

static void parse_letters(Parser *parser, const char *word)
{
    for (const char *letter = word + 1; *letter; letter++) {
        const char spelling[] = {'-', *letter, '\0'};
        const Option *option = option_table;
        while (option < option_table + option_count && option->letter != *letter)
            option++;
        if (option == option_table + option_count) {
            report_error(parser->diagnostics, NOWHERE, "unknown option '%s'; --help lists them",
                         spelling);
            return;
        }
        const OptionUse use = {.on = !(option->flags & OPTION_SHOWN_NEGATED),
                               .value = option->argument && letter[1] ? letter + 1 : NULL};
        use_option(parser, option, use, spelling);
        if (option->argument)
            return;
    }
}

static Command choose_command(const Arguments *arguments)
{
    const Options *options = &arguments->options;
    return arguments->command == COMMAND_COMPARE          ? COMMAND_COMPARE
           : options->tokens_input                        ? COMMAND_TOKENS
           : options->graph                               ? COMMAND_GRAPH
           : options->stats && arguments->files.count > 1 ? COMMAND_STATS
                                                          : COMMAND_GENERATE;
}

/* What cannot go together, or would be ignored without a word. */
static const char *find_conflict(const Arguments *arguments)
{
    const Options *options = &arguments->options;
    const int views = !!options->tokens_input + !!options->compare_with + !!options->graph;
    const bool measures = options->stats || options->report_file;
    if (views + measures > 1)
        return "--tokens, --compare and --graph go neither with each other, nor with --stats or "
               "--report";
    if (views && options->outfile)
        return "--tokens, --compare and --graph write to standard output, and take no -o";
    if (arguments->command == COMMAND_STATS && (options->outfile || options->report_file))
        return "--stats measures several specs each on its own, so there is no one scanner for -o "
               "or --report";
    if (options->start_condition && !views)
        return "--start needs --tokens, --compare or --graph";
    if (options->stage && !options->graph)
        return "--stage needs --graph";
    if (options->format && !options->tokens_input && !options->stats)
        return "--format needs --tokens or --stats";
    if (is_standard_stream(options->report_file) && (options->stats || options->to_stdout))
        return "the report cannot share standard output; name a file for it";
    for (size_t i = 0; i < arguments->files.count; i++)
        if (is_standard_stream(arguments->files.items[i]) &&
            (is_standard_stream(options->tokens_input) ||
             is_standard_stream(options->compare_with)))
            return "standard input can be read only once; name a file for the spec";
    return NULL;
}

static void settle(Parser *parser)
{
    Arguments *arguments = &parser->arguments;
    if (arguments->files.count == 0)
        PUSH(parser->arena, arguments->files, "-");
    if (arguments->options.stats && arguments->options.format == LIST_AS_JSON)
        arguments->options.stats = STATS_JSON;
    arguments->command = choose_command(arguments);
    const char *conflict = find_conflict(arguments);
    if (conflict && parser->diagnostics->error_count == 0)
        report_error(parser->diagnostics, NOWHERE, "%s", conflict);
}

Arguments parse_arguments(Arena *arena, int count, char *const *words, Diagnostics *diagnostics)
{
    Parser parser = {
        .arena = arena, .next = words, .end = words + count, .diagnostics = diagnostics};
    bool only_files = false;
    while (parser.next < parser.end) {
        const char *word = *parser.next++;
        if (only_files || word[0] != '-' || !word[1])
            PUSH(arena, parser.arguments.files, word);
        else if (strcmp(word, "--") == 0)
            only_files = true;
        else if (word[1] == '-')
            parse_long(&parser, word);
        else
            parse_letters(&parser, word);
    }
    settle(&parser);
    return parser.arguments;
}

enum { HELP_COLUMN = 30 };

static const char *synopsis_of(Arena *arena, const Option *option)
{
    Text text = {.arena = arena};
    if (option->letter)
        text_printf(&text, "-%c%s", option->letter, option->name ? ", " : "");
    if (option->name)
        text_printf(&text, "%s--%s%s%s", option->letter ? "" : "    ",
                    option->flags & OPTION_SHOWN_NEGATED ? "no" : "",
                    option->flags & OPTION_SHOWN_NEGATED && strchr(option->name, '-') ? "-" : "",
                    option->name);
    if (option->argument)
        text_printf(&text, "%s%s%s%s", needs_value(option) ? "" : "[", option->name ? "=" : "",
                    option->argument + (option->argument[0] == '|'),
                    needs_value(option) ? "" : "]");
    return text.bytes;
}

void write_help(Text *out, const char *program)
{
    text_printf(
        out,
        "Usage: %s [OPTION]... [SPEC]...\n"
        "Writes a C scanner, lex.yy.c, for a flex spec. With no SPEC, reads standard input.\n"
        "Most long options also work in the spec, as %%option NAME or %%option noNAME.\n",
        program);
    for (const Option *option = option_table; option < option_table + option_count; option++) {
        if (option->kind == OPTION_HEADING)
            text_printf(out, "\n%s:\n", option->help);
        else if (option->help && option->kind != OPTION_REFUSED)
            write_help_entry(out, HELP_COLUMN, synopsis_of(out->arena, option), option->help);
    }
    text_puts(out, "\nWarnings (* is on by default):\n");
    for (WarningId id = 0; id < WARNING_COUNT; id++)
        write_help_entry(out, HELP_COLUMN,
                         format(out->arena, "%c -W%s", warning_table[id].on_by_default ? '*' : ' ',
                                warning_table[id].name),
                         warning_table[id].help);
}

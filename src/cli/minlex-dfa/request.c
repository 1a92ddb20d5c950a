#include "cli/minlex-dfa/request.h"

#include "base/suggest.h"
#include "cli/shared/help.h"

#include <string.h>

typedef struct {
    const char *name, *operands, *help;
    size_t automata, least, most; /* counts of operands */
} Command;

static const Command commands[COMMAND_COUNT] = {
    {"minimize", "A", "the canonical minimal DFA", 1, 1, 1},
    {"explain", "A [P Q]", "the working; or a string that tells P from Q", 1, 1, 3},
    {"equiv", "A B", "whether both accept the same strings", 2, 2, 2},
    {"run", "A STRING...", "whether A accepts each string, and its path", 1, 2, SIZE_MAX},
    {"convert", "A", "the same automaton in another format", 1, 1, 1},
    {"emit", "A", "a table-driven C matcher for the minimal DFA", 1, 1, 1},
};

typedef enum { TAKES_NOTHING, TAKES_TEXT, TAKES_NUMBER, TAKES_WORD, MAY_TAKE_WORD } Takes;

#define FOR(command) (1U << (command))
#define FOR_ALL (FOR(COMMAND_COUNT) - 1)
#define FOR_WRITERS (FOR(MINIMIZE) | FOR(CONVERT))

typedef struct {
    const char *name;
    char letter;
    Takes takes;
    unsigned commands;
    const char *argument; /* words are listed between bars, in the order of their enum */
    const char *help;
} Flag;

static const Flag flags[SETTING_COUNT] = {
    {"pattern", 'e', TAKES_TEXT, FOR_ALL, "PATTERN", "stands for an automaton, in a spec's syntax"},
    {"from", 0, TAKES_WORD, FOR_ALL, "table|mermaid|att", "read this format, whatever it seems"},
    {"to", 0, TAKES_WORD, FOR_WRITERS | FOR(EXPLAIN), "table|mermaid|att|dot",
     "write this format, not that of the input"},
    {"output", 'o', TAKES_TEXT, FOR_ALL, "FILE", "write to FILE, not standard output"},
    {"algorithm", 0, TAKES_WORD, FOR_ALL, "hopcroft|moore|table",
     "how to minimize; all give the same result"},
    {"complete", 0, TAKES_NOTHING, FOR_WRITERS | FOR(EXPLAIN), NULL,
     "keep a dead state, so no transition is missing"},
    {"names", 0, TAKES_NOTHING, FOR(MINIMIZE), NULL, "name states by their groups, as {p,q}"},
    {"stats", 0, MAY_TAKE_WORD, FOR(MINIMIZE), "text|json", "print minimize's figures instead"},
    {"groups", 0, TAKES_NOTHING, FOR_WRITERS, NULL, "in DOT or Mermaid, box equivalent states"},
    {"symbols", 0, TAKES_TEXT, FOR_WRITERS, "FILE", "in att, name labels, and list them in FILE"},
    {"isymbols", 0, TAKES_TEXT, FOR_ALL, "FILE", "in att, look labels up in this symbol table"},
    {"prefix", 0, TAKES_TEXT, FOR(EMIT), "NAME", "call the matcher NAME, not match"},
    {"max-states", 0, TAKES_NUMBER, FOR_ALL, "N", "build no DFA larger than N (2000000)"},
    {"help", 'h', TAKES_NOTHING, FOR_ALL, NULL, "show this help"},
    {"version", 'V', TAKES_NOTHING, FOR_ALL, NULL, "show the version"},
};

typedef struct {
    Arena *arena;
    Request *request;
    char *const *next, *const *end;
    Diagnostics *diagnostics;
} Parser;

#define REFUSE(parser, ...) (report_error((parser)->diagnostics, NOWHERE, __VA_ARGS__), false)

static bool choose_word(Parser *parser, const Flag *flag, Setting *setting)
{
    return find_word(str_of(setting->value), flag->argument, '|', &setting->choice) ||
           REFUSE(parser, "--%s takes %s, not '%s'", flag->name, flag->argument, setting->value);
}

static bool choose_number(Parser *parser, const Flag *flag, Setting *setting)
{
    return parse_count(setting->value, &setting->choice) ||
           REFUSE(parser, "--%s takes a number from 1 to %ld, not '%s'", flag->name,
                  (long) INT32_MAX, setting->value);
}

static bool apply(Parser *parser, SettingId id, const char *spelling, const char *value)
{
    const Flag *flag = &flags[id];
    Setting *setting = &parser->request->settings[id];
    if (flag->takes == TAKES_NOTHING && value)
        return REFUSE(parser, "'%s' takes no value", spelling);
    if (!value && (flag->takes == TAKES_NOTHING || flag->takes == MAY_TAKE_WORD)) {
        *setting = (Setting){"", 0};
        return true;
    }
    if (!value && parser->next == parser->end)
        return REFUSE(parser, "'%s' needs a value: %s", spelling, flag->argument);
    setting->value = value ? value : *parser->next++;

    if (id == SET_PATTERN)
        PUSH(parser->arena, parser->request->operands, (Operand){setting->value, true});
    if (flag->takes == TAKES_NUMBER)
        return choose_number(parser, flag, setting);
    return flag->takes == TAKES_TEXT || choose_word(parser, flag, setting);
}

static bool parse_option(Parser *parser, const char *word)
{
    const bool is_long = word[1] == '-';
    const Str name = is_long ? (Str){word + 2, strcspn(word + 2, "=")} : (Str){word + 1, 1};
    const char *const after = name.bytes + name.length;
    Suggestion suggestion = {.typed = name};

    for (SettingId id = 0; id < SETTING_COUNT; id++) {
        if (is_long ? str_is(name, flags[id].name) : word[1] == flags[id].letter)
            return apply(parser, id, str_to_c(parser->arena, str_between(word, after)),
                         *after ? after + is_long : NULL);
        suggest_consider(&suggestion, str_of(flags[id].name));
    }
    return REFUSE(parser, "unknown option '%s'%s", word,
                  is_long && suggestion.best.length
                      ? suggestion_text(parser->arena, &suggestion)
                      : "; --help lists them, and after -- no word is an option");
}

static bool parse_command(Parser *parser, const char *word)
{
    Suggestion suggestion = {.typed = str_of(word)};
    if (strcmp(word, "help") == 0)
        return apply(parser, SET_HELP, word, NULL);
    for (CommandId id = 0; id < COMMAND_COUNT; id++) {
        parser->request->command = id;
        if (strcmp(word, commands[id].name) == 0)
            return true;
        suggest_consider(&suggestion, str_of(commands[id].name));
    }
    return REFUSE(parser, "unknown command '%s'%s", word,
                  suggestion.best.length ? suggestion_text(parser->arena, &suggestion)
                                         : "; --help lists them");
}

static bool check_request(Parser *parser)
{
    const Request *request = parser->request;
    if (request->command == COMMAND_COUNT)
        return REFUSE(parser, "no command; try '" PROGRAM " minimize FILE', or --help");

    const Command *command = &commands[request->command];
    for (SettingId id = 0; id < SETTING_COUNT; id++)
        if (request->settings[id].value && !(flags[id].commands & FOR(request->command)))
            return REFUSE(parser, "%s has no use for --%s", command->name, flags[id].name);

    const size_t count = request->operands.count;
    bool fits = count >= command->least && count <= command->most &&
                !(request->command == EXPLAIN && count == 2);
    for (size_t i = command->automata; i < count; i++)
        fits = fits && !request->operands.items[i].is_pattern;
    return fits || REFUSE(parser,
                          "usage: " PROGRAM " %s %s, where an automaton is a file, - for standard "
                          "input, or -e PATTERN",
                          command->name, command->operands);
}

bool parse_request(Arena *arena, int count, char *const *words, Request *request,
                   Diagnostics *diagnostics)
{
    Parser parser = {arena, request, words, words + count, diagnostics};
    bool only_operands = false;
    *request = (Request){.command = COMMAND_COUNT};

    while (parser.next < parser.end) {
        const char *word = *parser.next++;
        bool ok = true;
        if (!only_operands && strcmp(word, "--") == 0)
            only_operands = true;
        else if (!only_operands && word[0] == '-' && word[1])
            ok = parse_option(&parser, word);
        else if (request->command == COMMAND_COUNT)
            ok = parse_command(&parser, word);
        else
            PUSH(arena, request->operands, (Operand){word, false});
        if (!ok || request->settings[SET_HELP].value || request->settings[SET_VERSION].value)
            return ok;
    }
    return check_request(&parser);
}

enum { HELP_COLUMN = 32 };

void write_usage(Text *out)
{
    text_puts(out, "Usage: " PROGRAM " COMMAND [OPTION]... OPERAND...\n"
                   "Minimizes, explains and compares finite automata.\n\nCommands:\n");
    for (const Command *command = commands; command < commands + COMMAND_COUNT; command++)
        write_help_entry(out, HELP_COLUMN,
                         format(out->arena, "%s %s", command->name, command->operands),
                         command->help);
    text_puts(out,
              "\nA and B are each a file, - for standard input, or -e PATTERN. A file holds a\n"
              "Mermaid stateDiagram-v2, OpenFst's text (att), or a transition table:\n\n"
              "            a      b\n"
              "    ->   p  {p,q}  p        -> marks the start, * an accepting state,\n"
              "       * q  -      -        and - a missing transition\n\nOptions:\n");
    for (const Flag *flag = flags; flag < flags + SETTING_COUNT; flag++) {
        const char *letter = flag->letter ? format(out->arena, "-%c,", flag->letter) : "";
        const char *value = flag->argument ? format(out->arena, "=%s", flag->argument) : "";
        if (flag->takes == MAY_TAKE_WORD)
            value = format(out->arena, "[%s]", value);
        write_help_entry(out, HELP_COLUMN,
                         format(out->arena, "%-4s--%s%s", letter, flag->name, value), flag->help);
    }
    text_puts(out, "\nExit status: 0 for yes or done, 1 for no, 2 for trouble.\n");
}

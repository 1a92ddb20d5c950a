#include "automata/quotient.h"
#include "formats/arrows.h"
#include "formats/diagram.h"
#include "formats/mermaid.h"

#include <string.h>
#include <strings.h>

#define BOX_PREFIX "group_"

static bool starts_in_any_case(Str name, const char *word)
{
    return name.length >= strlen(word) && !strncasecmp(name.bytes, word, strlen(word));
}

static bool is_keyword(Str name)
{
    static const char *const keywords[] = {"state", "note",    "class",    "classDef", "style",
                                           "click", "hide",    "scale",    "title",    "end",
                                           "as",    "default", "accTitle", "accDescr", "href"};
    for (size_t i = 0; i < COUNT_OF(keywords); i++)
        if (name.length == strlen(keywords[i]) && starts_in_any_case(name, keywords[i]))
            return true;
    return starts_in_any_case(name, "stateDiagram") || ends_in_direction(name);
}

/* Mermaid keeps states as members of JavaScript objects, beside the diagram itself and its [*]. */
static bool is_taken(Str name)
{
    static const char *const members[] = {"root",
                                          "root_start",
                                          "root_end",
                                          "constructor",
                                          "hasOwnProperty",
                                          "isPrototypeOf",
                                          "propertyIsEnumerable",
                                          "toLocaleString",
                                          "toString",
                                          "valueOf",
                                          NULL};
    return is_one_of(name, members) || str_starts_with(name, MERMAID_ALIAS_PREFIX) ||
           str_starts_with(name, BOX_PREFIX);
}

/* An identifier is also shown, as Markdown, where a first underscore begins emphasis. The layout's
 * own nodes and JavaScript's other members start with one too. */
static bool is_identifier(Str name)
{
    return is_plain_name(name) && !str_starts_with(name, "_") && !is_keyword(name) &&
           !is_taken(name);
}

/* Commas and spaces would part symbols, but can be shown as themselves. A space that HTML would
 * drop, at an end or after another, keeps its visible escape. */
static Str spell(Arena *arena, Str name, bool is_reserved)
{
    static const char escaped_space[] = "#92;x20";
    Text written = {.arena = arena};
    Text escaped = {.arena = arena};
    Text spelled = {.arena = arena};
    (is_reserved ? write_disguised_name : write_name)(&written, name, "");
    escape_mermaid(&escaped, text_str(&written));
    bool drops_space = true;
    for (Str rest = text_str(&escaped); rest.length;) {
        const bool is_space = !drops_space && rest.length > strlen(escaped_space) &&
                              str_starts_with(rest, escaped_space);
        if (is_space || rest.bytes[0] == ',')
            text_puts(&spelled, is_space ? "#32;" : "#44;");
        else
            text_putc(&spelled, rest.bytes[0]);
        rest = str_after(rest, is_space ? strlen(escaped_space) : 1);
        drops_space = is_space;
    }
    return text_str(&spelled);
}

/* Returns the identifier of each state. */
static const Str *declare_aliases(Text *out, Arena *arena, const Automaton *automaton)
{
    Str *identifiers = NEW_ARRAY(arena, Str, automaton->graph.state_count);
    for (StateId state = 0; state < automaton->graph.state_count; state++) {
        identifiers[state] = automaton->state_names[state];
        if (is_identifier(identifiers[state]))
            continue;
        const Str description = spell(arena, identifiers[state], false);
        identifiers[state] =
            str_of(format(arena, MERMAID_ALIAS_PREFIX "%lu", (unsigned long) state));
        text_printf(out, "    state \"%.*s\" as %.*s\n", STR_ARG(description),
                    STR_ARG(identifiers[state]));
    }
    return identifiers;
}

static void write_boxes(Text *out, const Str *identifiers, Groups boxes)
{
    for (uint32_t box = 0; box < boxes.count; box++) {
        if (boxes.items[box].count == 0)
            continue;
        text_printf(out, "    state " BOX_PREFIX "%lu {\n", (unsigned long) box);
        for (uint32_t i = 0; i < boxes.items[box].count; i++)
            text_printf(out, "        %.*s\n", STR_ARG(identifiers[boxes.items[box].members[i]]));
        text_puts(out, "    }\n");
    }
}

static void write_arrows(Text *out, Arena *arena, const Automaton *automaton,
                         const Str *identifiers)
{
    const Alphabet *alphabet = &automaton->alphabet;
    Str *labels = NEW_ARRAY(arena, Str, alphabet->count);
    for (Symbol symbol = 0; symbol < alphabet->count; symbol++)
        labels[symbol] =
            spell(arena, alphabet->names[symbol], means_epsilon(alphabet->names[symbol]));

    const Arrows arrows = list_arrows(arena, &automaton->graph);
    for (size_t i = 0; i < arrows.count; i++) {
        const Arrow arrow = arrows.items[i];
        text_printf(out, "    %.*s --> %.*s", STR_ARG(identifiers[arrow.from]),
                    STR_ARG(identifiers[arrow.to]));
        for (uint32_t j = 0; j < arrow.count; j++) {
            text_puts(out, j ? ", " : ": ");
            text_add(out,
                     arrow.symbols[j] == EPSILON ? str_of(EPSILON_SIGN) : labels[arrow.symbols[j]]);
        }
        text_putc(out, '\n');
    }
}

void write_mermaid(Text *out, const Automaton *automaton, Groups boxes)
{
    Arena *scratch = arena_new(out->arena);
    const Graph *graph = &automaton->graph;
    text_puts(out, "stateDiagram-v2\n    direction LR\n");
    const Str *identifiers = declare_aliases(out, scratch, automaton);
    write_boxes(out, identifiers, boxes);

    text_printf(out, "    [*] --> %.*s\n", STR_ARG(identifiers[automaton_start(automaton)]));
    write_arrows(out, scratch, automaton, identifiers);
    const bool *reachable = dfa_reachable(scratch, graph);
    for (StateId state = 0; state < graph->state_count; state++) {
        if (graph->labels[state])
            text_printf(out, "    %.*s --> [*]\n", STR_ARG(identifiers[state]));
        else if (!reachable[state]) /* no arrow need have named it */
            text_printf(out, "    %.*s\n", STR_ARG(identifiers[state]));
    }
    arena_free(scratch);
}

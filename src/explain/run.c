#include "explain/run.h"

#include "base/escape.h"
#include "base/utf8.h"
#include "explain/show.h"
#include "formats/cells.h"

static Cells split_characters(Arena *arena, const Alphabet *alphabet, Str string)
{
    Cells names = {0};
    while (string.length) {
        CodePoint unused;
        Str name = {string.bytes, utf8_decode(string, &unused)};
        if (name.length == 0 || alphabet_find(alphabet, (Str){string.bytes, 1}) != NO_SYMBOL)
            name.length = 1;
        PUSH(arena, names, name);
        string = str_after(string, name.length);
    }
    return names;
}

static Cells split_words(Arena *arena, Str string, char separator)
{
    Cells names = {0};
    split_cells(arena, &names, string, (Dialect){.separator = separator});
    for (size_t i = 0; i < names.count; i++)
        names.items[i] = read_name(arena, names.items[i]);
    return names;
}

static bool are_symbols(const Alphabet *alphabet, Cells names)
{
    for (size_t i = 0; i < names.count; i++)
        if (alphabet_find(alphabet, names.items[i]) == NO_SYMBOL)
            return false;
    return true;
}

/* Where a string cannot be read as its alphabet is spelled, it may be a list of symbols. A pattern
 * is about text, and takes it as it is. */
static Cells split_string(Arena *arena, const Exercise *exercise, Str string)
{
    const Alphabet *alphabet = &exercise->automaton.alphabet;
    const bool in_words = alphabet->spelling == SPELLED_IN_WORDS;
    if (in_words && alphabet_find(alphabet, string) != NO_SYMBOL)
        return (Cells){arena_copy(arena, &string, 1, sizeof string), 1, 1};

    const Cells usual =
        in_words ? split_words(arena, string, ' ') : split_characters(arena, alphabet, string);
    if (exercise->is_pattern || are_symbols(alphabet, usual))
        return usual;
    const Cells listed = split_words(arena, string, in_words ? ',' : ' ');
    return listed.count > 1 && are_symbols(alphabet, listed) ? listed : usual;
}

static void step(Runner *runner, Symbol symbol)
{
    const Graph *graph = &runner->exercise->automaton.graph;
    StateSet reached = runner->next;
    state_set_clear(&reached);
    for (uint32_t i = 0; i < runner->current.count; i++) {
        const StateId state = runner->current.members[i];
        for (const Edge *edge = dfa_edges(graph, state); edge < dfa_edges_end(graph, state); edge++)
            if (edge->symbol == symbol)
                state_set_add(&reached, edge->target);
    }
    state_set_close(&reached, graph);
    runner->next = runner->current;
    runner->current = reached;
}

static void show_current(Text *out, const Runner *runner)
{
    const StateSet *set = &runner->current;
    if (set->count == 0)
        text_puts(out, "(no transition)");
    else if (runner->is_deterministic)
        show_state(out, &runner->exercise->automaton, set->members[0]);
    else
        show_group(out, &runner->exercise->automaton, (Group){set->members, set->count});
}

/* Writes the path, and returns whether it ends in an accepting state. */
static bool follow(Text *path, Runner *runner, Cells names)
{
    const Automaton *automaton = &runner->exercise->automaton;
    state_set_clear(&runner->current);
    state_set_add(&runner->current, automaton_start(automaton));
    state_set_close(&runner->current, &automaton->graph);
    show_current(path, runner);

    for (size_t i = 0; i < names.count && runner->current.count; i++) {
        const Symbol symbol = alphabet_find(&automaton->alphabet, names.items[i]);
        text_puts(path, " -");
        write_name(path, names.items[i], "");
        text_puts(path, "-> ");
        if (symbol == NO_SYMBOL) {
            text_puts(path, "(not in the alphabet)");
            return false;
        }
        step(runner, symbol);
        show_current(path, runner);
    }
    for (uint32_t i = 0; i < runner->current.count; i++)
        if (automaton->graph.labels[runner->current.members[i]])
            return true;
    return false;
}

Runner runner_begin(Arena *arena, const Exercise *exercise)
{
    const Graph *graph = &exercise->automaton.graph;
    return (Runner){exercise, graph_is_deterministic(graph), state_set_new(arena, graph),
                    state_set_new(arena, graph)};
}

bool explain_run(Text *out, Runner *runner, Str string)
{
    Text path = {.arena = arena_new(out->arena)};
    const bool accepted = follow(&path, runner, split_string(path.arena, runner->exercise, string));
    text_puts(out, accepted ? "accepted \"" : "rejected \"");
    escape_quoted(out, string);
    text_printf(out, "\": %s\n", path.bytes);
    arena_free(path.arena);
    return accepted;
}

#include "automata/automaton.h"

#include "base/limits.h"

enum { TRANSITIONS_PER_STATE = 10 };

StateId automaton_find_state(const Automaton *automaton, Str name)
{
    for (StateId state = 0; state < automaton->graph.state_count; state++)
        if (str_equal(automaton->state_names[state], name))
            return state;
    return NO_STATE;
}

const Str *numbers_as_names(Arena *arena, uint32_t count)
{
    Str *names = NEW_ARRAY(arena, Str, count);
    Text digits = {.arena = arena};
    for (uint32_t i = 0; i < count; i++) {
        const size_t before = digits.length;
        text_number(&digits, i);
        names[i].length = digits.length - before;
    }
    for (uint32_t i = 0; i < count; i++)
        names[i].bytes = i ? names[i - 1].bytes + names[i - 1].length : digits.bytes;
    return names;
}

void write_state_set(Text *out, const Automaton *automaton, const StateId *states, size_t count)
{
    text_putc(out, '{');
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            text_putc(out, ',');
        text_add(out, automaton->state_names[states[i]]);
    }
    text_putc(out, '}');
}

Draft draft_begin(Arena *scratch)
{
    return (Draft){.scratch = scratch, .symbols.arena = scratch, .start = NO_STATE};
}

StateId draft_add_state(Draft *draft, Str name)
{
    PUSH(draft->scratch, draft->state_names, name);
    PUSH(draft->scratch, draft->labels, NO_LABEL);
    return (StateId) draft->labels.count - 1;
}

Automaton draft_finish(Arena *arena, Draft *draft)
{
    const uint32_t state_count = (uint32_t) draft->labels.count;
    const Str *names = draft->symbols.keys.items;
    const Alphabet alphabet = alphabet_of(arena, names, (uint32_t) draft->symbols.keys.count);

    Symbol *rank = NEW_ARRAY(draft->scratch, Symbol, alphabet.count);
    for (Symbol symbol = 0; symbol < alphabet.count; symbol++)
        rank[symbol] = alphabet_find(&alphabet, names[symbol]);
    for (size_t i = 0; i < draft->transitions.count; i++) {
        Symbol *symbol = &draft->transitions.items[i].edge.symbol;
        if (*symbol != EPSILON)
            *symbol = rank[*symbol];
    }

    Graph graph = {.state_count = state_count,
                   .symbol_count = alphabet.count,
                   .start_count = 1,
                   .starts = u32_filled(arena, 1, draft->start),
                   .labels = arena_copy(arena, draft->labels.items, state_count, sizeof(Label))};
    graph_connect(arena, &graph, draft->transitions.items, draft->transitions.count);
    return (Automaton){graph, alphabet,
                       arena_copy(arena, draft->state_names.items, state_count, sizeof(Str))};
}

bool budget_allows_transitions(const Budget *budget, uint64_t count)
{
    const uint64_t scaled = limit_for(budget->max_states, TRANSITIONS_PER_STATE);
    const uint64_t limit = scaled < INT32_MAX ? scaled : INT32_MAX;
    if (count > limit)
        report_error(budget->diagnostics, budget->place,
                     "%s needs %llu transitions, and the limit is %llu; it grows with --max-states",
                     budget->subject, (unsigned long long) count, (unsigned long long) limit);
    return count <= limit;
}

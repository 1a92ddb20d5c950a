#include "explain/working.h"

#include <string.h>

typedef struct {
    Observer base;
    Text *out;
    const Automaton *automaton;
    StateId *before; /* each state's block in the round before */
    unsigned long round;
} Scribe;

/* Marks the symbols that are the first to part two of these states. */
static void find_causes(const Scribe *scribe, const U32Array *states, bool *is_cause)
{
    const Dfa *dfa = &scribe->automaton->graph;
    for (size_t i = 0; i < states->count; i++) {
        for (size_t j = 0; j < i; j++) {
            const Edge *a = dfa_edges(dfa, states->items[i]);
            const Edge *b = dfa_edges(dfa, states->items[j]);
            for (; scribe->before[a->target] == scribe->before[b->target]; a++)
                b++;
            is_cause[a->symbol] = true;
        }
    }
}

/* Lists the causes; given a state, also where each leads from it. */
static void show_causes(const Scribe *scribe, const bool *is_cause, StateId from)
{
    const Automaton *automaton = scribe->automaton;
    const char *separator = "";
    for (Symbol symbol = 0; symbol < automaton->alphabet.count; symbol++) {
        if (!is_cause[symbol])
            continue;
        text_puts(scribe->out, separator);
        separator = from == NO_STATE ? " and " : ", ";
        if (from != NO_STATE) {
            show_state(scribe->out, automaton, from);
            text_puts(scribe->out, " -");
        }
        show_symbol(scribe->out, automaton, symbol);
        if (from != NO_STATE) {
            text_puts(scribe->out, "-> ");
            show_state(scribe->out, automaton, dfa_step(&automaton->graph, from, symbol));
        }
    }
}

static void show_split(Arena *arena, const Scribe *scribe, Group block, Groups after)
{
    U32Array leaders = {0}; /* one state of each part */
    for (uint32_t i = 0; i < after.count; i++)
        if (scribe->before[after.items[i].members[0]] == scribe->before[block.members[0]])
            PUSH(arena, leaders, after.items[i].members[0]);
    if (leaders.count == 1)
        return;

    bool *is_cause = NEW_ARRAY(arena, bool, scribe->automaton->alphabet.count);
    find_causes(scribe, &leaders, is_cause);
    text_puts(scribe->out, "    ");
    show_group(scribe->out, scribe->automaton, block);
    text_puts(scribe->out, " splits on ");
    show_causes(scribe, is_cause, NO_STATE);
    for (size_t i = 0; i < leaders.count; i++) {
        text_puts(scribe->out, i ? "; " : ": ");
        show_causes(scribe, is_cause, leaders.items[i]);
    }
    text_putc(scribe->out, '\n');
}

static bool show_round(Observer *observer, const StateId *block_of)
{
    Scribe *scribe = (Scribe *) observer;
    const uint32_t count = scribe->automaton->graph.state_count;
    Arena *scratch = arena_new(scribe->out->arena);
    const Groups after = groups_in_order(scratch, block_of, count);

    text_printf(scribe->out, "  Round %lu: ", scribe->round);
    show_groups(scribe->out, scribe->automaton, after);
    text_putc(scribe->out, '\n');
    if (scribe->round++ > 0) {
        const Groups before = groups_in_order(scratch, scribe->before, count);
        for (uint32_t i = 0; i < before.count; i++)
            if (before.items[i].count > 1)
                show_split(scratch, scribe, before.items[i], after);
    }
    memcpy(scribe->before, block_of, count * sizeof *block_of);
    arena_free(scratch);
    return true;
}

void show_moore(Text *out, const Automaton *automaton)
{
    const uint32_t count = automaton->graph.state_count;
    Scribe scribe = {
        {.round = show_round}, out, automaton, NEW_ARRAY(out->arena, StateId, count), 0};
    text_puts(out,
              "Moore's refinement. At first, accepting states are apart from the others. Then a\n"
              "block splits if a symbol takes its states to different blocks.\n");
    dfa_partition(out->arena, &automaton->graph, MINIMIZE_MOORE,
                  NEW_ARRAY(out->arena, StateId, count), &scribe.base);
    text_printf(out, "  Round %lu: no change\n", scribe.round);
}

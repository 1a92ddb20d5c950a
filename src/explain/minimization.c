#include "explain/minimization.h"

#include "automata/quotient.h"
#include "explain/merger.h"
#include "explain/working.h"

/* The working grows with the square of the automaton. */
enum { MAX_STATES = 1000, MAX_TRANSITIONS = 256 * 256, MAX_NAME_BYTES = 100 * MAX_STATES };

static bool fits_on_paper(Arena *arena, const Exercise *exercise, const Automaton *dfa)
{
    const bool *reachable = dfa_reachable(arena, &dfa->graph);
    unsigned long long states = 0;
    unsigned long long name_bytes = 0;
    for (StateId state = 0; state < dfa->graph.state_count; state++) {
        states += reachable[state];
        name_bytes += reachable[state] ? dfa->state_names[state].length : 0;
    }
    const unsigned long long cells = states * dfa->graph.symbol_count;
    const char *excess = NULL;
    if (states > MAX_STATES)
        excess = format(arena, "%llu states, and the limit is %d", states, MAX_STATES);
    else if (cells > MAX_TRANSITIONS)
        excess = format(arena, "%llu cells, and the limit is %d", cells, MAX_TRANSITIONS);
    else if (name_bytes > MAX_NAME_BYTES)
        excess =
            format(arena, "%llu bytes of names, and the limit is %d", name_bytes, MAX_NAME_BYTES);
    if (excess)
        report_error(
            exercise->budget.diagnostics, exercise->budget.place,
            "%s is too large to explain: its DFA has %s; 'minimize --stats' and 'explain A "
            "P Q' still work",
            exercise->budget.subject, excess);
    return !excess;
}

/* Unlike a quotient, this keeps the states in the user's order. */
static Automaton reachable_part(Arena *arena, const Automaton *automaton)
{
    const Dfa *dfa = &automaton->graph;
    const bool *reachable = dfa_reachable(arena, dfa);
    StateId *kept_as = NEW_ARRAY(arena, StateId, dfa->state_count);
    Draft draft = draft_begin(arena);
    for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++)
        intern(&draft.symbols, automaton->alphabet.names[symbol]);
    for (StateId state = 0; state < dfa->state_count; state++) {
        if (reachable[state]) {
            kept_as[state] = draft_add_state(&draft, automaton->state_names[state]);
            LAST(draft.labels) = dfa->labels[state];
        }
    }
    for (StateId state = 0; state < dfa->state_count; state++)
        for (const Edge *e = dfa_edges(dfa, state);
             reachable[state] && e < dfa_edges_end(dfa, state); e++)
            draft_add_transition(&draft, kept_as[state], e->symbol, kept_as[e->target]);
    draft.start = kept_as[automaton_start(automaton)];
    return draft_finish(arena, &draft);
}

static bool show_preparation(Text *out, const Exercise *exercise, const Merger *merger, Style style,
                             Automaton *complete)
{
    Arena *arena = out->arena;
    if (exercise->is_pattern || !graph_is_deterministic(&exercise->automaton.graph)) {
        text_puts(out, "The DFA from the subset construction:\n");
        if (!write_automaton(out, &merger->dfa, style, &exercise->budget))
            return false;
        text_putc(out, '\n');
    }
    if (merger->unreachable.count) {
        text_puts(out, "Unreachable, and dropped: ");
        show_states(out, &exercise->automaton, merger->unreachable);
        text_puts(out, "\n\n");
    }
    *complete = reachable_part(arena, &merger->dfa);
    const StateId added = complete->graph.state_count;
    if (!exercise_complete(arena, exercise, complete))
        return false;
    if (complete->graph.state_count > added) {
        text_puts(out, "Missing transitions lead to an added dead state, ");
        show_state(out, complete, added);
        text_puts(out, ".\n\n");
    }
    return true;
}

static bool show_result(Text *out, const Exercise *exercise, const Merger *merger, Style style)
{
    Arena *arena = out->arena;
    const Automaton quotient = named_by_groups(arena, merger);
    const uint32_t count = quotient.graph.state_count;
    text_puts(out, "\nGroups of equivalent states: ");
    show_groups(out, &merger->dfa, (Groups){merger->groups.items, count});
    if (merger_dead(merger).count) {
        text_puts(out, exercise->keeps_dead_state ? "\nDead: " : "\nDead, and dropped: ");
        show_states(out, &merger->dfa, merger_dead(merger));
    }
    if (count == 0) {
        text_puts(out, "\n\nNo string is accepted, so the quotient automaton has no states.\n");
        return true;
    }
    text_printf(out, "\n\nThe quotient automaton, with %lu state%s:\n", (unsigned long) count,
                count == 1 ? "" : "s");
    if (!write_automaton(out, &quotient, style, &exercise->budget))
        return false;

    const Witnesses witnesses = find_witnesses(arena, &quotient.graph, NULL);
    text_puts(out, "\nA shortest string that reaches each state:\n");
    for (StateId state = 0; state < count; state++) {
        const Witness witness = witness_to(arena, &witnesses, state);
        text_puts(out, "  ");
        show_state(out, &quotient, state);
        text_puts(out, ": ");
        write_quoted_string(out, &quotient.alphabet, witness.symbols, witness.length);
        text_putc(out, '\n');
    }
    return true;
}

bool explain_minimization(Text *out, const Exercise *exercise, Style style)
{
    static void (*const workings[])(Text *,
                                    const Automaton *) = {[MINIMIZE_HOPCROFT] = show_hopcroft,
                                                          [MINIMIZE_MOORE] = show_moore,
                                                          [MINIMIZE_TABLE] = show_table_filling};
    Arena *arena = out->arena;
    Merger merger;
    Automaton dfa;
    if (!exercise_determinize(arena, exercise, NAME_BY_SUBSET, &dfa) ||
        !fits_on_paper(arena, exercise, &dfa) || !merge_states(arena, exercise, &merger) ||
        !show_preparation(out, exercise, &merger, style, &dfa))
        return false;
    workings[exercise->minimizer](out, &dfa);
    return show_result(out, exercise, &merger, style);
}

#include "automata/minimal.h"

#include "automata/quotient.h"
#include "base/limits.h"

#include <string.h>

/* Moore's refinement may need a round for each state. It gets a few seconds, counted in visits to
 * a state, each of which costs about as much as several edges. */
enum { VISITS_PER_STATE = 25, EDGES_PER_VISIT = 8 };

typedef struct {
    Observer base;
    uint64_t rounds, round_limit;
} RoundCounter;

static bool count_round(Observer *observer, const StateId *block_of)
{
    RoundCounter *counter = (RoundCounter *) observer;
    (void) block_of;
    return ++counter->rounds <= counter->round_limit;
}

static bool find_blocks(Arena *arena, const Dfa *dfa, Minimizer minimizer, const Budget *budget,
                        StateId *block_of)
{
    if (!minimizer_can_take(minimizer, dfa)) {
        report_error(budget->diagnostics, budget->place,
                     "%s is too large for table filling, which needs a cell for each pair of "
                     "states: it has %lu states, and the limit is %d; --algorithm=hopcroft gives "
                     "the same result",
                     budget->subject, (unsigned long) dfa->state_count, TABLE_FILLING_MAX_STATES);
        return false;
    }
    const uint64_t visits = 1 + dfa->state_count + dfa_edge_count(dfa) / EDGES_PER_VISIT;
    RoundCounter counter = {.base.round = count_round,
                            .round_limit =
                                limit_for(budget->max_states, VISITS_PER_STATE) / visits};
    dfa_partition(arena, dfa, minimizer, block_of,
                  minimizer == MINIMIZE_MOORE ? &counter.base : NULL);
    if (counter.rounds > counter.round_limit)
        report_error(budget->diagnostics, budget->place,
                     "%s needs more than %llu rounds of Moore's refinement, the limit for its "
                     "size; --algorithm=hopcroft gives the same result",
                     budget->subject, (unsigned long long) counter.round_limit);
    return counter.rounds <= counter.round_limit;
}

/* The minimizers keep an array by label, and a user's labels may be of any size. */
static Dfa with_small_labels(Arena *arena, const Dfa *dfa)
{
    Dfa result = *dfa;
    if (dfa_label_limit(dfa) <= ACCEPTING + 1)
        return result;
    Interner distinct = {.arena = arena};
    Label *labels = NEW_ARRAY(arena, Label, dfa->state_count);
    for (StateId state = 0; state < dfa->state_count; state++)
        labels[state] = intern(&distinct, bytes_of(&dfa->labels[state], sizeof(Label)));
    result.labels = labels;
    return result;
}

bool automaton_minimize(Arena *arena, const Automaton *automaton, Minimizer minimizer,
                        const Budget *budget, Minimal *result)
{
    const uint32_t count = automaton->graph.state_count;
    StateId *state_of = NEW_ARRAY(arena, StateId, count);
    Arena *scratch = arena_new(arena);
    const Dfa trim = dfa_trim(scratch, &automaton->graph, state_of);
    StateId *block_of = NEW_ARRAY(scratch, StateId, trim.state_count);

    const Dfa relabelled = with_small_labels(scratch, &trim);
    const bool ok = find_blocks(scratch, &relabelled, minimizer, budget, block_of);
    if (ok) {
        const Dfa dfa = dfa_quotient(arena, &trim, block_of);
        for (StateId state = 0; state < count; state++)
            if (state_of[state] != NO_STATE)
                state_of[state] = block_of[state_of[state]];
        *result = (Minimal){{dfa, automaton->alphabet, numbers_as_names(arena, dfa.state_count)},
                            state_of};
    }
    arena_free(scratch);
    return ok;
}

static void *with_one_more(Arena *arena, const void *items, size_t count, size_t size)
{
    void *copy = arena_alloc(arena, count + 1, size);
    return count ? memcpy(copy, items, count * size) : copy;
}

bool automaton_complete(Arena *arena, Automaton *automaton, Str dead_name, const Budget *budget)
{
    Dfa *dfa = &automaton->graph;
    const StateId dead = dfa->state_count;
    const uint32_t width = dfa->symbol_count;
    if (dfa->starts[0] != NO_STATE && dfa_edge_count(dfa) == (uint64_t) dead * width)
        return true;
    if (!budget_allows_transitions(budget, ((uint64_t) dead + 1) * width))
        return false;

    Edge *edges = NEW_ARRAY(arena, Edge, ((size_t) dead + 1) * width);
    uint32_t *first_edge = NEW_ARRAY(arena, uint32_t, (size_t) dead + 2);
    for (StateId state = 0; state <= dead; state++) {
        first_edge[state + 1] = first_edge[state] + width;
        for (Symbol symbol = 0; symbol < width; symbol++) {
            const StateId target = state < dead ? dfa_step(dfa, state, symbol) : NO_STATE;
            edges[first_edge[state] + symbol] = (Edge){symbol, target == NO_STATE ? dead : target};
        }
    }
    Str *names = with_one_more(arena, automaton->state_names, dead, sizeof *names);
    names[dead] = dead_name;
    automaton->state_names = names;
    dfa->labels = with_one_more(arena, dfa->labels, dead, sizeof(Label));
    dfa->starts = u32_filled(arena, 1, dfa->starts[0] == NO_STATE ? dead : dfa->starts[0]);
    dfa->state_count++;
    dfa->first_edge = first_edge;
    dfa->edges = edges;
    return true;
}

#include "automata/deterministic.h"

#include "automata/quotient.h"
#include "automata/subset.h"
#include "automata/thompson.h"

/* For each state allowed. */
enum { NAME_BYTES_PER_STATE = 50 };

/* Each state of `subsets->dfa` gets the lowest label that it accepts. */
static bool find_subsets(Arena *arena, const Nfa *nfa, const Budget *budget, Subsets *subsets)
{
    *subsets = determinize(arena, nfa, budget->max_states, budget->progress);
    if (subsets->outcome != SUBSET_COMPLETE) {
        report_error(budget->diagnostics, budget->place,
                     subsets->outcome == SUBSET_TOO_MANY_STATES
                         ? "%s needs more than %lu states as a DFA; --max-states raises the limit"
                         : "%s takes more memory or work to make deterministic than "
                           "--max-states=%lu allows",
                     budget->subject, (unsigned long) budget->max_states);
        return false;
    }
    Label *lowest = NEW_ARRAY(arena, Label, subsets->label_set_count);
    for (uint32_t i = 0; i < subsets->label_set_count; i++)
        lowest[i] = subsets->label_sets[i].count ? subsets->label_sets[i].labels[0] : NO_LABEL;
    subsets->dfa = dfa_relabel(arena, &subsets->dfa, lowest);
    return true;
}

/* Textbooks know a subset by its closure, so kernels with the same closure become one state. */
static bool name_subsets(Arena *arena, Arena *scratch, const Automaton *automaton,
                         const Subsets *subsets, const Budget *budget, Automaton *result)
{
    const uint32_t count = subsets->dfa.state_count;
    StateId *block_of = NEW_ARRAY(scratch, StateId, count);
    StateSet closure = state_set_new(scratch, &automaton->graph);
    Interner closures = {.arena = scratch};
    Str *names = NEW_ARRAY(scratch, Str, count);
    Text name = {.arena = scratch};
    uint64_t name_bytes = 0;

    for (StateId state = 0; state < count; state++) {
        state_set_clear(&closure);
        for (uint32_t i = subsets->first_member[state]; i < subsets->first_member[state + 1]; i++)
            state_set_add(&closure, subsets->kernel_members[i]);
        state_set_close(&closure, &automaton->graph);
        block_of[state] =
            intern(&closures, bytes_of(closure.members, closure.count * sizeof(StateId)));

        name.length = 0;
        write_state_set(&name, automaton, closure.members, closure.count);
        names[state] = (Str){str_to_c(arena, text_str(&name)), name.length};
        name_bytes += name.length;
        if (name_bytes > limit_for(budget->max_states, NAME_BYTES_PER_STATE)) {
            report_error(budget->diagnostics, budget->place,
                         "%s has too many subsets of states to name them all; --max-states raises "
                         "the limit",
                         budget->subject);
            return false;
        }
    }
    const Dfa dfa = dfa_quotient(arena, &subsets->dfa, block_of);
    Str *kept = NEW_ARRAY(arena, Str, dfa.state_count);
    for (StateId state = 0; state < count; state++)
        kept[block_of[state]] = names[state];
    *result = (Automaton){dfa, automaton->alphabet, kept};
    return true;
}

bool automaton_determinize(Arena *arena, const Automaton *automaton, Naming naming,
                           const Budget *budget, Automaton *result)
{
    if (graph_is_deterministic(&automaton->graph)) {
        *result = *automaton;
        return true;
    }
    Arena *scratch = arena_new(arena);
    const Nfa nfa = graph_to_nfa(scratch, &automaton->graph);
    Subsets subsets;
    bool ok = find_subsets(naming == NAME_BY_SUBSET ? scratch : arena, &nfa, budget, &subsets);
    if (ok && naming == NAME_BY_SUBSET)
        ok = name_subsets(arena, scratch, automaton, &subsets, budget, result);
    else if (ok)
        *result = (Automaton){subsets.dfa, automaton->alphabet,
                              numbers_as_names(arena, subsets.dfa.state_count)};
    arena_free(scratch);
    return ok;
}

/* Gives each byte of a class a symbol and edges of its own. */
static bool unfold_classes(Arena *arena, Arena *scratch, const ByteDfa *folded,
                           const Budget *budget, Automaton *result)
{
    const Dfa *dfa = &folded->dfa;
    uint32_t uses[BYTE_COUNT] = {0}; /* by class */
    for (uint32_t i = 0; i < dfa_edge_count(dfa); i++)
        uses[dfa->edges[i].symbol]++;

    Draft draft = draft_begin(scratch);
    U32Array symbols_of[BYTE_COUNT] = {{0}};
    uint64_t total = 0;
    for (unsigned i = 0; i < BYTE_COUNT; i++) {
        const unsigned char byte = (unsigned char) i;
        const Symbol class = folded->classes.of_byte[byte];
        total += uses[class];
        if (uses[class])
            PUSH(scratch, symbols_of[class], intern(&draft.symbols, bytes_of(&byte, 1)));
    }
    if (!budget_allows_transitions(budget, total))
        return false;

    const Str *names = numbers_as_names(arena, dfa->state_count);
    draft.start = dfa->starts[0];
    for (StateId state = 0; state < dfa->state_count; state++) {
        draft_add_state(&draft, names[state]);
        LAST(draft.labels) = dfa->labels[state];
        for (const Edge *e = dfa_edges(dfa, state); e < dfa_edges_end(dfa, state); e++)
            for (size_t i = 0; i < symbols_of[e->symbol].count; i++)
                draft_add_transition(&draft, state, symbols_of[e->symbol].items[i], e->target);
    }
    *result = draft_finish(arena, &draft);
    return true;
}

static bool build_byte_dfa(Arena *arena, const LabelledRegex *patterns, uint32_t count,
                           const Budget *budget, ByteDfa *result)
{
    Thompson thompson = thompson_begin(arena);
    Label *label_of_rank = NEW_ARRAY(arena, Label, (size_t) count + 1);
    NfaStateId start = NO_STATE;
    for (uint32_t i = 0; i < count; i++) {
        if ((uint64_t) thompson.nfa.states.count + patterns[i].regex->size >
            limit_for(budget->max_states, NFA_STATES_PER_STATE)) {
            report_error(budget->diagnostics, budget->place,
                         "%s is too large as an NFA; --max-states raises the limit",
                         budget->subject);
            return false;
        }
        const NfaStateId accept = nfa_accept(arena, &thompson.nfa, i + 1);
        const NfaStateId first = thompson_add(&thompson, patterns[i].regex, FORWARD, accept);
        start = nfa_either(arena, &thompson.nfa, first, start);
        label_of_rank[i + 1] = patterns[i].label;
    }
    PUSH(arena, thompson.nfa.starts, start);
    result->classes = thompson_finish(&thompson);

    Subsets subsets;
    if (!find_subsets(arena, &thompson.nfa, budget, &subsets))
        return false;
    result->dfa = dfa_relabel(arena, &subsets.dfa, label_of_rank);
    return true;
}

bool automaton_from_patterns(Arena *arena, const LabelledRegex *patterns, uint32_t count,
                             const Budget *budget, Automaton *result)
{
    Arena *scratch = arena_new(arena);
    ByteDfa folded;
    const bool ok = build_byte_dfa(scratch, patterns, count, budget, &folded) &&
                    unfold_classes(arena, scratch, &folded, budget, result);
    arena_free(scratch);
    return ok;
}

#include "lexer/guards.h"

#include "automata/subset.h"
#include "automata/thompson.h"

enum { CELLS_PER_STATE = 24 };
enum { IS_PREFIX = 1, IS_REST = 2 }; /* the labels of an assertion's two patterns */

typedef enum { BOTH, EITHER, DIFFERENT } Connective;

/* NULL at the limit. Rows are not on the stack, since the recursion is as deep as the look-ahead.
 */
static GuardId *new_row(Guards *guards)
{
    const uint32_t width = guards->classes.count + 1;
    guards->cells_left -= guards->cells_left > width ? width : guards->cells_left;
    return guards->cells_left ? NEW_ARRAY(guards->rows.arena, GuardId, width) : NULL;
}

static GuardId guard_with(Guards *guards, const GuardId *row)
{
    return intern(&guards->rows, bytes_of(row, (guards->classes.count + 1) * sizeof *row));
}

static GuardId combine(Guards *guards, Connective connective, GuardId one, GuardId other)
{
    if (one <= GUARD_HOLDS && other <= GUARD_HOLDS)
        return connective == BOTH ? one & other : connective == EITHER ? one | other : one ^ other;
    const uint32_t question[] = {connective, one, other};
    const uint32_t id = intern(&guards->questions, bytes_of(question, sizeof question));
    if (id < guards->answers.count)
        return guards->answers.items[id];
    PUSH(guards->rows.arena, guards->answers, GUARD_FAILS);

    GuardId *row = new_row(guards);
    if (!row)
        return GUARD_FAILS;
    for (uint32_t i = 0; i <= guards->classes.count; i++)
        row[i] =
            combine(guards, connective, guard_row(guards, one)[i], guard_row(guards, other)[i]);
    return guards->answers.items[id] = guard_with(guards, row);
}

GuardId guard_either(Guards *guards, GuardId one, GuardId other)
{
    return combine(guards, EITHER, one, other);
}

GuardId guard_of(Guards *guards, const Alternative *alternative)
{
    GuardId all = GUARD_HOLDS;
    for (size_t i = 0; i < alternative->assertions.count; i++) {
        const Assertion *assertion = alternative->assertions.items[i];
        if (assertion->look == LOOK_BEHIND)
            continue;
        const Regex *const key[] = {assertion->prefix, assertion->rest};
        const GuardId own =
            guards->of_assertion.items[intern_find(&guards->assertions, bytes_of(key, sizeof key))];
        all = combine(guards, BOTH, all, combine(guards, DIFFERENT, own, assertion->negated));
    }
    return all;
}

/* `known` is by state, and starts as NO_STATE. */
static GuardId guard_of_state(Guards *guards, const Subsets *subsets, GuardId *known, StateId state)
{
    if (state == NO_STATE || known[state] != NO_STATE)
        return state == NO_STATE ? GUARD_FAILS : known[state];
    const Dfa *dfa = &subsets->dfa;
    const LabelSet accepted = subsets->label_sets[dfa->labels[state]];
    if (accepted.count && accepted.labels[0] == IS_PREFIX)
        return GUARD_HOLDS;

    GuardId *row = new_row(guards);
    if (!row)
        return GUARD_FAILS;
    for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++)
        row[edge->symbol] = guard_of_state(guards, subsets, known, edge->target);
    row[guards->classes.count] = accepted.count ? GUARD_HOLDS : GUARD_FAILS;
    return known[state] = guard_with(guards, row);
}

static NfaStateId add_part(Thompson *thompson, const Regex *regex, Label label)
{
    return regex ? thompson_add(thompson, regex, FORWARD,
                                nfa_accept(thompson->arena, &thompson->nfa, label))
                 : NO_STATE;
}

/* Gives the NFA a start for each new pair of patterns. */
static void add_assertions(Thompson *thompson, Guards *guards, Assertions assertions)
{
    for (size_t i = 0; i < assertions.count; i++) {
        const Assertion *assertion = assertions.items[i];
        const Regex *const key[] = {assertion->prefix, assertion->rest};
        if (assertion->look == LOOK_BEHIND ||
            intern(&guards->assertions, bytes_of(key, sizeof key)) < thompson->nfa.starts.count)
            continue;
        const NfaStateId prefix = add_part(thompson, assertion->prefix, IS_PREFIX);
        const NfaStateId rest = add_part(thompson, assertion->rest, IS_REST);
        const NfaStateId start = nfa_either(thompson->arena, &thompson->nfa, prefix, rest);
        PUSH(thompson->arena, thompson->nfa.starts, start);
    }
}

bool build_guards(Arena *arena, const Spec *spec, Guards *guards)
{
    Arena *scratch = arena_new(arena);
    Thompson thompson = thompson_begin(scratch);
    *guards = (Guards){.rows.arena = arena,
                       .assertions.arena = arena,
                       .questions.arena = arena,
                       .cells_left = limit_for(spec->options.max_states, CELLS_PER_STATE)};
    for (const Rule *rule = spec->rules.items; rule < END(spec->rules); rule++)
        for (size_t i = 0; i < rule->pattern.alternatives.count; i++)
            add_assertions(&thompson, guards, rule->pattern.alternatives.items[i].assertions);
    guards->classes = thompson_finish(&thompson);
    for (GuardId certain = GUARD_FAILS; certain <= GUARD_HOLDS; certain++)
        guard_with(guards, u32_filled(scratch, guards->classes.count + 1, certain));

    const Subsets subsets = determinize(scratch, &thompson.nfa, spec->options.max_states, NULL);
    const bool is_complete = subsets.outcome == SUBSET_COMPLETE;
    GuardId *known = u32_filled(scratch, subsets.dfa.state_count, NO_STATE);
    for (uint32_t i = 0; is_complete && i < subsets.dfa.start_count; i++) {
        const GuardId guard = guard_of_state(guards, &subsets, known, subsets.dfa.starts[i]);
        PUSH(arena, guards->of_assertion, guard);
    }
    arena_free(scratch);
    return is_complete && guards->cells_left;
}

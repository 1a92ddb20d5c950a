/* The subset construction on both operands at once is their product: each state knows which of the
 * two it accepts, and the operator says what that means. */
#include "automata/operators.h"

#include "automata/minimize.h"
#include "automata/quotient.h"
#include "automata/thompson.h"
#include "regex/machine.h"

enum { IN_LEFT = 1, IN_RIGHT = 2 };
enum { ENTRIES_PER_COST = 10 }; /* edges, and members of kernels */

static NfaStateId add_operand(Thompson *thompson, const Regex *regex, Label label)
{
    return regex ? thompson_add(thompson, regex, FORWARD,
                                nfa_accept(thompson->arena, &thompson->nfa, label))
                 : NO_STATE;
}

static Dfa accepting_only(Arena *arena, const Subsets *subsets, Label operands)
{
    Label *accepts = NEW_ARRAY(arena, Label, subsets->label_set_count);
    for (uint32_t i = 0; i < subsets->label_set_count; i++) {
        Label accepted = 0;
        for (uint32_t j = 0; j < subsets->label_sets[i].count; j++)
            accepted |= subsets->label_sets[i].labels[j];
        accepts[i] = accepted == operands;
    }
    return dfa_relabel(arena, &subsets->dfa, accepts);
}

static Dfa stopping_at_matches(Arena *arena, Dfa dfa)
{
    uint32_t *first_edge = NEW_ARRAY(arena, uint32_t, dfa.state_count + 1);
    Edge *edges = NEW_ARRAY(arena, Edge, dfa_edge_count(&dfa));
    uint32_t count = 0;
    for (StateId state = 0; state < dfa.state_count; state++) {
        if (dfa.labels[state] == NO_LABEL)
            for (const Edge *e = dfa_edges(&dfa, state); e < dfa_edges_end(&dfa, state); e++)
                edges[count++] = *e;
        first_edge[state + 1] = count;
    }
    dfa.first_edge = first_edge;
    dfa.edges = edges;
    return dfa;
}

typedef struct {
    Arena *arena;
    ByteSet of_class[BYTE_COUNT];
    uint32_t *group_of; /* by target, while one state is read; else NO_STATE */
    Interner byte_sets;
    ARRAY(MachineArc) arcs;
} ArcMaker;

/* One arc for all the edges that have the same target. */
static void add_arcs(ArcMaker *maker, const Dfa *dfa, StateId state)
{
    struct {
        StateId target;
        ByteSet bytes;
    } groups[BYTE_COUNT];
    uint32_t count = 0;
    for (const Edge *e = dfa_edges(dfa, state); e < dfa_edges_end(dfa, state); e++) {
        if (maker->group_of[e->target] == NO_STATE) {
            groups[count].target = e->target;
            groups[count].bytes = (ByteSet){{0}};
            maker->group_of[e->target] = count++;
        }
        byte_set_add_all(&groups[maker->group_of[e->target]].bytes, &maker->of_class[e->symbol]);
    }
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t id = intern(&maker->byte_sets, bytes_of(&groups[i].bytes, sizeof(ByteSet)));
        const void *bytes = maker->byte_sets.keys.items[id].bytes;
        PUSH(maker->arena, maker->arcs, (MachineArc){groups[i].target, bytes});
        maker->group_of[groups[i].target] = NO_STATE;
    }
}

static const Regex *leaf_of(Arena *arena, Arena *scratch, const Dfa *dfa,
                            const ByteClasses *classes)
{
    if (dfa->starts[0] == NO_STATE)
        return regex_bytes(arena, (ByteSet){{0}});
    if (dfa_edge_count(dfa) == 0)
        return regex_empty(arena);

    ArcMaker maker = {arena, .group_of = u32_filled(scratch, dfa->state_count, NO_STATE),
                      .byte_sets.arena = arena};
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        byte_set_add(&maker.of_class[classes->of_byte[byte]], byte);
    bool *accepts = NEW_ARRAY(arena, bool, dfa->state_count);
    uint32_t *first_arc = NEW_ARRAY(arena, uint32_t, dfa->state_count + 1);
    for (StateId state = 0; state < dfa->state_count; state++) {
        add_arcs(&maker, dfa, state);
        accepts[state] = dfa->labels[state] != NO_LABEL;
        first_arc[state + 1] = (uint32_t) maker.arcs.count;
    }
    return regex_machine(arena, &(Machine){dfa->state_count, accepts, first_arc, maker.arcs.items});
}

static Operated operate(Arena *arena, Arena *scratch, Operator operation, const Regex *left,
                        const Regex *right, uint32_t max_states)
{
    Thompson thompson = thompson_begin(scratch);
    const NfaStateId into_left = add_operand(&thompson, left, IN_LEFT);
    const NfaStateId into_right = add_operand(&thompson, right, IN_RIGHT);
    const NfaStateId start = nfa_either(scratch, &thompson.nfa, into_left, into_right);
    PUSH(scratch, thompson.nfa.starts, start);
    const ByteClasses classes = thompson_finish(&thompson);

    const Subsets subsets = determinize(scratch, &thompson.nfa, max_states, NULL);
    const uint64_t entries =
        (uint64_t) dfa_edge_count(&subsets.dfa) + subsets.first_member[subsets.kernel_count];
    Operated result = {subsets.outcome, NULL, subsets.kernel_count + entries / ENTRIES_PER_COST};
    if (subsets.outcome != SUBSET_COMPLETE)
        return result;

    Dfa dfa = accepting_only(scratch, &subsets,
                             operation == OPERATOR_INTERSECTION ? IN_LEFT | IN_RIGHT : IN_LEFT);
    if (operation == OPERATOR_SHORTEST)
        dfa = stopping_at_matches(scratch, dfa);
    const Dfa trim = dfa_trim(scratch, &dfa, NULL);
    const Dfa minimal = dfa_minimize(scratch, &trim, MINIMIZE_HOPCROFT);
    result.regex = leaf_of(arena, scratch, &minimal, &classes);
    return result;
}

Operated regex_operate(Arena *arena, Operator operation, const Regex *left, const Regex *right,
                       uint32_t max_states)
{
    Arena *scratch = arena_new(arena);
    const Operated result = operate(arena, scratch, operation, left, right, max_states);
    arena_free(scratch);
    return result;
}

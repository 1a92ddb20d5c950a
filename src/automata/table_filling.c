/* The table-filling algorithm: mark the pairs of states that differ at once, then the pairs that a
 * symbol takes to a marked pair, until a round marks none. Unmarked pairs are equivalent. */
#include "automata/minimize.h"

static size_t cell(StateId p, StateId q)
{
    return p > q ? (size_t) p * (p - 1) / 2 + q : (size_t) q * (q - 1) / 2 + p;
}

static bool leads_to_marked(const Dfa *dfa, const bool *marked, StateId p, StateId q)
{
    const Edge *a = dfa_edges(dfa, p);
    const Edge *b = dfa_edges(dfa, q);
    if (dfa_edges_end(dfa, p) - a != dfa_edges_end(dfa, q) - b)
        return true;
    for (; a < dfa_edges_end(dfa, p); a++, b++)
        if (a->symbol != b->symbol ||
            (a->target != b->target && marked[cell(a->target, b->target)]))
            return true;
    return false;
}

void partition_table_filling(Arena *scratch, const Dfa *dfa, StateId *block_of)
{
    const uint32_t count = dfa->state_count;
    bool *marked = NEW_ARRAY(scratch, bool, cell(count, 0));

    for (StateId p = 0; p < count; p++)
        for (StateId q = 0; q < p; q++)
            marked[cell(p, q)] = dfa->labels[p] != dfa->labels[q];
    for (bool changed = true; changed;) {
        changed = false;
        for (StateId p = count; p-- > 0;)
            for (StateId q = 0; q < p; q++)
                if (!marked[cell(p, q)] && leads_to_marked(dfa, marked, p, q))
                    marked[cell(p, q)] = changed = true;
    }
    for (StateId p = 0; p < count; p++) {
        StateId q = 0;
        while (q < p && marked[cell(p, q)])
            q++;
        block_of[p] = q;
    }
}

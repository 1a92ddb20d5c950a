/* Moore's partition refinement: in each round, states stay together only if every symbol takes them
 * to the same block of the round before. Up to n rounds, of O(m) each. */
#include "automata/minimize.h"
#include "base/intern.h"

#include <string.h>

/* Returns the number of blocks. */
static size_t refine(Arena *arena, const Dfa *dfa, const StateId *before, StateId *after)
{
    Arena *scratch = arena_new(arena);
    Interner signatures = {.arena = scratch};
    U32Array signature = {0};

    for (StateId state = 0; state < dfa->state_count; state++) {
        signature.count = 0;
        PUSH(scratch, signature, before[state]);
        for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++) {
            PUSH(scratch, signature, edge->symbol);
            PUSH(scratch, signature, before[edge->target]);
        }
        after[state] =
            intern(&signatures, bytes_of(signature.items, signature.count * sizeof(uint32_t)));
    }
    const size_t block_count = signatures.keys.count;
    arena_free(scratch);
    return block_count;
}

void partition_moore(Arena *scratch, const Dfa *dfa, StateId *block_of, Observer *observer)
{
    const Partition by_label =
        partition_by_key(scratch, dfa->labels, dfa->state_count, dfa_label_limit(dfa));
    StateId *before = NEW_ARRAY(scratch, StateId, dfa->state_count);
    for (StateId state = 0; state < dfa->state_count; state++)
        block_of[state] = by_label.places[state].block;

    for (size_t count = 0, refined = by_label.block_count; refined > count;) {
        if (observer && !observer->round(observer, block_of))
            return;
        count = refined;
        memcpy(before, block_of, dfa->state_count * sizeof *before);
        refined = refine(scratch, dfa, before, block_of);
    }
}

/* Hopcroft's algorithm for partial DFAs, in O(m log n) for m transitions.
 *
 * Each block serves once as a splitter: for every symbol, the states that enter it on that symbol
 * are parted from those that do not. A split gives a new number to the smaller half only, so a
 * state is in a splitter at most log n times. With partial transitions no first block follows from
 * the others, so all of them serve (Valmari and Lehtinen, 2008). */
#include "automata/minimize.h"

/* The sources of the edges into a splitter, grouped by symbol at a cost that does not depend on
 * the size of the alphabet. */
typedef struct {
    U32Array symbols;
    uint32_t *end_of; /* by symbol, in `sources`; 0 between splitters */
    StateId *sources;
} Arrivals;

static void gather(Arena *arena, Arrivals *arrivals, const Dfa *reversed, const StateId *begin,
                   const StateId *end)
{
    arrivals->symbols.count = 0;
    for (const StateId *state = begin; state < end; state++)
        for (const Edge *e = dfa_edges(reversed, *state); e < dfa_edges_end(reversed, *state); e++)
            if (arrivals->end_of[e->symbol]++ == 0)
                PUSH(arena, arrivals->symbols, e->symbol);

    uint32_t total = 0;
    for (size_t i = 0; i < arrivals->symbols.count; i++) {
        const uint32_t count = arrivals->end_of[arrivals->symbols.items[i]];
        arrivals->end_of[arrivals->symbols.items[i]] = total;
        total += count;
    }
    for (const StateId *state = begin; state < end; state++)
        for (const Edge *e = dfa_edges(reversed, *state); e < dfa_edges_end(reversed, *state); e++)
            arrivals->sources[arrivals->end_of[e->symbol]++] = e->target;
}

void partition_hopcroft(Arena *scratch, const Dfa *dfa, StateId *block_of, Observer *observer)
{
    const Dfa reversed = dfa_reverse(scratch, dfa);
    Partition partition =
        partition_by_key(scratch, dfa->labels, dfa->state_count, dfa_label_limit(dfa));
    Arrivals arrivals = {.end_of = NEW_ARRAY(scratch, uint32_t, dfa->symbol_count),
                         .sources = NEW_ARRAY(scratch, StateId, dfa_edge_count(dfa))};

    for (BlockId splitter = 0;
         splitter < partition.block_count && partition.block_count < dfa->state_count; splitter++) {
        const PartitionBlock block = partition.blocks[splitter];
        gather(scratch, &arrivals, &reversed, partition.members + block.begin,
               partition.members + block.end);
        if (observer)
            observer->splitter(observer, &partition, splitter);

        uint32_t next = 0;
        for (size_t i = 0; i < arrivals.symbols.count; i++) {
            const Symbol symbol = arrivals.symbols.items[i];
            for (; next < arrivals.end_of[symbol]; next++)
                partition_mark(&partition, arrivals.sources[next]);
            arrivals.end_of[symbol] = 0;

            const BlockId first_new = partition.block_count;
            partition_split(&partition);
            if (observer)
                observer->split(observer, &partition, symbol, first_new);
        }
    }
    for (StateId state = 0; state < dfa->state_count; state++)
        block_of[state] = partition.places[state].block;
}

/* Which blocks are worth their code.
 *
 * This is a knapsack in which a block is of use only behind one that has been chosen, and it is
 * filled greedily: the next block is the one that saves most for each byte of code. A chosen block
 * passes its weight on to its successors, by the frequencies of their bytes. */
#ifndef MINLEX_SHORTCUTS_SELECTION_H
#define MINLEX_SHORTCUTS_SELECTION_H

#include "base/intern.h"
#include "shortcuts/transitions.h"

typedef struct {
    BlockKey key;
    Transitions transitions;
    size_t size;
    double weight;          /* how many matches get there, through the blocks chosen so far */
    bool follows_long_loop; /* or has one, so that a restart would read much again */
    bool is_chosen;
} Candidate;

typedef struct {
    Interner keys; /* numbers the candidates */
    ARRAY(Candidate) candidates;
    const uint32_t *first_start; /* by start: the first with the same state */
    size_t code_bytes;
} Selection;

Selection select_blocks(Arena *arena, const Vocabulary *vocabulary, const ShortcutRequest *request);

/* NULL unless it was chosen. */
const Candidate *chosen_at(const Selection *selection, BlockKey key);

#endif

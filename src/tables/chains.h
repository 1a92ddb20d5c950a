/* Words make long runs of links: states with one exception each. A link takes one cell, its class,
 * and leads to the next cell. After the last link of a run come cells that spell its target.
 *
 * The cells are cut into blocks, and the links of a block share what they accept and fall back on,
 * so runs that agree in those lie together. */
#ifndef MINLEX_TABLES_CHAINS_H
#define MINLEX_TABLES_CHAINS_H

#include "tables/fallbacks.h"

typedef struct {
    U32Array cells;       /* the link in each, or NO_STATE */
    uint32_t exit_cells;  /* after each run */
    uint32_t block_shift; /* a block has 2 to the power of this many cells */
} Chains;

/* No state that is `pinned` becomes a link. */
Chains find_chains(Arena *arena, const Fallbacks *fallbacks, const bool *pinned);

#endif

/* The numbering of states in compact tables. A state's number says how its row is stored:
 *
 *     0                           dead
 *       .. first_row - 1          no transitions
 *       .. first_bare - 1         in the comb; the loops come first, and those with a set together
 *       .. first_chain - 1        nothing but a fallback
 *       .. count - 1              a cell of the chains
 *
 * The fallbacks lie around first_row, so that counted from fallback_bias they are small numbers. */
#ifndef MINLEX_TABLES_LAYOUT_H
#define MINLEX_TABLES_LAYOUT_H

#include "tables/chains.h"

typedef struct {
    uint32_t fallback_bias, first_row, first_set, set_end, first_bare, first_chain, count;
    const uint32_t *id_of;   /* by state */
    const StateId *state_at; /* by number; NO_STATE where a cell holds no link */
    Chains chains;
} Layout;

Layout lay_out(Arena *arena, const Loops *loops, const Fallbacks *fallbacks, bool with_chains);

static inline uint32_t id_or_dead(const Layout *layout, StateId state)
{
    return state == NO_STATE ? 0 : layout->id_of[state];
}

#endif

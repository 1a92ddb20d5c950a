/* The numbering of states in compact tables. A state's number says how its row is stored:
 *
 *     0                           dead
 *       .. first_row - 1          no transitions
 *       .. first_chain - 1        in the comb; the loops come first
 *       .. count - 1              in a chain: at most one exception, which leads to the next number
 *
 * Keywords make long chains. Where one runs into a state that has its place elsewhere, it ends in
 * an alias: a state without exceptions that falls back on the real one. */
#ifndef MINLEX_TABLES_LAYOUT_H
#define MINLEX_TABLES_LAYOUT_H

#include "tables/fallbacks.h"

typedef struct {
    uint32_t first_row, first_chain, count;
    const uint32_t *id_of;   /* by state */
    const StateId *state_at; /* by number; an alias has its real state */
} Layout;

Layout lay_out(Arena *arena, const Loops *loops, const Fallbacks *fallbacks);

static inline bool layout_is_alias(const Layout *layout, uint32_t id)
{
    return layout->id_of[layout->state_at[id]] != id;
}

#endif

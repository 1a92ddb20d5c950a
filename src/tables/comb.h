/* Row displacement: sparse rows slide over each other until their entries interleave. Each row has
 * a base of its own, so the class stored with an entry is enough to say whose it is. */
#ifndef MINLEX_TABLES_COMB_H
#define MINLEX_TABLES_COMB_H

#include "automata/dfa.h"

/* Returns the base of each of the given states' rows: its edge on symbol c is at base + c. */
uint32_t *pack_rows(Arena *arena, const Dfa *dfa, const StateId *states, uint32_t count);

#endif

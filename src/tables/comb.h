/* Row displacement: sparse rows slide over each other until their entries interleave. Each row has
 * a base of its own, so the class stored with an entry is enough to say whose it is. */
#ifndef MINLEX_TABLES_COMB_H
#define MINLEX_TABLES_COMB_H

#include "tables/tables.h"

/* Returns the base of each of the given states' rows: its edge on symbol c is at base + c. */
uint32_t *pack_rows(Arena *arena, const Dfa *dfa, const StateId *states, uint32_t count);

/* What an entry takes: a class and a target, apart or as one number. */
static inline unsigned comb_entry_bytes(uint32_t class_count, uint64_t last_target)
{
    const uint64_t joined = (class_count + 1) * (last_target + 1);
    const unsigned apart = width_for(class_count + 1) + width_for(last_target);
    return joined <= UINT32_MAX && width_for(joined) < apart ? width_for(joined) : apart;
}

#endif

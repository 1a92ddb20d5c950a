/* States that loop on themselves. A scanner spends most bytes in them, and runs through them with
 * one bit test a byte, in which no load waits for the one before. */
#ifndef MINLEX_TABLES_LOOPS_H
#define MINLEX_TABLES_LOOPS_H

#include "tables/sets.h"

typedef struct {
    /* The loops' states. The wide ones come first: so few bytes end them that vector instructions
     * can search for those. */
    U32Array states;
    uint32_t wide_count;
    SetId *set_of; /* by state: the classes that it loops on, or NO_SET if it is not a loop */
    ClassSets sets;
    U32Array stops; /* for the wide loops */
} Loops;

Loops find_loops(Arena *arena, const ByteDfa *automaton);

/* Makes the state a loop if there is room, even if no single byte leads back to it. */
void loops_include(Arena *arena, Loops *loops, const Dfa *dfa, StateId state);

void tables_add_stops(Arena *arena, Tables *tables, const Loops *loops);

#endif

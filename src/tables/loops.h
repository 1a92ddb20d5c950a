/* States that loop on themselves. A scanner spends most bytes in them, and runs through them with
 * one bit test a byte, in which no load waits for the one before. */
#ifndef MINLEX_TABLES_LOOPS_H
#define MINLEX_TABLES_LOOPS_H

#include "tables/tables.h"

typedef struct {
    /* The loops' states. The wide ones come first: so few bytes end them that vector instructions
     * can search for those. */
    U32Array states;
    uint32_t wide_count;
    const uint32_t *mask; /* by state: the bit of its set of classes, or 0 if it is not a loop */
    const uint32_t *bits; /* by class: the sets that hold it */
    U32Array stops;       /* for the wide loops */
} Loops;

Loops find_loops(Arena *arena, const ByteDfa *automaton);
void tables_add_stops(Arena *arena, Tables *tables, const Loops *loops);

/* The bit sets, and the stops too. */
void tables_add_loops(Arena *arena, Tables *tables, const Loops *loops, const ByteClasses *classes);

#endif

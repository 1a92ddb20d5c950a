/* Most rows are nearly another row. Each state names a fallback, and stores only its exceptions.
 *
 * A fallback usually lends its row. Otherwise it sweeps: it is itself the target of every class. A
 * state without transitions can only sweep, and so can the dead state. */
#ifndef MINLEX_TABLES_FALLBACKS_H
#define MINLEX_TABLES_FALLBACKS_H

#include "tables/loops.h"

typedef struct {
    const StateId *of; /* by state; NO_STATE is the dead state */
    const bool *lends; /* by state: whether its fallback does */
    /* The states with only their exceptions as edges, some of which lead to NO_STATE. A loop's own
     * transitions are not among them. */
    Dfa exceptions;
} Fallbacks;

Fallbacks choose_fallbacks(Arena *arena, const Dfa *dfa, const Loops *loops);

#endif

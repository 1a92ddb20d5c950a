/* Most rows are nearly another row. Each state names a fallback, may send a set of classes to one
 * target, and stores only the exceptions to those two.
 *
 * A fallback with transitions lends its row. One without them sweeps: it is itself the target of
 * every class. Helpers are rows with nothing but a set. A state falls back through them if it needs
 * several sets, or a sweep to a state with transitions. */
#ifndef MINLEX_TABLES_FALLBACKS_H
#define MINLEX_TABLES_FALLBACKS_H

#include "tables/loops.h"

typedef struct {
    StateId fallback; /* NO_STATE is the dead state */
    SetId set;
    StateId set_target;
} Row;

/* The automaton's states, and after them the helpers. */
typedef struct {
    const Row *rows;
    Dfa exceptions; /* some lead to NO_STATE */
} Fallbacks;

/* Adds to the sets of the loops, unless those are to be the only ones. */
Fallbacks choose_fallbacks(Arena *arena, const Dfa *dfa, Loops *loops, bool with_sets);

static inline uint32_t exception_count(const Fallbacks *fallbacks, StateId state)
{
    return fallbacks->exceptions.first_edge[state + 1] - fallbacks->exceptions.first_edge[state];
}

#endif

/* The minimal automaton for a user's, and which states went into which. */
#ifndef MINLEX_AUTOMATA_MINIMAL_H
#define MINLEX_AUTOMATA_MINIMAL_H

#include "automata/automaton.h"
#include "automata/minimize.h"

typedef struct {
    Automaton automaton; /* its states are named by their canonical numbers */
    StateId *state_of;   /* by original state; NO_STATE for the unreachable and the dead */
} Minimal;

/* `automaton` must be deterministic. */
bool automaton_minimize(Arena *arena, const Automaton *automaton, Minimizer minimizer,
                        const Budget *budget, Minimal *result);

/* Sends what has no transition to a new last state, if anything needs one. `automaton` must be
 * deterministic. */
bool automaton_complete(Arena *arena, Automaton *automaton, Str dead_name, const Budget *budget);

#endif

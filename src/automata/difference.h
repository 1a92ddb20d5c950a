/* Whether two states, or two automata, give every string the same label. */
#ifndef MINLEX_AUTOMATA_DIFFERENCE_H
#define MINLEX_AUTOMATA_DIFFERENCE_H

#include "automata/automaton.h"

typedef struct {
    bool found;
    Str quoted;      /* a shortest string that they label differently, in double quotes */
    Label labels[2]; /* what each makes of it */
} Difference;

/* `automaton` must be deterministic. Either state may be NO_STATE. */
Difference states_difference(Arena *arena, const Automaton *automaton, StateId p, StateId q);

/* Both must be deterministic. Symbols are the same if their names are. Against an automaton that
 * reads the bytes of UTF-8, a character stands for its bytes. */
bool automata_difference(Arena *arena, const Automaton pair[2], const Budget *budget,
                         Difference *difference);

#endif

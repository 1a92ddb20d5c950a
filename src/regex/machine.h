/* A small automaton as a leaf of a pattern tree, for languages whose tree could be enormous. */
#ifndef MINLEX_REGEX_MACHINE_H
#define MINLEX_REGEX_MACHINE_H

#include "regex/regex.h"

typedef struct {
    uint32_t target;
    const ByteSet *bytes;
} MachineArc;

/* It is deterministic, starts in state 0, and is numbered breadth first. Every state is on a way
 * from the start to one that accepts. */
typedef struct Machine {
    uint32_t state_count;
    const bool *accepts;       /* by state */
    const uint32_t *first_arc; /* by state, and one more */
    const MachineArc *arcs;
} Machine;

/* The leaf shares the machine's arrays. */
const Regex *regex_machine(Arena *arena, const Machine *machine);

#endif

/* A user's automaton, and how it is to be minimized. */
#ifndef MINLEX_EXPLAIN_EXERCISE_H
#define MINLEX_EXPLAIN_EXERCISE_H

#include "automata/deterministic.h"
#include "automata/minimal.h"

typedef struct {
    Automaton automaton;
    bool is_pattern; /* then the user has never seen its states */
    Minimizer minimizer;
    bool keeps_dead_state;
    Budget budget;
} Exercise;

/* These return false after reporting an error. */
bool exercise_determinize(Arena *arena, const Exercise *exercise, Naming naming, Automaton *dfa);
bool exercise_minimize(Arena *arena, const Exercise *exercise, const Automaton *dfa,
                       Minimal *minimal);

/* Gives the DFA a dead state if it needs one, under a name that no other state has. */
bool exercise_complete(Arena *arena, const Exercise *exercise, Automaton *dfa);

/* The minimal DFA alone. Its subsets need no names, so there can be many more of them. */
bool exercise_solve(Arena *arena, const Exercise *exercise, Automaton *result);

#endif

/* A shortest string that tells two states apart, or the word that there is none. */
#ifndef MINLEX_EXPLAIN_TWO_STATES_H
#define MINLEX_EXPLAIN_TWO_STATES_H

#include "explain/exercise.h"

/* The names are as the user typed them. Returns false after reporting an error. */
bool explain_two_states(Text *out, const Exercise *exercise, const char *const typed[2]);

#endif

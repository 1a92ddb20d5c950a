/* With look-ahead, a match that a state accepts may lose to a better one whatever follows. This
 * finds the states in which it can stand, and how the input must go on for that. */
#ifndef MINLEX_INSPECT_WARNINGS_STOPS_H
#define MINLEX_INSPECT_WARNINGS_STOPS_H

#include "lexer/lexer.h"

/* A stop is a byte to read next, or one of these. */
enum { STOP_AT_END = BYTE_COUNT, NO_STOP };

/* By state of the unminimized DFA: the first step of a shortest input on which the scanner stops
 * and has accepted nothing more. */
const uint32_t *find_stops(Arena *arena, const Lexer *lexer);

/* Adds that input. The state must have one. */
void write_stop(Text *out, const Lexer *lexer, const uint32_t *stops, StateId state);

#endif

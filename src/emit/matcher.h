/* A deterministic automaton as a C matcher: runtime/automaton/matcher.c and its tables. */
#ifndef MINLEX_EMIT_MATCHER_H
#define MINLEX_EMIT_MATCHER_H

#include "automata/automaton.h"

#define DEFAULT_MATCHER_NAME "match"

/* Whether the matcher's functions can be named so, in C and in C++. */
bool is_matcher_name(const char *name);

/* `name` is that of the main function, and begins those of the others. */
Str emit_matcher(Arena *arena, const Automaton *automaton, const char *name);

#endif

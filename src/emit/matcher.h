/* A deterministic automaton as a C matcher: runtime/automaton/matcher.c and its tables. */
#ifndef MINLEX_EMIT_MATCHER_H
#define MINLEX_EMIT_MATCHER_H

#include "plan/matcher.h"

Str emit_matcher(Arena *arena, const MatcherPlan *plan);

#endif

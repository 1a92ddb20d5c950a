/* The tables of a deterministic automaton, as runtime/automaton/matcher.c reads them. */
#ifndef MINLEX_PLAN_MATCHER_H
#define MINLEX_PLAN_MATCHER_H

#include "automata/automaton.h"
#include "tables/tables.h"

#define DEFAULT_MATCHER_NAME "match"

typedef struct {
    const char *name; /* of the main function; those of the others begin with it */
    Spelling spelling;
    Tables tables;
} MatcherPlan;

/* Whether the matcher's functions can be named so, in C and in C++. */
bool is_matcher_name(const char *name);

MatcherPlan plan_matcher(Arena *arena, const Automaton *automaton, const char *name);

#endif

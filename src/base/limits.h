/* Limits that keep hostile input from taking all time or memory. docs/limits.md states them. */
#ifndef MINLEX_BASE_LIMITS_H
#define MINLEX_BASE_LIMITS_H

#include <stdint.h>

enum {
    DEFAULT_MAX_STATES = 2000000,
    NFA_STATES_PER_STATE = 4,  /* for limit_for */
    MAX_NESTING = 1000,        /* of parentheses, of definitions, and of scopes */
    MAX_LOOK_AHEAD = 1000,     /* bytes that (?=s) may match */
    MAX_BEHIND_CLASSES = 255,  /* that look-behind may name, and that it may tell apart */
    MAX_VARIED_ASSERTIONS = 8, /* in a rule that is split into variants */
    MAX_INCLUDE_DEPTH = 200,
    MAX_INCLUDES = 2000, /* directives obeyed, in all */
    MAX_INCLUDED_BYTES = 1 << 28,
    MAX_RULE_EXPANSION = 1 << 22, /* bytes of definitions expanded in one rule */
};

/* A limit that is `per_state` times --max-states, but never less than at its default. */
static inline uint64_t limit_for(uint32_t max_states, uint32_t per_state)
{
    const uint64_t states = max_states > DEFAULT_MAX_STATES ? max_states : DEFAULT_MAX_STATES;
    return states * per_state;
}

#endif

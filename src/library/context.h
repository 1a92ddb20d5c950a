/* The boundary of the library. Every call runs in an arena of its own, so that whatever way it
 * fails, it leaves nothing behind but the reason. */
#ifndef MINLEX_LIBRARY_CONTEXT_H
#define MINLEX_LIBRARY_CONTEXT_H

#include "automata/automaton.h"
#include "library/minlex.h"

struct minlex_context {
    Arena *root;
    Arena *answer; /* holds the text that the last call returned */
    uint32_t max_states;
    minlex_status status;
    const char *message;
};

/* Embed this first in a struct that has the call's arguments and results. */
typedef struct {
    minlex_context *context;
    Arena *scratch; /* freed when the call ends */
    Arena *answer;  /* freed when the next one ends */
    Arena *product; /* outlives a call that succeeds, if the call asked for one */
    Diagnostics diagnostics;
    Budget budget;
} Call;

/* Returns whether the work succeeded. */
bool context_call(minlex_context *context, Call *call, minlex_status (*work)(Call *call));

/* Reports the caller's mistake, and returns MINLEX_INVALID. */
minlex_status call_refuse(Call *call, const char *pattern, ...) PRINTF_LIKE(2, 3);

/* Whether there is an automaton to work on. If not, the reason for that stands. */
bool context_has(minlex_context *context, const minlex_automaton *automaton);

#endif

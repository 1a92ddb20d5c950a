/* The path that a string takes. All paths are followed at once, so this needs no DFA and has no
 * limit. */
#ifndef MINLEX_EXPLAIN_RUN_H
#define MINLEX_EXPLAIN_RUN_H

#include "explain/exercise.h"

typedef struct {
    const Exercise *exercise;
    bool is_deterministic;
    StateSet current, next;
} Runner;

Runner runner_begin(Arena *arena, const Exercise *exercise);

/* Writes a line, and returns whether the string is accepted. */
bool explain_run(Text *out, Runner *runner, Str string);

#endif

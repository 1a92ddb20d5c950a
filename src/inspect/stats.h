/* The sizes of a scanner before and after minimization. */
#ifndef MINLEX_INSPECT_STATS_H
#define MINLEX_INSPECT_STATS_H

#include "pipeline/pipeline.h"

typedef struct {
    size_t states, transitions, classes;
    size_t table_bytes[2]; /* by TableMode */
} Sizes;

typedef struct {
    const char *name;
    TableMode mode;
    size_t rules, conditions, nfa_states;
    Sizes before, after;
    double seconds[STAGE_COUNT];
} Stats;

Sizes measure_sizes(Arena *arena, const Lexer *lexer, const ByteDfa *automaton);
Stats measure_build(Arena *arena, const Build *build);

void write_stats_text(Text *out, const Stats *stats);
void write_stats_json(Text *out, const Stats *stats);

#endif

/* The sizes of a scanner before and after minimization. */
#ifndef MINLEX_INSPECT_SIZES_STATS_H
#define MINLEX_INSPECT_SIZES_STATS_H

#include "inspect/sizes/lane_summary.h"
#include "inspect/sizes/shortcut_summary.h"

typedef struct {
    size_t states, transitions, classes;
    size_t table_bytes;
} Sizes;

typedef struct {
    const char *name, *mode;
    size_t rules, conditions, nfa_states;
    Sizes before, after;
    ShortcutSummary shortcuts;
    LaneSummary lanes;
    double seconds[STAGE_COUNT];
} Stats;

Stats measure_build(Arena *arena, const Build *build);

double percent_change(size_t before, size_t after);
void write_change_row(Text *out, const char *title, size_t before, size_t after);

void write_stats_text(Text *out, const Stats *stats);
void write_stats_json(Text *out, const Stats *stats);

/* For several specs: each, and their total. */
void write_stats_rows(Text *out, const Stats *list, size_t count);
void write_stats_rows_json(Text *out, const Stats *list, size_t count);

#endif

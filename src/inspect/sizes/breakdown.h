/* Where a scanner's states and table bytes go, and what each step of the generator saved. */
#ifndef MINLEX_INSPECT_SIZES_BREAKDOWN_H
#define MINLEX_INSPECT_SIZES_BREAKDOWN_H

#include "pipeline/pipeline.h"

/* Before and after minimization. */
typedef struct {
    size_t before, after;
} Change;

typedef struct {
    const char *name, *purpose;
    Change bytes;
} TableShare;

/* Of its automaton, as if it were the only start condition. */
typedef struct {
    Str name;
    Change states, bytes;
} ConditionShare;

typedef struct {
    RuleId rule;
    size_t states;
} RuleShare;

typedef enum {
    PLAIN,
    WITH_CLASSES,
    MINIMIZED,
    WITH_MERGED_RULES,
    PACKED, /* one for each EncodingStep */
    WITH_KEYWORDS = PACKED + STEP_COUNT,
    FINISHED, /* with what the scanner keeps for each case */
    SAVING_COUNT
} Saving;

/* The lists have the largest first. */
typedef struct {
    Change states, bytes;
    struct {
        size_t states, columns, bytes;
    } after[SAVING_COUNT]; /* before packing, a table has a cell for each state and column */
    ARRAY(TableShare) tables;
    ARRAY(ConditionShare) conditions; /* the first ones only, if all would take too long */
    ARRAY(RuleShare) rules;
} Breakdown;

Breakdown break_down(Arena *arena, const Build *build, Progress *progress);

#endif

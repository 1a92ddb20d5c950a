/* All that is decided about a scanner before any of it is written. src/emit only prints this. */
#ifndef MINLEX_PLAN_PLAN_H
#define MINLEX_PLAN_PLAN_H

#include "lanes/lanes.h"
#include "plan/encoding.h"
#include "plan/exits.h"
#include "plan/names.h"
#include "plan/settings.h"

typedef struct {
    const Encoding *encoding;
    const Exit *exits; /* by block of its shortcuts */
} Variant;

/* The memory of failed look-ahead. A size of 0 says that none is needed. */
typedef struct {
    uint32_t size;  /* in states */
    unsigned width; /* of each, in bytes */
} MemoPlan;

struct Plan {
    const Lexer *lexer;

    /* If merging rules saves states, a second variant keeps them apart, for builds that can tell.
     */
    Variant variants[2];
    size_t variant_count;

    bool backs_up; /* a run may stop in a state that does not accept */
    MemoPlan memo;
    Lanes lanes;
    ARRAY(ByteSet) spans; /* the loops of shortcuts that take 16 bytes at a time */
    CaseRange returns, returns_beside_shortcuts; /* the switch of returns, without and with them */
    const bool *is_jumped_to;                    /* by action: whether it needs a label */
    const uint32_t *rule_numbers; /* by case: its yy_act; NULL if that is the case itself */
    Table rule_lines;
    GlobalNames names;
    Settings settings;
};

/* `encoding` is that of `lexer->merged`. */
Plan plan_scanner(Arena *arena, const Lexer *lexer, const Encoding *encoding);

/* The index of a loop's bytes in `spans`, or their count. */
size_t span_index(const Plan *plan, const ByteSet *looping);

#endif

/* Whether two lexers split every input alike. Rules correspond by their actions. */
#ifndef MINLEX_INSPECT_COMPARE_COMPARE_H
#define MINLEX_INSPECT_COMPARE_COMPARE_H

#include "inspect/shared/actions.h"
#include "inspect/shared/examples.h"
#include "lexer/lexer.h"

typedef enum { OLD_SIDE, NEW_SIDE, SIDE_COUNT } Side;

typedef struct {
    ConditionId in[SIDE_COUNT];
} SharedCondition;

/* Where a token may begin. */
typedef struct {
    SharedCondition condition;
    bool at_line_start;
    Str before; /* the character before, which is empty at the start of the input */
} Situation;

typedef enum {
    VERDICT_ALIKE,
    VERDICT_DIFFERENT,
    VERDICT_TOO_LARGE,
    VERDICT_UNDECIDED, /* REJECT and trailing context come to one result by different ways */
} Verdict;

typedef struct {
    const Lexer *lexers[SIDE_COUNT];
    Effects effects[SIDE_COUNT];
    ARRAY(SharedCondition) shared;
    U32Array unshared[SIDE_COUNT]; /* the start conditions that only this side has */

    ARRAY(Situation) situations; /* in the shared ones: all that either side tells apart */

    Verdict verdict;           /* in those */
    SharedCondition condition; /* with the next three: a shortest input on which they differ */
    bool at_line_start;
    Str before, input;
    bool line_start_matters;
} Comparison;

/* `only` names the one start condition to look at, or is NULL for all. */
Comparison compare_lexers(Arena *arena, const Lexer *before, const Lexer *after, const char *only,
                          Progress *progress);

/* Makes it that of the comparison's input. */
void choose_situation(Comparison *comparison, Situation situation);

Start start_in(const Comparison *comparison, Side side, Situation situation);

static inline Start start_of_input(const Comparison *comparison, Side side)
{
    return start_in(
        comparison, side,
        (Situation){comparison->condition, comparison->at_line_start, comparison->before});
}

/* Whether the first token of the comparison's input shows a difference. */
bool differ_on_input(Arena *arena, const Comparison *comparison, Interner *action_keys);

static inline bool is_no_difference(const Comparison *comparison)
{
    return comparison->verdict == VERDICT_ALIKE && comparison->unshared[OLD_SIDE].count == 0 &&
           comparison->unshared[NEW_SIDE].count == 0;
}

/* Reports an error and returns false, unless the lexers were found alike or different. */
bool check_verdict(const Comparison *comparison, Diagnostics *diagnostics);

/* The verdict must be that they are alike or different. */
void write_comparison(Text *out, const Comparison *comparison);

#endif

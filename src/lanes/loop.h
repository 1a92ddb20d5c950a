/* A scanner's automaton, closed into a loop that reads a whole text without stopping.
 *
 * Where a state has no transition on a byte, its token has ended. The loop then goes where the next
 * token's start state would, to a copy of that target which means "a token starts at this byte".
 * The state before such a copy says what the token was. If that state does not accept, the scanner
 * has to back up, which a loop cannot do, and so the token is deferred to the ordinary matcher.
 *
 * The start of the next token depends on the start condition and, with ^, on the last byte, so a
 * state of the loop carries both. Minimization later drops them wherever they make no difference.
 */
#ifndef MINLEX_LANES_LOOP_H
#define MINLEX_LANES_LOOP_H

#include "automata/byte_classes.h"

/* What becomes of a match. From YIELD_FIRST_BYTE on, a token is returned. The loop has a state for
 * each ASCII character that is returned as itself, which yields YIELD_FIRST_BYTE plus its code. */
typedef uint32_t Yield;
enum { YIELD_DEFER, YIELD_SKIP, YIELD_FIRST_BYTE, FIRST_CONSTANT_YIELD = YIELD_FIRST_BYTE + 128 };

#define SAME_CONDITION UINT32_MAX

typedef struct {
    Yield yield;
    uint32_t condition; /* the next match's, or SAME_CONDITION; only a guess if deferred */
    uint32_t lexicon;   /* where to look for a keyword with another yield, counted from 1; or 0 */
} Outcome;

typedef struct {
    const ByteDfa *automaton;
    const Outcome *outcomes; /* by label; NO_LABEL is deferred */
    uint32_t condition_count;
    bool has_line_starts; /* each condition has a second start, for the start of a line */
    size_t max_cells;
} LoopRequest;

typedef struct {
    StateId state;      /* of the automaton, or NO_STATE between tokens */
    uint32_t condition; /* in which the token began */
    bool after_newline, starts_token;
    unsigned char own_byte; /* if the token is one byte that is returned as itself; or 0 */
    Outcome outcome;        /* if the token ends here; its condition is never SAME_CONDITION */
} LoopState;

/* The first states are the entries, one for each start of the automaton and in that order. Every
 * transition from an entry starts a token, and a token that ends in one is deferred. */
typedef struct {
    ARRAY(LoopState) states;
    U32Array targets; /* a row for each state, with a cell for each class */
    ByteClasses classes;
    uint32_t entry_count;
    bool has_line_starts;
} Loop;

/* False if the loop would have more than `max_cells` cells. */
bool close_loop(Arena *arena, const LoopRequest *request, Loop *loop);

static inline StateId *loop_row(const Loop *loop, StateId state)
{
    return loop->targets.items + (size_t) state * loop->classes.count;
}

static inline StateId loop_entry(const Loop *loop, uint32_t condition, bool at_line_start)
{
    return loop->has_line_starts ? 2 * condition + at_line_start : condition;
}

#endif

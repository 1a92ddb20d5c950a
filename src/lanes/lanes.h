/* The plan for yylex_many: one table that steps through a text without a branch, so that a scanner
 * can run it over several parts of the text at once. Those are the lanes of docs/lanes.md.
 *
 * Rules with plain actions become data. The automaton is closed into a loop (loop.h), taught to
 * recover from wrong guesses (quotes.h), and minimized and encoded (loop_tables.h). */
#ifndef MINLEX_LANES_LANES_H
#define MINLEX_LANES_LANES_H

#include "code/plain_actions.h"
#include "lanes/loop_tables.h"
#include "lexer/lexer.h"
#include "shortcuts/words.h"

/* Whether a spec gets lanes, and if not, why. */
typedef enum {
    LANES_NOT_ASKED, /* they are for slice scanners */
    LANES_PLANNED,
    LANES_NOT_FAST,    /* and only in fast mode */
    LANES_HOOKED,      /* a hook or the debugging trace has to see every match */
    LANES_PROLOGUE,    /* code at the start of yylex has to run for every token */
    LANES_IN_CONTEXT,  /* what an action means depends on the code round it */
    LANES_LOOK_AROUND, /* a pattern has assertions, which the loop does not follow */
    LANES_NO_RETURNS,  /* no rule just returns a constant */
    LANES_TOO_LARGE,
} LaneVerdict;

typedef struct {
    uint32_t states;
    size_t bytes; /* on a machine with 64-bit pointers */
} LaneSize;

typedef struct {
    LaneVerdict verdict; /* the rest is filled in only for LANES_PLANNED */

    /* If keywords are looked up, its yields go on past the states with one for each case. */
    EncodedLoop loop;
    bool looks_up_keywords, returns_first_bytes;

    /* What the user's compiler has to confirm. */
    ARRAY(Str) constants; /* literals and names, by yield from FIRST_CONSTANT_YIELD */
    U32Array begun;       /* the conditions that plain actions begin */
    Names assumed_no_macros;

    uint32_t served_rules;
    LaneSize unminimized, minimal;
} Lanes;

/* `vocabulary` is that of the lexer's merged automaton. */
Lanes plan_lanes(Arena *arena, const Lexer *lexer, const Vocabulary *vocabulary);

#endif

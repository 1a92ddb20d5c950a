/* The part of an automaton that is written as code, in front of its tables. Each state becomes a
 * block of tests and jumps, as in Bumbulis and Cowan's "RE2C: a more versatile scanner generator".
 *
 * States are taken in order of how often text is likely to reach them for each byte of code, until
 * the budget is spent. Whatever they do not cover is left to the tables, which can take a match
 * from its start or from any state.
 *
 *     "="|"=="    The start jumps on `=` to a state, which tests for a second `=`. If the budget
 *                 does not reach to the state behind that, the arc restarts the match instead.
 *
 * words.h has the criterion for a word, transitions.h those for loops, and selection.h ranks. */
#ifndef MINLEX_SHORTCUTS_SHORTCUTS_H
#define MINLEX_SHORTCUTS_SHORTCUTS_H

#include "shortcuts/byte_tests.h"
#include "shortcuts/words.h"

typedef uint32_t BlockId;
enum { RESTART = 0 }; /* the block that leaves the whole match to the tables */

typedef enum {
    BLOCK_RESTART,
    BLOCK_STUCK,  /* No transition is left and the state does not accept, so the tables back up. */
    BLOCK_START,  /* It branches on the first byte. */
    BLOCK_STATE,  /* It takes the byte that led to it, runs through its loop, and branches. */
    BLOCK_WORD,   /* It does the same for a Word, which it then looks up. */
    BLOCK_RESUME, /* It takes the byte, and goes on in the tables. */
    BLOCK_ACCEPT, /* It ends the match, unless the next byte is NUL. */
} BlockKind;

typedef enum {
    LOOP_NONE,
    LOOP_BY_BYTE,
    LOOP_BY_VECTOR,
    LOOP_OF_BLANKS, /* mostly one byte, and otherwise an indentation: one step, and then vectors */
} LoopKind;

/* No branch is taken on NUL, which may be the end of the buffer, except to end or restart. */
typedef struct {
    ByteSet bytes;
    BlockId target;
} Branch;

typedef struct {
    BlockKind kind;
    StateId state;     /* of START, STATE and RESUME */
    Label label;       /* of ACCEPT, and of a WORD that is no keyword */
    LexiconId lexicon; /* of a WORD: where to look it up before `otherwise` */
    bool is_inlined;   /* of ACCEPT: it makes its own token, and goes straight to the action */
    LoopKind loop;
    ByteSet looping;
    ARRAY(Branch) branches; /* the likeliest first */
    BlockId otherwise;
    bool is_switch;       /* The branches are too many to test in turn. */
    BlockId after_letter; /* of a switch: where every letter goes by a test before it, or RESTART */
} Block;

typedef struct {
    ARRAY(Block) blocks;
    const BlockId *entries; /* by start */
    uint32_t start_count;
    size_t code_bytes; /* estimated */
    ARRAY(Miss) misses;
} Shortcuts;

typedef struct {
    size_t budget;      /* in bytes of machine code */
    double least_worth; /* the share of matches that a byte of code must serve */
    uint32_t start_count;
    const double *start_weights; /* by start: how many matches begin there, next to the first */
    /* By label, below the first marker: what a copy of the end of a match saves, next to what a
     * state as code does. 0 if there can be none. */
    const double *inlining_gains;
} ShortcutRequest;

Shortcuts plan_shortcuts(Arena *arena, const Vocabulary *vocabulary,
                         const ShortcutRequest *request);

#endif

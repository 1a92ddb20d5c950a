/* Every estimate that the shortcuts rest on. They rank the ways to match a token, all of which are
 * right, so a poor estimate costs time or room and never changes a token. */
#ifndef MINLEX_SHORTCUTS_ESTIMATES_H
#define MINLEX_SHORTCUTS_ESTIMATES_H

#include "regex/byte_set.h"

/* The measured chance that a branch in source text meets one of these bytes. No byte's is 0. */
double frequency_of(const ByteSet *bytes);

/* A word saves a step for each of its bytes, and this is their mean number in the same text. */
#define WORD_GAIN 6

/* The rest is judgement, not measurement. These are bytes of x86-64 code, with its constants. */
enum {
    STATE_SIZE = 18,
    RANGE_TEST_SIZE = 9,
    SWITCH_SIZE = 24 + 4 * 128, /* with a jump table for ASCII */
    VECTOR_LOOP_SIZE = 48,
    VECTOR_RANGE_TEST_SIZE = 40,
    LOOK_UP_SIZE = 130,
    INLINED_ACCEPT_SIZE = 52,
};

/* These are bytes of tables. A keyword also takes its text. */
enum { TABLE_STATE_SIZE = 8, KEYWORD_SIZE = 4 };

/* What a block saves, in steps through the tables, where a state that ends a token saves 1. A start
 * or a sigil saves little itself, and stands for the blocks behind it. A state in mid-token saves
 * nothing unless those after it have code too. */
#define START_GAIN 2
#define LOOP_GAIN 1.5
#define MID_TOKEN_GAIN 0.25

/* A jump to an action saves 1 too, but less if a table of returns would spare it the switch anyway.
 */
#define TABLED_RETURN_GAIN 0.5

/* A block must save this much in a match for each byte of its code, even if the budget has room. */
#define DEFAULT_LEAST_WORTH 2e-5
#define FAST_LEAST_WORTH 2e-7

/* How many matches begin at the start of a line for each one elsewhere, and how many in all other
 * start conditions for each one in the first. */
#define LINE_START_WEIGHT 0.15
#define OTHER_CONDITIONS_WEIGHT 0.15

/* Code leaves a word to the tables when one of a few bytes follows it, up to this frequency. */
#define RARE_ENOUGH_TO_RESTART 0.03

/* The bytes of a token go together, so a match goes on more often than their frequencies say. */
#define EXTRA_CHANCE_TO_GO_ON 0.06

#endif

/* The minimal form of a loop, as the arrays that runtime/slice/lanes.h reads. */
#ifndef MINLEX_LANES_LOOP_TABLES_H
#define MINLEX_LANES_LOOP_TABLES_H

#include "lanes/loop.h"
#include "tables/tables.h"

/* The loop as a DFA whose labels tell apart just what the scanner can. */
typedef struct {
    ByteDfa automaton;
    const LoopState *meanings; /* by label; only `starts_token` and `outcome` count */
} LabelledLoop;

typedef struct {
    uint32_t state_count;
    Tables tables;
    U32Array yields; /* by the state's number in the tables */
} EncodedLoop;

LabelledLoop label_loop(Arena *arena, const Loop *loop);
LabelledLoop minimize_loop(Arena *arena, const LabelledLoop *loop);

/* Rows take 512 bytes for each state, and save a load for each byte of text. */
EncodedLoop encode_loop(Arena *arena, const LabelledLoop *loop, bool has_rows);

#endif

/* Where each byte leads from a block, how its loop is run, and what that costs as code.
 *
 * A state's loop is the set of bytes on which it stays, and is run in the first way that applies:
 *
 *     by vector   a word's letters, or 26 bytes or more in at most 12 ranges      [^"\\]*
 *     as blanks   fewer than 26 bytes in at most 4 ranges, one of them the space  [ \t]+
 *     by byte     any other, since runs of few kinds of byte are short            [0-9]+
 */
#ifndef MINLEX_SHORTCUTS_TRANSITIONS_H
#define MINLEX_SHORTCUTS_TRANSITIONS_H

#include "shortcuts/shortcuts.h"

/* Names a block, whether or not it gets code. */
typedef struct {
    BlockKind kind;
    uint32_t id; /* a start's index, a state, a word's index or a label */
} BlockKey;

static inline bool is_dead_end(BlockKey key)
{
    return key.kind == BLOCK_RESTART || key.kind == BLOCK_STUCK;
}

/* All the transitions from one block to another. */
typedef struct {
    ByteSet bytes;
    BlockKey target;
    double frequency;
} Arc;

/* Each byte is in the loop or in one arc. */
typedef struct {
    ARRAY(Arc) arcs;
    LoopKind loop;
    ByteSet looping;
} Transitions;

/* The tables take a whole UTF-8 character at once, and so do better than code on such an arc. */
static inline bool is_beyond_ascii(const Arc *arc)
{
    return arc->target.kind == BLOCK_STATE && byte_set_next(&arc->bytes, 0) >= UTF8_FIRST_TAIL;
}

void add_to_arc(Arena *arena, Transitions *transitions, BlockKey target, const ByteSet *bytes);

/* `block` is a START, a STATE or a WORD. */
Transitions transitions_of(Arena *arena, const Vocabulary *vocabulary, BlockKey block);

/* The same as `own`, but that it passes to `fallback` every byte on which the two agree. */
Transitions with_fallback(Arena *arena, const Transitions *own, const Transitions *of_fallback,
                          BlockKey fallback);

/* An estimate, in bytes of machine code. */
size_t code_size_of(Arena *arena, const Transitions *transitions);

/* Past this many comparisons, a switch is quicker. */
enum { MAX_RANGES_IN_TURN = 7 };

#endif

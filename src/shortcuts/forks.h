/* Where each byte leads from a start or a state, and what that costs as code. */
#ifndef MINLEX_SHORTCUTS_FORKS_H
#define MINLEX_SHORTCUTS_FORKS_H

#include "shortcuts/shortcuts.h"

/* Anything that code could be written for. */
typedef struct {
    BlockKind kind;
    uint32_t subject; /* a start's index, a state, a word's index or a label */
} Spot;

static inline bool is_dead_end(Spot spot)
{
    return spot.kind == BLOCK_RESTART || spot.kind == BLOCK_STUCK;
}

static inline bool same_spot(Spot a, Spot b)
{
    return a.kind == b.kind && a.subject == b.subject;
}

typedef struct {
    ByteSet bytes;
    Spot spot;
    double share; /* of text */
} Way;

/* The ways and the loop hold each byte once. */
typedef struct {
    ARRAY(Way) ways;
    LoopKind loop;
    ByteSet looping;
} Fork;

/* The tables take a whole UTF-8 character at once, and so do better than code with these. */
static inline bool is_beyond_ascii(const Way *way)
{
    return way->spot.kind == BLOCK_STATE && byte_set_next(&way->bytes, 0) >= UTF8_FIRST_TAIL;
}

/* Adds the bytes to the way to that spot. */
void fork_add(Arena *arena, Fork *fork, Spot spot, const ByteSet *bytes);

/* Of a START, a STATE or a WORD. */
Fork fork_at(Arena *arena, const Vocabulary *vocabulary, Spot spot);

/* The same with a way to `model` for all the bytes on which the two agree. */
Fork fork_beside(Arena *arena, const Fork *fork, const Fork *model_fork, Spot model);

/* An estimate in bytes of machine code, with its constants and jump tables. */
size_t fork_cost(Arena *arena, const Fork *fork);

/* Past this many comparisons, a switch is quicker. */
enum { MAX_RANGES_IN_TURN = 7 };

#endif

/* A tagged DFA: it reads a match once, and its steps move offsets between registers. At the end,
 * register t holds the offset of tag t in the parse that a backtracking matcher would find first.
 */
#ifndef MINLEX_CAPTURES_TAGGER_H
#define MINLEX_CAPTURES_TAGGER_H

#include "automata/byte_classes.h"
#include "captures/layout.h"

typedef uint32_t Register;
typedef uint32_t MovesId;

#define HERE UINT32_MAX   /* as a source: the offset of the byte being read, or of the end */
#define NO_END UINT32_MAX /* in place of a MovesId */
enum { NO_MOVES = 0 };

typedef struct {
    Register to, from;
} Move;

/* They all happen at once. */
typedef struct {
    const Move *items;
    size_t count;
} Moves;

typedef struct {
    StateId target; /* NO_STATE if no match has this byte here */
    MovesId moves;
} Transit;

/* State 0 is the start, with every register unset. */
typedef struct {
    ByteClasses classes;
    uint32_t state_count, register_count;
    Transit *transits; /* by state, a row with one for each class */
    MovesId *at_end;   /* by state; NO_END if no match ends there */
    const Moves *moves;
} Tagger;

static inline Transit *tagger_row(const Tagger *tagger, StateId state)
{
    return tagger->transits + (size_t) state * tagger->classes.count;
}

static inline Transit tagger_step(const Tagger *tagger, StateId state, unsigned char byte)
{
    return tagger_row(tagger, state)[tagger->classes.of_byte[byte]];
}

/* Returns false if it outgrows the limits that go with `max_states`. */
bool build_tagger(Arena *arena, const Regex *regex, const CaptureLayout *layout,
                  uint32_t max_states, Tagger *tagger);

/* `spare` has room for a value of each register. */
void apply_moves(Moves moves, uint32_t here, uint32_t *values, uint32_t *spare);

#endif

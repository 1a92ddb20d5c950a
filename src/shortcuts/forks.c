#include "shortcuts/forks.h"

#include "shortcuts/spelling.h"

#include <string.h>

enum {
    RANGE_COST = 9,
    SWITCH_COST = 24,
    JUMP_TABLE_COST = 4 * 128,
    VECTOR_LOOP_COST = 48,
    VECTOR_RANGE_COST = 40,
    /* Runs of few kinds of byte, such as digits, are short. */
    MIN_BYTES_FOR_VECTORS = 26,
    MAX_BLANK_RANGES = 4,
};

void fork_add(Arena *arena, Fork *fork, Spot spot, const ByteSet *bytes)
{
    const double share = share_of_text(bytes);
    if (share == 0)
        return;
    for (Way *way = fork->ways.items; way < END(fork->ways); way++) {
        if (same_spot(way->spot, spot)) {
            way->bytes = byte_set_union(&way->bytes, bytes);
            way->share += share;
            return;
        }
    }
    PUSH(arena, fork->ways, (Way){*bytes, spot, share});
}

static LoopKind loop_kind(Arena *arena, const ByteSet *looping)
{
    const unsigned count = byte_set_count(looping);
    if (count == 0)
        return LOOP_NONE;
    const size_t ranges = test_for(arena, looping).ranges.count;
    if (count >= MIN_BYTES_FOR_VECTORS)
        return ranges <= MAX_WORD_RANGES ? LOOP_BY_VECTOR : LOOP_BY_BYTE;
    return byte_set_has(looping, ' ') && ranges <= MAX_BLANK_RANGES ? LOOP_OF_BLANKS : LOOP_BY_BYTE;
}

/* After an opening quote, say, a state may go on just as its loop does, and differ only by
 * accepting. Code can enter that loop at once, since a match that ends in it is restarted anyway.
 */
static StateId loop_like(const ByteDfa *automaton, StateId state)
{
    const Dfa *dfa = &automaton->dfa;
    const size_t count = (size_t) (dfa_edges_end(dfa, state) - dfa_edges(dfa, state));
    const StateId loop = byte_dfa_step(automaton, state, 'z'); /* which any wide loop takes */
    const bool is_like =
        loop != NO_STATE && dfa->labels[loop] == NO_LABEL &&
        dfa_edges(dfa, loop) + count == dfa_edges_end(dfa, loop) &&
        memcmp(dfa_edges(dfa, loop), dfa_edges(dfa, state), count * sizeof(Edge)) == 0;
    return is_like ? loop : state;
}

static Spot spot_after(const Vocabulary *vocabulary, Spot from, StateId state, unsigned byte)
{
    const ByteDfa *automaton = &vocabulary->automaton;
    const U32Array *words = from.kind == BLOCK_START ? &vocabulary->words_at[from.subject] : NULL;
    for (size_t i = 0; words && i < words->count; i++)
        if (byte_set_has(&vocabulary->words.items[words->items[i]].first_bytes, byte))
            return (Spot){BLOCK_WORD, words->items[i]};

    const Word *word = from.kind == BLOCK_WORD ? &vocabulary->words.items[from.subject] : NULL;
    if (word && byte_set_has(&word->leads_on, byte))
        return (Spot){BLOCK_RESTART, 0};

    const StateId target = byte ? byte_dfa_step(automaton, state, (uint8_t) byte) : NO_STATE;
    const Label label = word ? word->label : automaton->dfa.labels[state];
    if (target != NO_STATE)
        return (Spot){BLOCK_STATE, loop_like(automaton, target)};
    if (from.kind == BLOCK_START)
        return (Spot){BLOCK_RESTART, 0};
    return (Spot){label == NO_LABEL ? BLOCK_STUCK : BLOCK_ACCEPT, label};
}

Fork fork_at(Arena *arena, const Vocabulary *vocabulary, Spot spot)
{
    const ByteDfa *automaton = &vocabulary->automaton;
    const StateId state = spot.kind == BLOCK_START  ? automaton->dfa.starts[spot.subject]
                          : spot.kind == BLOCK_WORD ? vocabulary->words.items[spot.subject].state
                                                    : spot.subject;
    Fork fork = {0};
    if (spot.kind != BLOCK_START) {
        fork.looping = looping_bytes(automaton, state);
        fork.loop = spot.kind == BLOCK_WORD ? LOOP_BY_VECTOR : loop_kind(arena, &fork.looping);
    }

    /* Neighbours mostly go the same way, so they are added a run at a time. */
    ByteSet run = byte_set_range(0, 0);
    Spot current = spot_after(vocabulary, spot, state, 0);
    for (unsigned byte = 1; byte < BYTE_COUNT; byte++) {
        if (byte_set_has(&fork.looping, byte))
            continue;
        const Spot next = spot_after(vocabulary, spot, state, byte);
        if (!same_spot(next, current)) {
            fork_add(arena, &fork, current, &run);
            run = (ByteSet){{0}};
            current = next;
        }
        byte_set_add(&run, byte);
    }
    fork_add(arena, &fork, current, &run);
    return fork;
}

Fork fork_beside(Arena *arena, const Fork *fork, const Fork *model_fork, Spot model)
{
    Fork result = {0};
    for (const Way *way = fork->ways.items; way < END(fork->ways); way++) {
        ByteSet theirs = {{0}};
        for (const Way *other = model_fork->ways.items; other < END(model_fork->ways); other++)
            theirs = same_spot(way->spot, other->spot) ? other->bytes : theirs;
        const ByteSet shared = byte_set_intersection(&way->bytes, &theirs);
        theirs = byte_set_complement(theirs);
        const ByteSet own = byte_set_intersection(&way->bytes, &theirs);
        fork_add(arena, &result, model, &shared);
        fork_add(arena, &result, way->spot, &own);
    }
    return result;
}

size_t fork_cost(Arena *arena, const Fork *fork)
{
    const size_t loop_ranges = fork->loop ? test_for(arena, &fork->looping).ranges.count : 0;
    size_t ranges = 0;
    size_t most = 0; /* the way that is left when the others have been tested for */
    for (const Way *way = fork->ways.items; way < END(fork->ways); way++) {
        const size_t count = test_for(arena, &way->bytes).ranges.count;
        ranges += count;
        most = count > most ? count : most;
    }
    ranges -= most;
    return (ranges > MAX_RANGES_IN_TURN ? SWITCH_COST + JUMP_TABLE_COST : ranges * RANGE_COST) +
           (fork->loop > LOOP_BY_BYTE ? VECTOR_LOOP_COST + loop_ranges * VECTOR_RANGE_COST
                                      : loop_ranges * RANGE_COST);
}

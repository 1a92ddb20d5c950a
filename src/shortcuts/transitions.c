#include "shortcuts/transitions.h"

#include "shortcuts/convergence.h"
#include "shortcuts/estimates.h"

#include <string.h>

enum { MIN_VECTOR_BYTES = 26, MAX_BLANK_RANGES = 4 };

static bool is_same_block(BlockKey a, BlockKey b)
{
    return a.kind == b.kind && a.id == b.id;
}

static Arc *arc_to(const Transitions *transitions, BlockKey target)
{
    for (Arc *arc = transitions->arcs.items; arc < END(transitions->arcs); arc++)
        if (is_same_block(arc->target, target))
            return arc;
    return NULL;
}

void add_to_arc(Arena *arena, Transitions *transitions, BlockKey target, const ByteSet *bytes)
{
    const double frequency = frequency_of(bytes);
    Arc *arc = arc_to(transitions, target);
    if (arc) {
        byte_set_add_all(&arc->bytes, bytes);
        arc->frequency += frequency;
    } else if (frequency > 0) {
        PUSH(arena, transitions->arcs, (Arc){*bytes, target, frequency});
    }
}

static LoopKind loop_kind(Arena *arena, const ByteSet *looping)
{
    const unsigned count = byte_set_count(looping);
    if (count == 0)
        return LOOP_NONE;
    const size_t ranges = test_for(arena, looping).ranges.count;
    if (count >= MIN_VECTOR_BYTES)
        return ranges <= MAX_WORD_RANGES ? LOOP_BY_VECTOR : LOOP_BY_BYTE;
    return byte_set_has(looping, ' ') && ranges <= MAX_BLANK_RANGES ? LOOP_OF_BLANKS : LOOP_BY_BYTE;
}

/* After an opening quote, say, a state may have the same transitions as the loop that follows it,
 * and differ only in that it accepts. Code can enter that loop at once, since a match that ends in
 * the loop is restarted anyway. */
static StateId skip_to_loop(const Dfa *dfa, StateId state)
{
    const Edge *edges = dfa_edges(dfa, state);
    const size_t count = (size_t) (dfa_edges_end(dfa, state) - edges);
    for (size_t i = 0; i < count; i++) {
        const StateId next = edges[i].target;
        if (dfa->labels[next] == NO_LABEL &&
            (size_t) (dfa_edges_end(dfa, next) - dfa_edges(dfa, next)) == count &&
            dfa_edges(dfa, next)[i].target == next &&
            memcmp(dfa_edges(dfa, next), edges, count * sizeof *edges) == 0)
            return next;
    }
    return state;
}

static void add_run(Arena *arena, Transitions *transitions, const Dfa *dfa, BlockKey target,
                    const ByteSet *run)
{
    if (target.kind == BLOCK_STATE)
        target.id = skip_to_loop(dfa, target.id);
    add_to_arc(arena, transitions, target, run);
}

static BlockKey successor(const Vocabulary *vocabulary, BlockKey from, StateId state, unsigned byte)
{
    const ByteDfa *automaton = &vocabulary->automaton;
    const Word *word = from.kind == BLOCK_WORD ? &vocabulary->words.items[from.id] : NULL;
    if (word && byte_set_has(&word->leads_on, byte))
        return (BlockKey){BLOCK_RESTART, 0};

    const StateId target = byte ? byte_dfa_step(automaton, state, (uint8_t) byte) : NO_STATE;
    const Label label = word ? word->label : automaton->dfa.labels[state];
    if (target != NO_STATE && vocabulary->roles[target].word != NO_WORD)
        return (BlockKey){BLOCK_WORD, vocabulary->roles[target].word};
    if (target != NO_STATE)
        return (BlockKey){BLOCK_STATE, target};
    if (from.kind == BLOCK_START)
        return (BlockKey){BLOCK_RESTART, 0};
    return (BlockKey){label == NO_LABEL ? BLOCK_STUCK : BLOCK_ACCEPT, label};
}

Transitions transitions_of(Arena *arena, const Vocabulary *vocabulary, BlockKey block)
{
    const ByteDfa *automaton = &vocabulary->automaton;
    const StateId state = block.kind == BLOCK_START  ? automaton->dfa.starts[block.id]
                          : block.kind == BLOCK_WORD ? vocabulary->words.items[block.id].state
                                                     : block.id;
    Transitions result = {0};
    if (block.kind != BLOCK_START) {
        result.looping = looping_bytes(automaton, state);
        result.loop = block.kind == BLOCK_WORD ? LOOP_BY_VECTOR : loop_kind(arena, &result.looping);
    }

    /* Neighbouring bytes mostly have the same successor, so they are added a run at a time. */
    const uint8_t *class_of = automaton->classes.of_byte;
    ByteSet run = byte_set_range(0, 0);
    BlockKey current = successor(vocabulary, block, state, 0);
    for (unsigned byte = 1; byte < BYTE_COUNT; byte++) {
        if (byte_set_has(&result.looping, byte))
            continue;
        const bool is_like_last =
            byte > 1 && block.kind != BLOCK_WORD && class_of[byte] == class_of[byte - 1];
        const BlockKey next = is_like_last ? current : successor(vocabulary, block, state, byte);
        if (!is_same_block(next, current)) {
            add_run(arena, &result, &automaton->dfa, current, &run);
            run = (ByteSet){{0}};
            current = next;
        }
        byte_set_add(&run, byte);
    }
    add_run(arena, &result, &automaton->dfa, current, &run);
    return result;
}

Transitions with_fallback(Arena *arena, const Transitions *own, const Transitions *of_fallback,
                          BlockKey fallback)
{
    Transitions result = {0};
    for (const Arc *arc = own->arcs.items; arc < END(own->arcs); arc++) {
        const Arc *theirs = arc_to(of_fallback, arc->target);
        const ByteSet agreeing = theirs ? theirs->bytes : (ByteSet){{0}};
        const ByteSet differing = byte_set_complement(agreeing);
        const ByteSet passed = byte_set_intersection(&arc->bytes, &agreeing);
        const ByteSet kept = byte_set_intersection(&arc->bytes, &differing);
        add_to_arc(arena, &result, fallback, &passed);
        add_to_arc(arena, &result, arc->target, &kept);
    }
    return result;
}

size_t code_size_of(Arena *arena, const Transitions *transitions)
{
    const size_t loop_ranges =
        transitions->loop ? test_for(arena, &transitions->looping).ranges.count : 0;
    size_t ranges = 0;
    size_t most = 0; /* The arc with the most ranges is the default, and needs no test. */
    for (const Arc *arc = transitions->arcs.items; arc < END(transitions->arcs); arc++) {
        const size_t count = test_for(arena, &arc->bytes).ranges.count;
        ranges += count;
        most = count > most ? count : most;
    }
    ranges -= most;
    return STATE_SIZE + (ranges > MAX_RANGES_IN_TURN ? SWITCH_SIZE : ranges * RANGE_TEST_SIZE) +
           (transitions->loop > LOOP_BY_BYTE
                ? VECTOR_LOOP_SIZE + loop_ranges * VECTOR_RANGE_TEST_SIZE
                : loop_ranges * RANGE_TEST_SIZE);
}

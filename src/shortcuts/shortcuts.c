/* Turns the chosen spots into blocks, and every way out of them into one to the tables. */
#include "shortcuts/selection.h"

#include <stdlib.h>

typedef struct {
    Arena *arena;
    const Vocabulary *vocabulary;
    const ShortcutRequest *request;
    const Selection *selection;
    Interner spots; /* numbers the blocks */
} Builder;

static BlockId block_at(Builder *builder, Spot spot)
{
    return intern(&builder->spots, bytes_of(&spot, sizeof spot));
}

/* Little is lost by starting a short match again, and that takes no code. */
static Spot stand_in(const Builder *builder, const Candidate *from, const Way *way)
{
    const Spot spot = way->spot;
    if (spot.kind == BLOCK_ACCEPT || spot.kind == BLOCK_STUCK ||
        chosen_at(builder->selection, spot))
        return spot;
    if (spot.kind != BLOCK_STATE || !from->is_deep || is_beyond_ascii(way))
        return (Spot){BLOCK_RESTART, 0};
    /* The tables cannot go on from a state that has no row, and its block is as short. */
    return dfa_has_edges(&builder->vocabulary->automaton.dfa, spot.subject)
               ? (Spot){BLOCK_RESUME, spot.subject}
               : spot;
}

static int likelier_first(const void *one, const void *other)
{
    const Way *a = one;
    const Way *b = other;
    if (a->share != b->share)
        return a->share < b->share ? 1 : -1;
    return a->spot.kind != b->spot.kind
               ? (int) a->spot.kind - (int) b->spot.kind
               : (a->spot.subject > b->spot.subject) - (a->spot.subject < b->spot.subject);
}

/* The way that is not tested for: the end of the match, or else the one that would lengthen a jump
 * table, or else the hardest to test. */
static const Way *last_way(Arena *arena, const Fork *fork)
{
    const Way *highest = NULL;
    const Way *hardest = NULL;
    size_t most = 0;
    size_t total = 0;
    for (const Way *way = fork->ways.items; way < END(fork->ways); way++) {
        const size_t ranges = test_for(arena, &way->bytes).ranges.count;
        if (way->spot.kind == BLOCK_ACCEPT)
            return way;
        highest = byte_set_has(&way->bytes, BYTE_COUNT - 1) ? way : highest;
        hardest = ranges >= most ? way : hardest;
        most = ranges >= most ? ranges : most;
        total += ranges;
    }
    return highest && total - most > MAX_RANGES_IN_TURN ? highest : hardest;
}

static void add_branches(Builder *builder, Block *block, const Candidate *candidate)
{
    Arena *arena = builder->arena;
    Fork fork = {0};
    RESERVE(arena, fork.ways, candidate->fork.ways.count);
    for (const Way *way = candidate->fork.ways.items; way < END(candidate->fork.ways); way++)
        fork_add(arena, &fork, stand_in(builder, candidate, way), &way->bytes);
    block->loop = candidate->fork.loop;
    block->looping = candidate->fork.looping;
    qsort(fork.ways.items, fork.ways.count, sizeof(Way), likelier_first);

    const Way *last = last_way(arena, &fork);
    if (last->spot.kind != BLOCK_ACCEPT)
        block->lexicon = NO_LEXICON;
    for (const Way *way = fork.ways.items; way < END(fork.ways); way++)
        if (way != last)
            PUSH(arena, block->branches, (Branch){way->bytes, block_at(builder, way->spot)});
    block->otherwise = block_at(builder, last->spot);
}

static Block build_block(Builder *builder, Spot spot)
{
    const Candidate *candidate = chosen_at(builder->selection, spot);
    Block block = {.kind = spot.kind, .lexicon = NO_LEXICON};
    switch (spot.kind) {
    case BLOCK_RESTART:
    case BLOCK_STUCK:
        return block;
    case BLOCK_ACCEPT:
        block.label = spot.subject;
        if (block.label < builder->vocabulary->first_marker &&
            builder->request->inlining_gains[block.label] > 0)
            block.inlining = candidate ? INLINE_CHOSEN : INLINE_POSSIBLE;
        return block;
    case BLOCK_WORD:
        block.label = builder->vocabulary->words.items[spot.subject].label;
        block.lexicon = builder->vocabulary->words.items[spot.subject].lexicon;
        break;
    case BLOCK_START:
        block.state = builder->vocabulary->automaton.dfa.starts[spot.subject];
        break;
    case BLOCK_STATE:
    case BLOCK_RESUME:
        block.state = spot.subject;
        break;
    }
    if (candidate)
        add_branches(builder, &block, candidate);
    else if (spot.kind == BLOCK_STATE)
        block.otherwise = block_at(
            builder, (Spot){BLOCK_ACCEPT, builder->vocabulary->automaton.dfa.labels[block.state]});
    return block;
}

/* A start from which nothing was chosen would only delay the tables. */
static bool leads_anywhere(const Selection *selection, const Candidate *start)
{
    for (const Way *way = start->fork.ways.items; way < END(start->fork.ways); way++)
        if (chosen_at(selection, way->spot))
            return true;
    return false;
}

static void note_misses(Builder *builder, Shortcuts *shortcuts)
{
    const Vocabulary *vocabulary = builder->vocabulary;
    bool *is_noted = NEW_ARRAY(builder->arena, bool, vocabulary->words.count);
    for (size_t i = 0; i < vocabulary->misses.count; i++)
        PUSH(builder->arena, shortcuts->misses, vocabulary->misses.items[i]);
    for (uint32_t start = 0; start < shortcuts->start_count; start++) {
        const U32Array *words = &vocabulary->words_at[start];
        for (size_t i = 0; i < words->count; i++) {
            const uint32_t word = words->items[i];
            if (!is_noted[word] && !chosen_at(builder->selection, (Spot){BLOCK_WORD, word}))
                PUSH(builder->arena, shortcuts->misses,
                     (Miss){start, vocabulary->words.items[word].label, WORDS_OUT_OF_BUDGET});
            is_noted[word] = true;
        }
    }
}

Shortcuts plan_shortcuts(Arena *arena, const Vocabulary *vocabulary, const ShortcutRequest *request)
{
    const Selection selection = select_spots(arena, vocabulary, request);
    Builder builder = {arena, vocabulary, request, &selection, {.arena = arena}};
    BlockId *entries = NEW_ARRAY(arena, BlockId, request->start_count);
    Shortcuts shortcuts = {.entries = entries,
                           .start_count = request->start_count,
                           .code_bytes = selection.code_bytes};

    block_at(&builder, (Spot){BLOCK_RESTART, 0});
    for (uint32_t start = 0; start < request->start_count; start++) {
        const Candidate *candidate =
            chosen_at(&selection, (Spot){BLOCK_START, selection.first_start[start]});
        if (candidate && leads_anywhere(&selection, candidate))
            entries[start] = block_at(&builder, candidate->spot);
    }
    for (BlockId id = 0; id < builder.spots.keys.count; id++) {
        const Block block = build_block(
            &builder, *(const Spot *) (const void *) builder.spots.keys.items[id].bytes);
        PUSH(arena, shortcuts.blocks, block);
    }
    note_misses(&builder, &shortcuts);
    return shortcuts;
}

bool wants_switch(Arena *arena, const Block *block)
{
    size_t ranges = 0;
    for (const Branch *branch = block->branches.items; branch < END(block->branches); branch++)
        ranges += test_for(arena, &branch->bytes).ranges.count;
    return ranges > MAX_RANGES_IN_TURN;
}

/* Makes blocks of the chosen candidates. An arc to any other leaves for the tables. */
#include "shortcuts/selection.h"

#include <stdlib.h>

typedef struct {
    Arena *arena;
    const Vocabulary *vocabulary;
    const ShortcutRequest *request;
    const Selection *selection;
    Interner keys; /* numbers the blocks */
} Builder;

static BlockId block_at(Builder *builder, BlockKey key)
{
    return intern(&builder->keys, bytes_of(&key, sizeof key));
}

/* A short match restarts in the tables, which takes no code. A long one resumes there. */
static BlockKey block_or_exit(const Builder *builder, const Candidate *from, const Arc *arc)
{
    const BlockKey key = arc->target;
    if (key.kind == BLOCK_ACCEPT || key.kind == BLOCK_STUCK || chosen_at(builder->selection, key))
        return key;
    if (key.kind != BLOCK_STATE || !from->follows_long_loop || is_beyond_ascii(arc))
        return (BlockKey){BLOCK_RESTART, 0};
    /* The tables cannot go on from a state that has no row, and its block is as short. */
    const Dfa *dfa = &builder->vocabulary->automaton.dfa;
    if (dfa_has_edges(dfa, key.id))
        return (BlockKey){BLOCK_RESUME, key.id};
    return dfa->labels[key.id] != NO_LABEL ? key : (BlockKey){BLOCK_RESTART, 0};
}

static int likelier_first(const void *one, const void *other)
{
    const Arc *a = one;
    const Arc *b = other;
    if (a->frequency != b->frequency)
        return a->frequency < b->frequency ? 1 : -1;
    return a->target.kind != b->target.kind
               ? (int) a->target.kind - (int) b->target.kind
               : (a->target.id > b->target.id) - (a->target.id < b->target.id);
}

/* One arc needs no test. It is the end of the match, or else the arc that would lengthen a jump
 * table, or else the one with the most ranges. */
static const Arc *default_arc(Arena *arena, const Transitions *transitions)
{
    const Arc *highest = NULL;
    const Arc *hardest = NULL;
    size_t most = 0;
    size_t total = 0;
    for (const Arc *arc = transitions->arcs.items; arc < END(transitions->arcs); arc++) {
        const size_t ranges = test_for(arena, &arc->bytes).ranges.count;
        if (arc->target.kind == BLOCK_ACCEPT)
            return arc;
        highest = byte_set_has(&arc->bytes, BYTE_COUNT - 1) ? arc : highest;
        hardest = ranges >= most ? arc : hardest;
        most = ranges >= most ? ranges : most;
        total += ranges;
    }
    return highest && total - most > MAX_RANGES_IN_TURN ? highest : hardest;
}

static BlockId target_of(const Block *block, unsigned byte)
{
    for (const Branch *branch = block->branches.items; branch < END(block->branches); branch++)
        if (byte_set_has(&branch->bytes, byte))
            return branch->target;
    return block->otherwise;
}

/* Letters are so common that a test for them pays before a jump, unless it skips a look-up. */
static void choose_dispatch(Arena *arena, Block *block)
{
    size_t ranges = 0;
    for (const Branch *branch = block->branches.items; branch < END(block->branches); branch++)
        ranges += test_for(arena, &branch->bytes).ranges.count;
    block->is_switch = ranges > MAX_RANGES_IN_TURN;
    if (!block->is_switch || block->lexicon != NO_LEXICON)
        return;
    block->after_letter = target_of(block, 'a');
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        if (is_alphabetic(byte) && target_of(block, byte) != block->after_letter)
            block->after_letter = RESTART;
}

static void add_branches(Builder *builder, Block *block, const Candidate *candidate)
{
    Arena *arena = builder->arena;
    Transitions merged = {0};
    RESERVE(arena, merged.arcs, candidate->transitions.arcs.count);
    for (const Arc *arc = candidate->transitions.arcs.items; arc < END(candidate->transitions.arcs);
         arc++)
        add_to_arc(arena, &merged, block_or_exit(builder, candidate, arc), &arc->bytes);
    block->loop = candidate->transitions.loop;
    block->looping = candidate->transitions.looping;
    qsort(merged.arcs.items, merged.arcs.count, sizeof(Arc), likelier_first);

    const Arc *last = default_arc(arena, &merged);
    if (last->target.kind != BLOCK_ACCEPT)
        block->lexicon = NO_LEXICON;
    for (const Arc *arc = merged.arcs.items; arc < END(merged.arcs); arc++)
        if (arc != last)
            PUSH(arena, block->branches, (Branch){arc->bytes, block_at(builder, arc->target)});
    block->otherwise = block_at(builder, last->target);
    choose_dispatch(arena, block);
}

static Block build_block(Builder *builder, BlockKey key)
{
    const Candidate *candidate = chosen_at(builder->selection, key);
    Block block = {.kind = key.kind, .lexicon = NO_LEXICON};
    switch (key.kind) {
    case BLOCK_RESTART:
    case BLOCK_STUCK:
        return block;
    case BLOCK_ACCEPT:
        block.label = key.id;
        block.is_inlined = candidate != NULL;
        return block;
    case BLOCK_WORD:
        block.label = builder->vocabulary->words.items[key.id].label;
        block.lexicon = builder->vocabulary->words.items[key.id].lexicon;
        break;
    case BLOCK_START:
        block.state = builder->vocabulary->automaton.dfa.starts[key.id];
        break;
    case BLOCK_STATE:
    case BLOCK_RESUME:
        block.state = key.id;
        break;
    }
    if (candidate)
        add_branches(builder, &block, candidate);
    else if (key.kind == BLOCK_STATE)
        block.otherwise =
            block_at(builder, (BlockKey){BLOCK_ACCEPT,
                                         builder->vocabulary->automaton.dfa.labels[block.state]});
    return block;
}

/* A start from which nothing was chosen would only delay the tables. */
static bool leads_anywhere(const Selection *selection, const Candidate *start)
{
    for (const Arc *arc = start->transitions.arcs.items; arc < END(start->transitions.arcs); arc++)
        if (chosen_at(selection, arc->target))
            return true;
    return false;
}

static void note_misses(Builder *builder, Shortcuts *shortcuts)
{
    const Vocabulary *vocabulary = builder->vocabulary;
    for (size_t i = 0; i < vocabulary->misses.count; i++)
        PUSH(builder->arena, shortcuts->misses, vocabulary->misses.items[i]);
    for (WordId id = 0; id < vocabulary->words.count; id++) {
        const Word *word = &vocabulary->words.items[id];
        if (!chosen_at(builder->selection, (BlockKey){BLOCK_WORD, id}))
            PUSH(builder->arena, shortcuts->misses,
                 (Miss){word->start, word->label, OBSTACLE_BUDGET});
    }
}

Shortcuts plan_shortcuts(Arena *arena, const Vocabulary *vocabulary, const ShortcutRequest *request)
{
    const Selection selection = select_blocks(arena, vocabulary, request);
    Builder builder = {arena, vocabulary, request, &selection, {.arena = arena}};
    BlockId *entries = NEW_ARRAY(arena, BlockId, request->start_count);
    Shortcuts shortcuts = {.entries = entries,
                           .start_count = request->start_count,
                           .code_bytes = selection.code_bytes};

    block_at(&builder, (BlockKey){BLOCK_RESTART, 0});
    for (uint32_t start = 0; start < request->start_count; start++) {
        const Candidate *candidate =
            chosen_at(&selection, (BlockKey){BLOCK_START, selection.first_start[start]});
        if (candidate && leads_anywhere(&selection, candidate))
            entries[start] = block_at(&builder, candidate->key);
    }
    for (BlockId id = 0; id < builder.keys.keys.count; id++) {
        const Block block = build_block(
            &builder, *(const BlockKey *) (const void *) builder.keys.keys.items[id].bytes);
        PUSH(arena, shortcuts.blocks, block);
    }
    note_misses(&builder, &shortcuts);
    return shortcuts;
}

#include "shortcuts/selection.h"

#include "shortcuts/estimates.h"

enum {
    MAX_STARTS = 64,   /* Later ones get code only for the sake of a word. */
    MAX_FALLBACKS = 4, /* the first starts, on which a later one may fall back */
};

typedef struct {
    Arena *arena;
    const Vocabulary *vocabulary;
    const ShortcutRequest *request;
    Selection selection;
    Transitions fallbacks[MAX_FALLBACKS];
    Label catch_all;
} Selector;

const Candidate *chosen_at(const Selection *selection, BlockKey key)
{
    const uint32_t id = intern_find(&selection->keys, bytes_of(&key, sizeof key));
    const Candidate *candidate = id == NOT_INTERNED ? NULL : &selection->candidates.items[id];
    return candidate && candidate->is_chosen ? candidate : NULL;
}

/* Such a block is chosen whenever the budget has room, however rare its text is thought to be. */
static bool leads_to_word(const Selector *selector, BlockKey key)
{
    const Vocabulary *vocabulary = selector->vocabulary;
    if (key.kind == BLOCK_START)
        return vocabulary->roles[vocabulary->automaton.dfa.starts[key.id]].precedes_word;
    return key.kind == BLOCK_WORD ||
           (key.kind == BLOCK_STATE && vocabulary->roles[key.id].precedes_word);
}

static Candidate *candidate_at(Selector *selector, BlockKey key)
{
    Selection *selection = &selector->selection;
    const uint32_t id = intern(&selection->keys, bytes_of(&key, sizeof key));
    if (id == selection->candidates.count) {
        Candidate candidate = {.key = key, .size = INLINED_ACCEPT_SIZE};
        if (key.kind != BLOCK_ACCEPT) {
            candidate.transitions = transitions_of(selector->arena, selector->vocabulary, key);
            candidate.size = code_size_of(selector->arena, &candidate.transitions);
            candidate.follows_long_loop = candidate.transitions.loop == LOOP_BY_VECTOR;
        }
        if (key.kind == BLOCK_WORD &&
            selector->vocabulary->words.items[key.id].lexicon != NO_LEXICON)
            candidate.size += LOOK_UP_SIZE;
        PUSH(selector->arena, selection->candidates, candidate);
    }
    return &selection->candidates.items[id];
}

/* A start such as the one after a newline may differ from another in only a few bytes. It falls
 * back on that one if this halves its code. */
static void add_start(Selector *selector, uint32_t start)
{
    Candidate *candidate = candidate_at(selector, (BlockKey){BLOCK_START, start});
    const Transitions whole = candidate->transitions;
    const Candidate *const first = selector->selection.candidates.items;
    const size_t id = (size_t) (candidate - first);

    if (id < MAX_FALLBACKS)
        selector->fallbacks[id] = whole;
    for (size_t other = 0; other < id && other < MAX_FALLBACKS; other++) {
        const Transitions partial =
            with_fallback(selector->arena, &whole, &selector->fallbacks[other], first[other].key);
        const size_t size = code_size_of(selector->arena, &partial);
        if (2 * size < candidate->size) {
            candidate->transitions = partial;
            candidate->size = size;
        }
    }
}

static void add_starts(Selector *selector)
{
    const Dfa *dfa = &selector->vocabulary->automaton.dfa;
    const ShortcutRequest *request = selector->request;
    uint32_t *first_start = NEW_ARRAY(selector->arena, uint32_t, request->start_count);
    Interner seen = {.arena = selector->arena};
    uint32_t *firsts = NEW_ARRAY(selector->arena, uint32_t, request->start_count);

    for (uint32_t start = 0; start < request->start_count; start++) {
        firsts[seen.keys.count] = start;
        const uint32_t id = intern(&seen, bytes_of(&dfa->starts[start], sizeof(StateId)));
        first_start[start] = firsts[id];
        if (dfa->starts[start] == NO_STATE ||
            (id >= MAX_STARTS && !leads_to_word(selector, (BlockKey){BLOCK_START, start})))
            continue;
        if (first_start[start] == start)
            add_start(selector, start);
        candidate_at(selector, (BlockKey){BLOCK_START, first_start[start]})->weight +=
            request->start_weights[start];
    }
    selector->selection.first_start = first_start;
}

/* The rule for bytes that no other is meant for, such as a last `.`, is the one that makes most of
 * them tokens by themselves in the first start condition. */
static Label find_catch_all(Arena *arena, const ByteDfa *automaton)
{
    const Dfa *dfa = &automaton->dfa;
    uint32_t *counts = NEW_ARRAY(arena, uint32_t, dfa_label_limit(dfa));
    Label best = NO_LABEL;
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++) {
        const StateId state = byte_dfa_step(automaton, dfa->starts[0], (uint8_t) byte);
        if (state != NO_STATE && !dfa_has_edges(dfa, state) &&
            ++counts[dfa->labels[state]] > counts[best])
            best = dfa->labels[state];
    }
    return best;
}

/* The chance of an arc, given that the loop has ended. */
static double chance_of(const Selector *selector, const Transitions *from, const Arc *arc)
{
    double going_on = 0;
    double total = 0;
    bool may_end = false;
    for (const Arc *other = from->arcs.items; other < END(from->arcs); other++) {
        const bool accepts = other->target.kind == BLOCK_ACCEPT;
        going_on += accepts || is_dead_end(other->target) ? 0 : other->frequency;
        total += other->frequency;
        may_end = may_end || (accepts && other->target.id != selector->catch_all);
    }
    if (going_on == 0)
        return arc->target.kind == BLOCK_ACCEPT;
    /* Text is taken to be valid: it does not stop where only an error would come of that. */
    double chance = may_end ? going_on / total + EXTRA_CHANCE_TO_GO_ON : 1;
    chance = chance < 1 ? chance : 1;
    return arc->target.kind == BLOCK_ACCEPT ? 1 - chance : chance * arc->frequency / going_on;
}

static void choose(Selector *selector, size_t id)
{
    Selection *selection = &selector->selection;
    selection->candidates.items[id].is_chosen = true;
    const Candidate from = selection->candidates.items[id]; /* The array may move. */
    selection->code_bytes += from.size;

    for (const Arc *arc = from.transitions.arcs.items; arc < END(from.transitions.arcs); arc++) {
        const bool is_marker = arc->target.kind == BLOCK_ACCEPT &&
                               arc->target.id >= selector->vocabulary->first_marker;
        if (is_dead_end(arc->target) || is_marker ||
            (is_beyond_ascii(arc) && !leads_to_word(selector, arc->target)))
            continue;
        Candidate *to = candidate_at(selector, arc->target);
        to->weight += from.weight * chance_of(selector, &from.transitions, arc);
        to->follows_long_loop = to->follows_long_loop || from.follows_long_loop;
    }
}

static double gain_of(const Selector *selector, const Candidate *candidate)
{
    const BlockKey key = candidate->key;
    if (key.kind == BLOCK_ACCEPT)
        return selector->request->inlining_gains[key.id];
    if (key.kind == BLOCK_WORD)
        return WORD_GAIN;
    if (key.kind == BLOCK_START || leads_to_word(selector, key))
        return START_GAIN;
    if (candidate->transitions.loop)
        return LOOP_GAIN;
    return selector->vocabulary->automaton.dfa.labels[key.id] == NO_LABEL ? MID_TOKEN_GAIN : 1;
}

Selection select_blocks(Arena *arena, const Vocabulary *vocabulary, const ShortcutRequest *request)
{
    Selector selector = {.arena = arena,
                         .vocabulary = vocabulary,
                         .request = request,
                         .selection.keys.arena = arena,
                         .catch_all = find_catch_all(arena, &vocabulary->automaton)};
    const Selection *selection = &selector.selection;
    add_starts(&selector);

    for (;;) {
        size_t best = SIZE_MAX;
        double best_worth = 0;
        for (size_t id = 0; id < selection->candidates.count; id++) {
            const Candidate *candidate = &selection->candidates.items[id];
            if (candidate->is_chosen || selection->code_bytes + candidate->size > request->budget)
                continue;
            const double gain = gain_of(&selector, candidate);
            const double worth = candidate->weight * gain / (double) candidate->size;
            /* A small gain only makes a block wait. A chain cut short would restart every match. */
            const double least = request->least_worth * (gain < 1 ? gain : 1);
            if (worth > best_worth && (worth > least || leads_to_word(&selector, candidate->key))) {
                best = id;
                best_worth = worth;
            }
        }
        if (best == SIZE_MAX)
            return *selection;
        choose(&selector, best);
    }
}

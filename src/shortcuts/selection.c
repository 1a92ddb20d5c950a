/* Greedy: each choice passes its weight on to the spots that it leads to. */
#include "shortcuts/selection.h"

enum {
    STATE_COST = 18,
    LOOK_UP_COST = 130,
    INLINED_COST = 52,
    MAX_STARTS = 64,
    MAX_MODELS = 4, /* earlier starts that one is compared with */
};

/* Tokens are made of bytes that go together, so a match goes on more often than their shares say.
 */
#define LEAST_CHANCE_TO_GO_ON 0.06
#define STEPS_IN_WORD 4
#define STEPS_IN_LOOP 1.5

typedef struct {
    Arena *arena;
    const Vocabulary *vocabulary;
    const ShortcutRequest *request;
    Selection selection;
    Fork models[MAX_MODELS]; /* the first starts, whole */
    Label catch_all;         /* what a byte that no rule is meant for comes to */
} Selector;

const Candidate *chosen_at(const Selection *selection, Spot spot)
{
    const uint32_t id = intern_find(&selection->spots, bytes_of(&spot, sizeof spot));
    const Candidate *candidate = id == NOT_INTERNED ? NULL : &selection->candidates.items[id];
    return candidate && candidate->is_chosen ? candidate : NULL;
}

static Candidate *candidate_at(Selector *selector, Spot spot)
{
    Selection *selection = &selector->selection;
    const uint32_t id = intern(&selection->spots, bytes_of(&spot, sizeof spot));
    if (id == selection->candidates.count) {
        Candidate candidate = {.spot = spot, .cost = INLINED_COST};
        if (spot.kind != BLOCK_ACCEPT) {
            candidate.fork = fork_at(selector->arena, selector->vocabulary, spot);
            candidate.cost = STATE_COST + fork_cost(selector->arena, &candidate.fork);
            candidate.is_deep = candidate.fork.loop == LOOP_BY_VECTOR;
        }
        if (spot.kind == BLOCK_WORD &&
            selector->vocabulary->words.items[spot.subject].lexicon != NO_LEXICON)
            candidate.cost += LOOK_UP_COST;
        PUSH(selector->arena, selection->candidates, candidate);
    }
    return &selection->candidates.items[id];
}

/* A start such as the one after a newline may differ from another in only a few bytes. */
static void add_start(Selector *selector, uint32_t start)
{
    const Spot spot = {BLOCK_START, start};
    Candidate *candidate = candidate_at(selector, spot);
    const Fork whole = candidate->fork;
    const Candidate *const first = selector->selection.candidates.items;
    const size_t id = (size_t) (candidate - first);

    if (id < MAX_MODELS)
        selector->models[id] = whole;
    for (size_t model = 0; model < id && model < MAX_MODELS; model++) {
        const Fork beside =
            fork_beside(selector->arena, &whole, &selector->models[model], first[model].spot);
        const size_t cost = STATE_COST + fork_cost(selector->arena, &beside);
        if (2 * cost < candidate->cost) {
            candidate->fork = beside;
            candidate->cost = cost;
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
        if (id >= MAX_STARTS || dfa->starts[start] == NO_STATE)
            continue;
        if (first_start[start] == start)
            add_start(selector, start);
        candidate_at(selector, (Spot){BLOCK_START, first_start[start]})->weight +=
            request->start_weights[start];
    }
    selector->selection.first_start = first_start;
}

/* The chance of each way, given that the loop has ended. */
static double chance_of(const Selector *selector, const Candidate *from, const Way *way)
{
    double going_on = 0;
    double total = 0;
    bool may_end = false;
    for (const Way *other = from->fork.ways.items; other < END(from->fork.ways); other++) {
        const bool ends = other->spot.kind == BLOCK_ACCEPT || is_dead_end(other->spot);
        going_on += ends ? 0 : other->share;
        total += other->share;
        may_end = may_end ||
                  (other->spot.kind == BLOCK_ACCEPT && other->spot.subject != selector->catch_all);
    }
    if (going_on == 0)
        return way->spot.kind == BLOCK_ACCEPT;
    /* Text is taken to be valid: it does not stop where only an error would come of that. */
    double chance = may_end ? going_on / total + LEAST_CHANCE_TO_GO_ON : 1;
    chance = chance < 1 ? chance : 1;
    return way->spot.kind == BLOCK_ACCEPT ? 1 - chance : chance * way->share / going_on;
}

static void choose(Selector *selector, size_t id)
{
    Selection *selection = &selector->selection;
    selection->candidates.items[id].is_chosen = true;
    const Candidate from = selection->candidates.items[id]; /* the array may move */
    selection->code_bytes += from.cost;

    for (const Way *way = from.fork.ways.items; way < END(from.fork.ways); way++) {
        const bool is_marker = way->spot.kind == BLOCK_ACCEPT &&
                               way->spot.subject >= selector->vocabulary->first_marker;
        if (is_dead_end(way->spot) || is_marker || is_beyond_ascii(way))
            continue;
        Candidate *to = candidate_at(selector, way->spot);
        to->weight += from.weight * chance_of(selector, &from, way);
        to->is_deep = to->is_deep || from.is_deep;
    }
}

/* A start stands for all that follows it. The tables are slowest on words, and fair on loops. */
static double steps_saved(const Candidate *candidate)
{
    if (candidate->spot.kind == BLOCK_START || candidate->spot.kind == BLOCK_WORD)
        return STEPS_IN_WORD;
    return candidate->fork.loop ? STEPS_IN_LOOP : 1;
}

static double worth_of(const Selector *selector, const Candidate *candidate)
{
    const Spot spot = candidate->spot;
    const double gain =
        spot.kind == BLOCK_ACCEPT ? selector->request->inlining_gains[spot.subject] : 1;
    return candidate->weight * gain * steps_saved(candidate) / (double) candidate->cost;
}

Selection select_spots(Arena *arena, const Vocabulary *vocabulary, const ShortcutRequest *request)
{
    const ByteDfa *automaton = &vocabulary->automaton;
    Selector selector = {
        .arena = arena,
        .vocabulary = vocabulary,
        .request = request,
        .selection.spots.arena = arena,
        .catch_all = label_or_none(&automaton->dfa,
                                   byte_dfa_step(automaton, automaton->dfa.starts[0], '\1'))};
    const Selection *selection = &selector.selection;
    add_starts(&selector);

    for (;;) {
        size_t best = SIZE_MAX;
        double best_worth = request->least_worth;
        for (size_t id = 0; id < selection->candidates.count; id++) {
            const Candidate *candidate = &selection->candidates.items[id];
            if (candidate->is_chosen || selection->code_bytes + candidate->cost > request->budget)
                continue;
            const double worth = worth_of(&selector, candidate);
            best = worth > best_worth ? id : best;
            best_worth = worth > best_worth ? worth : best_worth;
        }
        if (best == SIZE_MAX)
            return *selection;
        choose(&selector, best);
    }
}

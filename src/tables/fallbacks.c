/* The best fallbacks form a minimum spanning tree, which takes quadratic time to find. Here states
 * choose in turn, among the few earlier ones that min-hashing says are likely to be similar. */
#include "tables/fallbacks.h"

#include "base/intern.h"

enum {
    MAX_DEPTH = 4, /* of a chain of fallbacks */
    /* What one more look-up is worth, in table entries. Starts and loops see far more traffic. */
    HOP_COST = 1,
    BUSY_HOP_COST = 6,
    SWEEP_COST = 12, /* to a state with a row, which can widen the table of fallbacks */
    HASH_COUNT = 8,
    BUCKET_SIZE = 8,
    MAX_BUCKETS = 1 << 16,
};

#define COVERED (NO_STATE - 1) /* in a row: the state's loop takes this class */
#define UNDECIDED UINT8_MAX

typedef struct {
    StateId states[BUCKET_SIZE]; /* the latest ones */
    uint32_t added;
} Bucket;

typedef struct {
    const Dfa *dfa;
    const Loops *loops;
    StateId *fallback;
    bool *lends;
    uint8_t *depth;    /* by state: the rows that a look-up from it can pass, less one */
    StateId *tried_by; /* by state */
    Bucket *buckets;
    size_t bucket_count;

    /* The state that is choosing. */
    StateId state;
    StateId row[BYTE_COUNT];
    uint32_t live_count, open_count; /* its classes with a target, and those not covered */
    uint32_t hop_cost, best_cost;
} Chooser;

/* What a look-up finds that falls back on `fallback`. */
static void spell_out(const Dfa *dfa, StateId fallback, bool lends, StateId *row)
{
    for (Symbol class = 0; class < dfa->symbol_count; class ++)
        row[class] = lends ? NO_STATE : fallback;
    if (lends)
        for (const Edge *e = dfa_edges(dfa, fallback); e < dfa_edges_end(dfa, fallback); e++)
            row[e->symbol] = e->target;
}

static void load_row(Chooser *chooser, StateId state)
{
    const Dfa *dfa = chooser->dfa;
    chooser->state = state;
    chooser->live_count = 0;
    chooser->open_count = dfa->symbol_count;
    spell_out(dfa, NO_STATE, false, chooser->row);
    for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++) {
        const bool covered = edge->target == state && chooser->loops->mask[state];
        chooser->row[edge->symbol] = covered ? COVERED : edge->target;
        chooser->live_count += !covered;
        chooser->open_count -= covered;
    }
}

static uint32_t count_exceptions(const Chooser *chooser, StateId fallback, bool lends)
{
    const Dfa *dfa = chooser->dfa;
    if (!lends) {
        uint32_t count = chooser->open_count;
        for (Symbol class = 0; class < dfa->symbol_count; class ++)
            count -= chooser->row[class] == fallback;
        return count;
    }
    uint32_t count = chooser->live_count;
    for (const Edge *e = dfa_edges(dfa, fallback); e < dfa_edges_end(dfa, fallback); e++) {
        count += chooser->row[e->symbol] == NO_STATE;
        count -= chooser->row[e->symbol] == e->target;
    }
    return count;
}

static void consider(Chooser *chooser, StateId candidate, bool lends, uint32_t surcharge)
{
    const uint32_t cost = count_exceptions(chooser, candidate, lends) + surcharge;
    if (cost < chooser->best_cost) {
        chooser->best_cost = cost;
        chooser->fallback[chooser->state] = candidate;
        chooser->lends[chooser->state] = lends;
    }
}

static void consider_lender(Chooser *chooser, StateId candidate)
{
    if (chooser->depth[candidate] >= MAX_DEPTH || chooser->tried_by[candidate] == chooser->state)
        return;
    chooser->tried_by[candidate] = chooser->state;
    consider(chooser, candidate, true, (chooser->depth[candidate] + 1U) * chooser->hop_cost);
}

/* The target of most classes, if one has a majority (Boyer and Moore's vote). */
static StateId commonest_target(const Dfa *dfa, StateId state)
{
    StateId leader = state;
    uint32_t lead = 0;
    for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++) {
        if (lead == 0)
            leader = edge->target;
        lead = edge->target == leader ? lead + 1 : lead - 1;
    }
    return leader;
}

/* Two rows land in the same bucket as often as they share a transition. */
static void find_buckets(const Chooser *chooser, Bucket *buckets[HASH_COUNT])
{
    uint32_t least[HASH_COUNT];
    for (unsigned i = 0; i < HASH_COUNT; i++)
        least[i] = UINT32_MAX;
    for (Symbol class = 0; class < chooser->dfa->symbol_count; class ++) {
        if (chooser->row[class] >= COVERED)
            continue;
        const uint64_t mixed = hash_mix((uint64_t) chooser->row[class] * BYTE_COUNT + class + 1);
        for (unsigned i = 0; i < HASH_COUNT; i++) {
            const uint32_t hash = (uint32_t) mixed + i * (uint32_t) (mixed >> 32);
            least[i] = hash < least[i] ? hash : least[i];
        }
    }
    for (unsigned i = 0; i < HASH_COUNT; i++)
        buckets[i] = &chooser->buckets[hash_mix(least[i]) % chooser->bucket_count];
}

static void choose(Chooser *chooser, StateId state, uint32_t hop_cost)
{
    if (chooser->depth[state] != UNDECIDED)
        return;
    load_row(chooser, state);
    chooser->hop_cost = hop_cost;
    chooser->best_cost = chooser->live_count;
    const StateId commonest = commonest_target(chooser->dfa, state);
    const uint32_t sweep_cost = dfa_has_edges(chooser->dfa, commonest) ? SWEEP_COST : 0;
    if (dfa_has_edges(chooser->dfa, commonest))
        consider_lender(chooser, commonest);
    if (chooser->best_cost > sweep_cost)
        consider(chooser, commonest, false, sweep_cost);

    if (chooser->best_cost > 1 + hop_cost) {
        Bucket *buckets[HASH_COUNT];
        find_buckets(chooser, buckets);
        for (unsigned i = 0; i < HASH_COUNT; i++)
            for (unsigned j = 0; j < BUCKET_SIZE && j < buckets[i]->added; j++)
                consider_lender(chooser, buckets[i]->states[j]);
        for (unsigned i = 0; i < HASH_COUNT && chooser->best_cost > 1 + hop_cost; i++)
            buckets[i]->states[buckets[i]->added++ % BUCKET_SIZE] = state;
    }
    chooser->depth[state] =
        chooser->lends[state] ? chooser->depth[chooser->fallback[state]] + 1 : 0;
}

static Dfa list_exceptions(Arena *arena, Chooser *chooser)
{
    Dfa result = *chooser->dfa;
    uint32_t *first_edge = NEW_ARRAY(arena, uint32_t, (size_t) result.state_count + 1);
    ARRAY(Edge) edges = {0};
    StateId lent[BYTE_COUNT] = {0};

    RESERVE(arena, edges, 1);
    for (StateId state = 0; state < result.state_count; state++) {
        load_row(chooser, state);
        spell_out(chooser->dfa, chooser->fallback[state], chooser->lends[state], lent);
        for (Symbol class = 0; class < result.symbol_count; class ++)
            if (chooser->row[class] != lent[class] && chooser->row[class] != COVERED)
                PUSH(arena, edges, (Edge){class, chooser->row[class]});
        first_edge[state + 1] = (uint32_t) edges.count;
    }
    result.first_edge = first_edge;
    result.edges = edges.items;
    return result;
}

Fallbacks choose_fallbacks(Arena *arena, const Dfa *dfa, const Loops *loops)
{
    const uint32_t count = dfa->state_count;
    Arena *scratch = arena_new(arena);
    Chooser chooser = {
        .dfa = dfa,
        .loops = loops,
        .fallback = u32_filled(arena, count, NO_STATE),
        .lends = NEW_ARRAY(arena, bool, count),
        .depth = NEW_ARRAY(scratch, uint8_t, count),
        .tried_by = u32_filled(scratch, count, NO_STATE),
        .bucket_count = count < MAX_BUCKETS / 2 ? 2 * count + 1 : MAX_BUCKETS,
    };
    chooser.buckets = NEW_ARRAY(scratch, Bucket, chooser.bucket_count);
    for (StateId state = 0; state < count; state++)
        chooser.depth[state] = dfa_has_edges(dfa, state) ? UNDECIDED : 0;

    /* Loops go first, as the rows that others most often follow. */
    for (StateId state = 0; state < count; state++)
        if (loops->mask[state])
            choose(&chooser, state, BUSY_HOP_COST);
    for (uint32_t i = 0; i < dfa->start_count; i++)
        if (dfa->starts[i] != NO_STATE)
            choose(&chooser, dfa->starts[i], BUSY_HOP_COST);
    for (StateId state = 0; state < count; state++)
        choose(&chooser, state, HOP_COST);

    const Fallbacks fallbacks = {chooser.fallback, chooser.lends, list_exceptions(arena, &chooser)};
    arena_free(scratch);
    return fallbacks;
}

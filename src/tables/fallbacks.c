/* The best fallbacks form a minimum spanning tree, which takes quadratic time to find. Here states
 * choose in turn, among the few earlier ones that are likely to be similar. */
#include "tables/fallbacks.h"

#include <string.h>

/* Costs, of space and of time, in units of about five bits. */
enum {
    ENTRY_COST = 4,
    SET_COST = 5,    /* to name a set and its target */
    HELPER_COST = 6, /* for a second set or a third */
    BITS_PER_COST = 6,
    SWEEPS_PER_SET = 2, /* a guess at how many will share the set of all classes */
    HOP_COST = 1,       /* of one more look-up */
    BUSY_HOP_COST = 24, /* starts and loops see far more traffic */
};

enum {
    MAX_DEPTH = 4, /* of a lender */
    MAX_GROUPS = 3,
    HASH_COUNT = 8,
    BUCKET_SIZE = 8,
    MAX_BUCKETS = 1 << 16,
};

#define UNDECIDED UINT8_MAX

typedef struct {
    StateId states[BUCKET_SIZE]; /* the latest ones */
    uint32_t added;
} Bucket;

/* The classes that share one of a row's commonest targets. They could be a set. */
typedef struct {
    StateId target;
    uint32_t size, cost;
    ByteSet classes;
} Group;

/* A class is in one of the groups, in none, or taken by the state's loop. */
enum { UNGROUPED = MAX_GROUPS, LOOPING, PART_COUNT };

typedef struct {
    StateId fallback;
    bool lends; /* or else it sweeps */
    uint32_t cost;
    bool is_set[MAX_GROUPS];
} Choice;

typedef struct {
    Arena *arena;
    const Dfa *dfa;
    Loops *loops;
    bool with_sets;
    ARRAY(Row) rows;
    ByteSet all_classes;
    Choice *choices;      /* by state */
    uint8_t *depth;       /* by state: the rows that a look-up from it can pass, less one */
    StateId *tried_by;    /* by state */
    uint32_t *tally;      /* by state; all 0 between uses */
    StateId *main_source; /* by state: the one with the most transitions to it */
    StateId *shadow;      /* by state: where a fallback leads, on a class that leads here instead */
    Bucket *buckets;
    size_t bucket_count;

    /* The state that is choosing. */
    StateId state;
    StateId row[BYTE_COUNT];
    uint8_t part_of[BYTE_COUNT];
    uint32_t live[PART_COUNT]; /* the classes with a target */
    Group groups[MAX_GROUPS];  /* largest first */
    uint32_t group_count, hop_cost;
    Choice best;
} Chooser;

static uint32_t edge_count(const Dfa *dfa, StateId state)
{
    return dfa->first_edge[state + 1] - dfa->first_edge[state];
}

static bool is_loop(const Chooser *chooser, StateId state)
{
    return chooser->loops->set_of[state] != NO_SET;
}

static void load_row(Chooser *chooser, StateId state)
{
    const Dfa *dfa = chooser->dfa;
    const StateId looping = is_loop(chooser, state) ? state : NO_STATE;
    chooser->state = state;
    chooser->group_count = 0;
    memset(chooser->row, UINT8_MAX, dfa->symbol_count * sizeof(StateId));
    memset(chooser->part_of, UNGROUPED, dfa->symbol_count);
    memset(chooser->live, 0, sizeof chooser->live);
    for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++) {
        chooser->row[edge->symbol] = edge->target;
        if (edge->target == looping) {
            chooser->part_of[edge->symbol] = LOOPING;
            chooser->live[LOOPING]++;
        }
    }
    chooser->live[UNGROUPED] = edge_count(dfa, state) - chooser->live[LOOPING];
}

static void rank_group(Chooser *chooser, StateId target, uint32_t size)
{
    uint32_t place = chooser->group_count;
    for (; place > 0 && chooser->groups[place - 1].size < size; place--)
        if (place < MAX_GROUPS)
            chooser->groups[place] = chooser->groups[place - 1];
    if (place < MAX_GROUPS)
        chooser->groups[place] = (Group){.target = target, .size = size};
    chooser->group_count += chooser->group_count < MAX_GROUPS;
}

static void find_groups(Chooser *chooser)
{
    const Dfa *dfa = chooser->dfa;
    const StateId state = chooser->state;
    for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++)
        chooser->tally[edge->target] += chooser->part_of[edge->symbol] != LOOPING;
    for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++) {
        if (chooser->tally[edge->target] > 1)
            rank_group(chooser, edge->target, chooser->tally[edge->target]);
        chooser->tally[edge->target] = 0;
    }
    for (uint32_t i = 0; i < chooser->group_count; i++) {
        Group *group = &chooser->groups[i];
        for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++) {
            if (edge->target == group->target) {
                byte_set_add(&group->classes, edge->symbol);
                chooser->part_of[edge->symbol] = (uint8_t) i;
            }
        }
        chooser->live[i] = group->size;
        chooser->live[UNGROUPED] -= group->size;
        group->cost = SET_COST + chooser->hop_cost / 2 +
                      class_sets_price(&chooser->loops->sets, &group->classes) / BITS_PER_COST;
    }
}

/* `wrong` has, for each part of the row, the classes that the fallback gets wrong. */
static void consider(Chooser *chooser, Choice choice, const uint32_t *wrong)
{
    choice.cost += wrong[UNGROUPED] * ENTRY_COST;
    bool has_set = is_loop(chooser, chooser->state);
    for (uint32_t i = 0; i < chooser->group_count; i++) {
        const uint32_t as_set =
            chooser->groups[i].cost + (has_set ? HELPER_COST + chooser->hop_cost : 0);
        choice.is_set[i] = chooser->with_sets && as_set < wrong[i] * ENTRY_COST;
        choice.cost += choice.is_set[i] ? as_set : wrong[i] * ENTRY_COST;
        has_set = has_set || choice.is_set[i];
    }
    if (choice.cost < chooser->best.cost)
        chooser->best = choice;
}

static void consider_lender(Chooser *chooser, StateId lender)
{
    const Dfa *dfa = chooser->dfa;
    if (lender == NO_STATE || chooser->depth[lender] >= MAX_DEPTH || !dfa_has_edges(dfa, lender) ||
        chooser->tried_by[lender] == chooser->state)
        return;
    chooser->tried_by[lender] = chooser->state;
    if (edge_count(dfa, lender) > edge_count(dfa, chooser->state) + chooser->best.cost / ENTRY_COST)
        return; /* too many of its transitions would have to be undone */

    uint32_t wrong[PART_COUNT];
    uint32_t extra = 0;
    memcpy(wrong, chooser->live, sizeof wrong);
    for (const Edge *edge = dfa_edges(dfa, lender); edge < dfa_edges_end(dfa, lender); edge++) {
        const StateId target = chooser->row[edge->symbol];
        if (target == edge->target)
            wrong[chooser->part_of[edge->symbol]]--;
        extra += target == NO_STATE;
    }
    wrong[UNGROUPED] += extra;
    const uint32_t cost = (chooser->depth[lender] + 1U) * chooser->hop_cost;
    consider(chooser, (Choice){lender, true, cost, {false}}, wrong);
}

static void consider_sweep(Chooser *chooser, uint32_t group)
{
    Choice choice = {.fallback = chooser->groups[group].target};
    if (dfa_has_edges(chooser->dfa, choice.fallback)) {
        if (!chooser->with_sets)
            return;
        choice.cost = SET_COST + HELPER_COST + chooser->hop_cost +
                      class_sets_price(&chooser->loops->sets, &chooser->all_classes) /
                          BITS_PER_COST / SWEEPS_PER_SET;
    }
    uint32_t wrong[PART_COUNT];
    memcpy(wrong, chooser->live, sizeof wrong);
    wrong[UNGROUPED] += chooser->dfa->symbol_count;
    for (unsigned part = 0; part < PART_COUNT; part++)
        wrong[UNGROUPED] -= chooser->live[part];
    wrong[group] = 0;
    consider(chooser, choice, wrong);
}

/* Min-hashing: two rows land in the same bucket as often as they share a transition. Half of the
 * hashes leave out the largest group, which a set may take. */
static void find_buckets(const Chooser *chooser, Bucket *buckets[HASH_COUNT])
{
    const Dfa *dfa = chooser->dfa;
    const StateId state = chooser->state;
    uint32_t least[HASH_COUNT];
    memset(least, UINT8_MAX, sizeof least);
    for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++) {
        const unsigned part = chooser->part_of[edge->symbol];
        const unsigned count = part == LOOPING ? 0 : part == 0 ? HASH_COUNT / 2 : HASH_COUNT;
        const uint64_t mixed = hash_mix((uint64_t) edge->target * BYTE_COUNT + edge->symbol + 1);
        for (unsigned i = 0; i < count; i++) {
            const uint32_t hash = (uint32_t) mixed + i * (uint32_t) (mixed >> 32);
            least[i] = hash < least[i] ? hash : least[i];
        }
    }
    for (unsigned i = 0; i < HASH_COUNT; i++) {
        const uint32_t hash = least[i] == UINT32_MAX ? least[i % (HASH_COUNT / 2)] : least[i];
        buckets[i] = &chooser->buckets[hash_mix(hash) % chooser->bucket_count];
    }
}

/* A row with one exception is as good as they come. */
static bool can_improve(const Chooser *chooser)
{
    return chooser->best.cost > ENTRY_COST + chooser->hop_cost;
}

static void search(Chooser *chooser)
{
    find_groups(chooser);
    consider(chooser, (Choice){.fallback = NO_STATE}, chooser->live);
    for (uint32_t i = 0; i < chooser->group_count; i++) {
        const StateId target = chooser->groups[i].target;
        consider_sweep(chooser, i);
        chooser->tried_by[target] = NO_STATE; /* it may have been, without the groups */
        consider_lender(chooser, target);
        consider_lender(chooser, chooser->main_source[target]);
    }
    consider_lender(chooser, chooser->shadow[chooser->state]);
    if (!can_improve(chooser))
        return;

    Bucket *buckets[HASH_COUNT];
    find_buckets(chooser, buckets);
    for (unsigned i = 0; i < HASH_COUNT; i++)
        for (unsigned j = 0; j < BUCKET_SIZE && j < buckets[i]->added; j++)
            consider_lender(chooser, buckets[i]->states[j]);
    for (unsigned i = 0; i < HASH_COUNT && can_improve(chooser); i++)
        buckets[i]->states[buckets[i]->added++ % BUCKET_SIZE] = chooser->state;
}

static StateId add_helper(Chooser *chooser, Row row)
{
    PUSH(chooser->arena, chooser->rows, row);
    return (StateId) chooser->rows.count - 1;
}

static void adopt_choice(Chooser *chooser)
{
    const StateId state = chooser->state;
    const StateId fallback = chooser->best.fallback;
    Row row = {fallback, chooser->loops->set_of[state], state};
    unsigned depth = chooser->best.lends ? chooser->depth[fallback] + 1U : 0;
    if (!chooser->best.lends && dfa_has_edges(chooser->dfa, fallback)) {
        const SetId all = class_sets_add(&chooser->loops->sets, &chooser->all_classes);
        row.fallback = add_helper(chooser, (Row){NO_STATE, all, fallback});
        depth++;
    }
    for (uint32_t i = 0; i < chooser->group_count; i++) {
        if (!chooser->best.is_set[i])
            continue;
        const Group *group = &chooser->groups[i];
        const Row with_set = {row.fallback, class_sets_add(&chooser->loops->sets, &group->classes),
                              group->target};
        if (row.set == NO_SET) {
            row = with_set;
            continue;
        }
        row.fallback = add_helper(chooser, with_set);
        depth++;
    }
    chooser->rows.items[state] = row;
    chooser->choices[state] = chooser->best;
    chooser->depth[state] = (uint8_t) depth;
}

/* If one state is nearly another, so are the two that the same class takes them to. These are the
 * failure links of Aho and Corasick. */
static void pass_on_shadows(Chooser *chooser, StateId lender)
{
    const Dfa *dfa = chooser->dfa;
    for (const Edge *edge = dfa_edges(dfa, lender); edge < dfa_edges_end(dfa, lender); edge++) {
        const StateId target = chooser->row[edge->symbol];
        if (target != NO_STATE && target != edge->target && chooser->shadow[target] == NO_STATE)
            chooser->shadow[target] = edge->target;
    }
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

static void choose(Chooser *chooser, StateId state, uint32_t hop_cost)
{
    if (state == NO_STATE || chooser->depth[state] != UNDECIDED)
        return;
    load_row(chooser, state);
    chooser->hop_cost = hop_cost;
    chooser->best = (Choice){.fallback = NO_STATE, .cost = chooser->live[UNGROUPED] * ENTRY_COST};
    /* This settles most states, those that spell keywords among them. */
    consider_lender(chooser, commonest_target(chooser->dfa, state));
    if (can_improve(chooser)) {
        search(chooser);
        if (chooser->best.lends)
            pass_on_shadows(chooser, chooser->best.fallback);
    }
    adopt_choice(chooser);
}

/* Only for a target that several states have, with more than one class. */
static StateId *find_main_sources(Arena *arena, const Dfa *dfa, uint32_t *tally)
{
    StateId *source = u32_filled(arena, dfa->state_count, NO_STATE);
    uint32_t *most = NEW_ARRAY(arena, uint32_t, dfa->state_count);
    uint32_t *source_count = NEW_ARRAY(arena, uint32_t, dfa->state_count);
    for (StateId state = 0; state < dfa->state_count; state++) {
        for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++) {
            const StateId target = edge->target;
            source_count[target] += ++tally[target] == 2;
            if (tally[target] > most[target]) {
                most[target] = tally[target];
                source[target] = state;
            }
        }
        for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++)
            tally[edge->target] = 0;
    }
    for (StateId state = 0; state < dfa->state_count; state++)
        if (source_count[state] <= 2)
            source[state] = NO_STATE;
    return source;
}

/* Whether the state, or a helper of its own, has a set for the target. */
static bool has_set_for(const Chooser *chooser, StateId state, StateId target)
{
    for (const Row *row = &chooser->rows.items[state]; row->set != NO_SET;
         row = &chooser->rows.items[row->fallback]) {
        if (row->set_target == target)
            return true;
        if (row->fallback == NO_STATE || row->fallback < chooser->dfa->state_count)
            break;
    }
    return false;
}

typedef ARRAY(Edge) EdgeArray;

static void list_exceptions(const Chooser *chooser, StateId state, EdgeArray *edges)
{
    const Dfa *dfa = chooser->dfa;
    const StateId fallback = chooser->choices[state].fallback;
    const bool lends = chooser->choices[state].lends;
    const StateId otherwise = lends ? NO_STATE : fallback;
    const Edge *own = dfa_edges(dfa, state);
    const Edge *const own_end = dfa_edges_end(dfa, state);
    const Edge *lent = lends ? dfa_edges(dfa, fallback) : own_end;
    const Edge *const lent_end = lends ? dfa_edges_end(dfa, fallback) : own_end;
    for (Symbol class = 0;
         own < own_end || lent < lent_end || (otherwise != NO_STATE && class < dfa->symbol_count);
         class ++) {
        const StateId target = own < own_end && own->symbol == class ? own++->target : NO_STATE;
        const StateId found = lent < lent_end && lent->symbol == class ? lent++->target : otherwise;
        if (target != found && !has_set_for(chooser, state, target))
            PUSH(chooser->arena, *edges, (Edge){class, target});
    }
}

static Dfa exceptions_of(const Chooser *chooser)
{
    const Dfa *dfa = chooser->dfa;
    const uint32_t count = (uint32_t) chooser->rows.count;
    uint32_t *first_edge = NEW_ARRAY(chooser->arena, uint32_t, (size_t) count + 1);
    Label *labels = NEW_ARRAY(chooser->arena, Label, count);
    EdgeArray edges = {0};

    RESERVE(chooser->arena, edges, 1);
    for (StateId state = 0; state < count; state++) {
        if (state < dfa->state_count) {
            labels[state] = dfa->labels[state];
            list_exceptions(chooser, state, &edges);
        }
        first_edge[state + 1] = (uint32_t) edges.count;
    }
    return (Dfa){count,  dfa->symbol_count, dfa->start_count, dfa->starts,
                 labels, first_edge,        edges.items};
}

Fallbacks choose_fallbacks(Arena *arena, const Dfa *dfa, Loops *loops, bool with_sets)
{
    const uint32_t count = dfa->state_count;
    Arena *scratch = arena_new(arena);
    Chooser chooser = {
        .arena = arena,
        .dfa = dfa,
        .loops = loops,
        .with_sets = with_sets,
        .all_classes = byte_set_range(0, dfa->symbol_count - 1),
        .choices = NEW_ARRAY(scratch, Choice, count),
        .depth = NEW_ARRAY(scratch, uint8_t, count),
        .tried_by = u32_filled(scratch, count, NO_STATE),
        .shadow = u32_filled(scratch, count, NO_STATE),
        .tally = NEW_ARRAY(scratch, uint32_t, count),
        .bucket_count = count < MAX_BUCKETS / 2 ? 2 * count + 1 : MAX_BUCKETS,
    };
    chooser.buckets = NEW_ARRAY(scratch, Bucket, chooser.bucket_count);
    chooser.main_source = find_main_sources(scratch, dfa, chooser.tally);
    RESERVE(arena, chooser.rows, (size_t) count + 1);
    for (StateId state = 0; state < count; state++) {
        PUSH(arena, chooser.rows, (Row){NO_STATE, NO_SET, NO_STATE});
        chooser.choices[state].fallback = NO_STATE;
        chooser.depth[state] = dfa_has_edges(dfa, state) ? UNDECIDED : 0;
    }

    /* The rows that others most often follow go first. */
    for (StateId state = 0; state < count; state++)
        if (is_loop(&chooser, state))
            choose(&chooser, state, BUSY_HOP_COST);
    for (uint32_t i = 0; i < dfa->start_count; i++)
        choose(&chooser, dfa->starts[i], BUSY_HOP_COST);
    for (StateId state = 0; state < count; state++)
        choose(&chooser, chooser.main_source[state], HOP_COST);
    for (StateId state = 0; state < count; state++)
        choose(&chooser, state, HOP_COST);

    const Fallbacks fallbacks = {chooser.rows.items, exceptions_of(&chooser)};
    arena_free(scratch);
    return fallbacks;
}

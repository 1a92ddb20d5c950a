#include "automata/witness.h"

#include "base/intern.h"

enum { STEPS_PER_PAIR = 24, PROGRESS_INTERVAL = 1 << 14 };

static Witness retrace(Arena *arena, const Arrival *arrivals, uint32_t goal)
{
    uint32_t length = 0;
    for (uint32_t at = goal; arrivals[at].from != NO_STATE; at = arrivals[at].from)
        length++;
    Symbol *symbols = NEW_ARRAY(arena, Symbol, length);
    for (uint32_t i = length; i > 0; goal = arrivals[goal].from)
        symbols[--i] = arrivals[goal].symbol;
    return (Witness){arrivals[goal].symbol, symbols, length};
}

Witnesses find_witnesses(Arena *arena, const Dfa *dfa, const Symbol *preferred)
{
    StateId *reached = NEW_ARRAY(arena, StateId, dfa->state_count);
    Arrival *arrivals = NEW_ARRAY(arena, Arrival, dfa->state_count);
    uint32_t count = 0;

    Arena *scratch = arena_new(arena);
    bool *seen = NEW_ARRAY(scratch, bool, dfa->state_count);
    uint32_t *rank = NEW_ARRAY(scratch, uint32_t, dfa->symbol_count);
    uint32_t *fresh = NEW_ARRAY(scratch, uint32_t, dfa->symbol_count);
    StateId *target_by_rank = NEW_ARRAY(scratch, StateId, dfa->symbol_count);
    for (uint32_t i = 0; i < dfa->symbol_count; i++)
        rank[preferred ? preferred[i] : i] = i;

    for (uint32_t i = 0; i < dfa->start_count; i++) {
        const StateId start = dfa->starts[i];
        if (start != NO_STATE && !seen[start]) {
            seen[start] = true;
            arrivals[start] = (Arrival){NO_STATE, i};
            reached[count++] = start;
        }
    }
    for (uint32_t next = 0; next < count; next++) {
        const StateId state = reached[next];
        uint32_t fresh_count = 0;
        for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++) {
            if (!seen[edge->target]) {
                fresh[fresh_count++] = rank[edge->symbol];
                target_by_rank[rank[edge->symbol]] = edge->target;
            }
        }
        u32_sort(fresh, fresh_count);
        for (uint32_t i = 0; i < fresh_count; i++) {
            const StateId target = target_by_rank[fresh[i]];
            if (!seen[target]) {
                seen[target] = true;
                arrivals[target] = (Arrival){state, preferred ? preferred[fresh[i]] : fresh[i]};
                reached[count++] = target;
            }
        }
    }
    arena_free(scratch);
    return (Witnesses){reached, count, arrivals};
}

Witness witness_to(Arena *arena, const Witnesses *witnesses, StateId state)
{
    return retrace(arena, witnesses->arrivals, state);
}

/* One of the two DFAs, seen through the common alphabet. */
typedef struct {
    const Dfa *dfa;
    uint32_t *first_letter; /* by symbol: a list of the letters that stand for it */
    uint32_t *next_letter;
    StateId *targets; /* by letter, from the state in hand */
} Side;

typedef struct {
    Pair states;
    StateId within;
} Place;

typedef struct {
    Arena *arena;
    const PairSearch *search;
    Side left, right;
    U32Array live_letters; /* those on which either side moves */
    ARRAY(Place) places;
    ARRAY(Arrival) arrivals;
    HashSlots index;
    uint64_t steps;
} Walk;

static Side side_of(Arena *arena, const PairSearch *search, bool is_left)
{
    const Dfa *dfa = is_left ? search->left : search->right;
    const Side side = {dfa, u32_filled(arena, dfa->symbol_count, NO_SYMBOL),
                       NEW_ARRAY(arena, uint32_t, search->letter_count),
                       u32_filled(arena, search->letter_count, NO_STATE)};
    for (uint32_t letter = search->letter_count; letter-- > 0;) {
        const Symbol symbol =
            is_left ? search->letters[letter].left : search->letters[letter].right;
        if (symbol != NO_SYMBOL) {
            side.next_letter[letter] = side.first_letter[symbol];
            side.first_letter[symbol] = letter;
        }
    }
    return side;
}

static void spread_edges(Walk *walk, Side *side, const Side *other, StateId state)
{
    if (state == NO_STATE)
        return;
    for (const Edge *e = dfa_edges(side->dfa, state); e < dfa_edges_end(side->dfa, state); e++) {
        for (uint32_t letter = side->first_letter[e->symbol]; letter != NO_SYMBOL;
             letter = side->next_letter[letter]) {
            side->targets[letter] = e->target;
            if (other->targets[letter] == NO_STATE)
                PUSH(walk->arena, walk->live_letters, letter);
        }
    }
}

/* Enters the place in the index under the next number, unless it is there. */
static bool is_new(Walk *walk, Place place)
{
    const uint64_t both = (uint64_t) place.states.left << 32 | place.states.right;
    const uint32_t hash = (uint32_t) hash_mix(hash_mix(both) + place.within);
    hash_slots_reserve(walk->arena, &walk->index, walk->places.count);
    for (size_t probe = hash;; probe++) {
        HashSlot *slot = hash_slot_at(&walk->index, probe);
        if (!slot->id_plus_one) {
            *slot = (HashSlot){hash, (uint32_t) walk->places.count + 1};
            return true;
        }
        const Place *known = &walk->places.items[slot->id_plus_one - 1];
        if (slot->hash == hash && known->states.left == place.states.left &&
            known->states.right == place.states.right && known->within == place.within)
            return false;
    }
}

static bool is_goal(const PairSearch *search, Place place)
{
    if (search->within && search->within->labels[place.within] == NO_LABEL)
        return false;
    return search->differ ? search->differ(search->context, place.states)
                          : label_or_none(search->left, place.states.left) !=
                                label_or_none(search->right, place.states.right);
}

/* Returns whether the search is over. */
static bool visit(Walk *walk, Place place, Arrival arrival)
{
    /* A start that may not be a witness stays out of the index, so that a loop back to it counts.
     */
    const bool counts = arrival.from != NO_STATE || !walk->search->skip_empty;
    const bool is_dead = place.states.left == NO_STATE && place.states.right == NO_STATE;
    if (is_dead || place.within == NO_STATE || (counts && !is_new(walk, place)))
        return false;
    PUSH(walk->arena, walk->places, place);
    PUSH(walk->arena, walk->arrivals, arrival);
    return counts && is_goal(walk->search, place);
}

static bool visit_successors(Walk *walk, uint32_t from)
{
    const Dfa *within = walk->search->within;
    const Place place = walk->places.items[from];
    U32Array *letters = &walk->live_letters;

    letters->count = 0;
    spread_edges(walk, &walk->left, &walk->right, place.states.left);
    spread_edges(walk, &walk->right, &walk->left, place.states.right);
    u32_sort(letters->items, letters->count);
    walk->steps += letters->count;

    for (size_t i = 0; i < letters->count; i++) {
        const uint32_t letter = letters->items[i];
        const Place next = {{walk->left.targets[letter], walk->right.targets[letter]},
                            within ? dfa_step(within, place.within, letter) : 0};
        walk->left.targets[letter] = walk->right.targets[letter] = NO_STATE;
        if (visit(walk, next, (Arrival){from, letter}))
            return true;
    }
    return false;
}

static PairOutcome explore(Walk *walk)
{
    const PairSearch *search = walk->search;
    for (uint32_t i = 0; i < search->start_count; i++) {
        const Place start = {search->starts[i], search->within ? search->within->starts[0] : 0};
        if (visit(walk, start, (Arrival){NO_STATE, i}))
            return PAIRS_DIFFER;
    }
    for (uint32_t next = 0; next < walk->places.count; next++) {
        if (walk->places.count > search->max_pairs ||
            walk->steps > (uint64_t) search->max_pairs * STEPS_PER_PAIR + search->letter_count)
            return PAIRS_TOO_MANY;
        if (next % PROGRESS_INTERVAL == 0)
            progress_show(search->progress, "comparing", walk->places.count);
        if (visit_successors(walk, next))
            return PAIRS_DIFFER;
    }
    return PAIRS_ALIKE;
}

PairResult search_pairs(Arena *arena, const PairSearch *search)
{
    Arena *scratch = arena_new(arena);
    Walk walk = {.arena = scratch,
                 .search = search,
                 .left = side_of(scratch, search, true),
                 .right = side_of(scratch, search, false)};
    PairResult result = {.outcome = explore(&walk)};
    if (result.outcome == PAIRS_DIFFER) {
        result.witness = retrace(arena, walk.arrivals.items, (uint32_t) walk.places.count - 1);
        result.states = LAST(walk.places).states;
    }
    arena_free(scratch);
    return result;
}

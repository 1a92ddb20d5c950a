#include "tables/layout.h"

/* Below this an alias costs more than its chain saves. */
enum { MIN_CHAIN_BEFORE_ALIAS = 3 };

typedef struct {
    Arena *arena;
    const Fallbacks *fallbacks;
    bool *pinned; /* by state: a loop, a start or a fallback, none of which goes in a chain */
    bool *chained;
    U32Array chains; /* their states, aliases included, one chain after the other */
    uint32_t *id_of;
    U32Array state_at;
} Planner;

static uint32_t exception_count(const Planner *planner, StateId state)
{
    const uint32_t *first_edge = planner->fallbacks->exceptions.first_edge;
    return first_edge[state + 1] - first_edge[state];
}

/* Where the state leads if it could be a link in a chain, or NO_STATE. */
static StateId link_target(const Planner *planner, StateId state)
{
    if (planner->pinned[state] || planner->chained[state] || exception_count(planner, state) != 1)
        return NO_STATE;
    return dfa_edges(&planner->fallbacks->exceptions, state)->target;
}

static bool can_end_chain(const Planner *planner, StateId state)
{
    return !planner->pinned[state] && !planner->chained[state] &&
           exception_count(planner, state) == 0;
}

static void grow_chain(Planner *planner, StateId state)
{
    U32Array *chains = &planner->chains;
    const size_t begin = chains->count;
    for (StateId next; (next = link_target(planner, state)) != NO_STATE; state = next) {
        PUSH(planner->arena, *chains, state);
        planner->chained[state] = true;
    }
    if (chains->count == begin)
        return;
    if (can_end_chain(planner, state)) {
        planner->chained[state] = true;
    } else if (planner->chained[state] || chains->count - begin < MIN_CHAIN_BEFORE_ALIAS) {
        /* A fallback in a chain would widen that table, so the last link goes to the comb. */
        state = POP(*chains);
        planner->chained[state] = false;
        planner->pinned[state] = true;
        if (chains->count - begin < MIN_CHAIN_BEFORE_ALIAS) {
            for (; chains->count > begin; chains->count--) {
                planner->chained[LAST(*chains)] = false;
                planner->pinned[LAST(*chains)] = true;
            }
            return;
        }
    }
    planner->pinned[state] = !planner->chained[state];
    PUSH(planner->arena, *chains, state);
}

static bool has_no_row(const Planner *planner, const Loops *loops, StateId state)
{
    return exception_count(planner, state) == 0 && planner->fallbacks->of[state] == NO_STATE &&
           !loops->mask[state];
}

static void number(Planner *planner, StateId state)
{
    if (!planner->id_of[state])
        planner->id_of[state] = (uint32_t) planner->state_at.count;
    PUSH(planner->arena, planner->state_at, state);
}

static void number_in_comb(Planner *planner, StateId state)
{
    if (state != NO_STATE && !planner->id_of[state] && !planner->chained[state])
        number(planner, state);
}

Layout lay_out(Arena *arena, const Loops *loops, const Fallbacks *fallbacks)
{
    const Dfa *dfa = &fallbacks->exceptions;
    const uint32_t count = dfa->state_count;
    Planner planner = {.arena = arena,
                       .fallbacks = fallbacks,
                       .pinned = NEW_ARRAY(arena, bool, count),
                       .chained = NEW_ARRAY(arena, bool, count),
                       .id_of = NEW_ARRAY(arena, uint32_t, count)};
    Layout layout = {.id_of = planner.id_of};

    for (StateId state = 0; state < count; state++) {
        planner.pinned[state] |= loops->mask[state] != 0;
        const StateId fallback = fallbacks->of[state];
        if (fallbacks->lends[state] ||
            (fallback != NO_STATE && has_no_row(&planner, loops, fallback)))
            planner.pinned[fallback] = true;
    }
    for (uint32_t i = 0; i < dfa->start_count; i++)
        if (dfa->starts[i] != NO_STATE)
            planner.pinned[dfa->starts[i]] = true;
    for (StateId state = 0; state < count; state++)
        grow_chain(&planner, state);
    for (StateId state = 0; state < count; state++) {
        if (can_end_chain(&planner, state) && !has_no_row(&planner, loops, state)) {
            planner.chained[state] = true;
            PUSH(arena, planner.chains, state);
        }
    }

    PUSH(arena, planner.state_at, NO_STATE);
    for (StateId state = 0; state < count; state++)
        if (has_no_row(&planner, loops, state) && !planner.chained[state])
            number(&planner, state);
    layout.first_row = (uint32_t) planner.state_at.count;
    for (size_t i = 0; i < loops->states.count; i++)
        number(&planner, loops->states.items[i]);
    /* Fallbacks next: with low numbers their table is narrower. */
    for (StateId state = 0; state < count; state++)
        number_in_comb(&planner, fallbacks->of[state]);
    for (size_t i = 0; i < planner.chains.count; i++)
        number_in_comb(&planner, planner.chains.items[i]);
    for (StateId state = 0; state < count; state++)
        number_in_comb(&planner, state);
    layout.first_chain = (uint32_t) planner.state_at.count;
    for (size_t i = 0; i < planner.chains.count; i++)
        number(&planner, planner.chains.items[i]);

    layout.count = (uint32_t) planner.state_at.count;
    layout.state_at = planner.state_at.items;
    return layout;
}

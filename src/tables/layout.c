#include "tables/layout.h"

/* Fewer than so many states with nothing but a fallback are not worth their code. */
enum { LEAST_BARE_STATES = 6 };

/* In the order of their numbers. */
typedef enum {
    FINAL,
    SWEEPER,
    LOOP,
    LENDER,
    LENDER_WITH_SET,
    WITH_SET,
    PLAIN,
    BARE,
    LINK,
    KIND_COUNT
} Kind;

static Kind kind_of(const Fallbacks *fallbacks, StateId state, bool is_fallback)
{
    const Row *row = &fallbacks->rows[state];
    if (row->set != NO_SET)
        return is_fallback ? LENDER_WITH_SET : WITH_SET;
    if (exception_count(fallbacks, state) == 0 && row->fallback == NO_STATE)
        return is_fallback ? SWEEPER : FINAL;
    return is_fallback ? LENDER : exception_count(fallbacks, state) ? PLAIN : BARE;
}

/* By state. No state is a link yet. */
static uint32_t *find_kinds(Arena *arena, const Loops *loops, const Fallbacks *fallbacks)
{
    const uint32_t count = fallbacks->exceptions.state_count;
    bool *is_fallback = NEW_ARRAY(arena, bool, count);
    for (StateId state = 0; state < count; state++)
        if (fallbacks->rows[state].fallback != NO_STATE)
            is_fallback[fallbacks->rows[state].fallback] = true;

    uint32_t *kinds = NEW_ARRAY(arena, uint32_t, count);
    uint32_t bare_count = 0;
    for (StateId state = 0; state < count; state++) {
        kinds[state] = kind_of(fallbacks, state, is_fallback[state]);
        bare_count += kinds[state] == BARE;
    }
    for (StateId state = 0; state < count && bare_count < LEAST_BARE_STATES; state++)
        kinds[state] = kinds[state] == BARE ? PLAIN : kinds[state];
    for (size_t i = 0; i < loops->states.count; i++)
        kinds[loops->states.items[i]] = LOOP;
    return kinds;
}

static Chains take_links(Arena *arena, const Fallbacks *fallbacks, uint32_t *kinds)
{
    const uint32_t count = fallbacks->exceptions.state_count;
    bool *pinned = NEW_ARRAY(arena, bool, count);
    for (StateId state = 0; state < count; state++)
        pinned[state] = kinds[state] != PLAIN;
    const Chains chains = find_chains(arena, fallbacks, pinned);
    for (size_t i = 0; i < chains.cells.count; i++)
        if (chains.cells.items[i] != NO_STATE)
            kinds[chains.cells.items[i]] = LINK;
    return chains;
}

Layout lay_out(Arena *arena, const Loops *loops, const Fallbacks *fallbacks, bool with_chains)
{
    const uint32_t count = fallbacks->exceptions.state_count;
    uint32_t *kinds = find_kinds(arena, loops, fallbacks);
    const Chains chains = with_chains ? take_links(arena, fallbacks, kinds) : (Chains){0};
    const StateId *order = order_by_key(arena, kinds, count, KIND_COUNT);

    uint32_t first_of[KIND_COUNT];
    U32Array state_at = {0};
    RESERVE(arena, state_at, count + chains.cells.count + 1);
    PUSH(arena, state_at, NO_STATE);
    for (uint32_t kind = 0, i = 0; kind < KIND_COUNT; kind++) {
        first_of[kind] = (uint32_t) state_at.count;
        const U32Array *own_order = kind == LOOP   ? &loops->states
                                    : kind == LINK ? &chains.cells
                                                   : NULL;
        for (; i < count && kinds[order[i]] == kind; i++)
            if (!own_order)
                PUSH(arena, state_at, order[i]);
        for (size_t j = 0; own_order && j < own_order->count; j++)
            PUSH(arena, state_at, own_order->items[j]);
    }

    uint32_t *id_of = NEW_ARRAY(arena, uint32_t, count);
    for (uint32_t id = 1; id < state_at.count; id++)
        if (state_at.items[id] != NO_STATE)
            id_of[state_at.items[id]] = id;
    return (Layout){
        .fallback_bias = first_of[WITH_SET] > UINT8_MAX ? first_of[SWEEPER] - 1 : 0,
        .first_row = first_of[LOOP],
        .first_set = first_of[LENDER_WITH_SET],
        .set_end = first_of[PLAIN],
        .first_bare = first_of[BARE],
        .first_chain = first_of[LINK],
        .count = (uint32_t) state_at.count,
        .id_of = id_of,
        .state_at = state_at.items,
        .chains = chains,
    };
}

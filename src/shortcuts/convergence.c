#include "shortcuts/convergence.h"

#include "shortcuts/estimates.h"

#include <string.h>

/* While a pair is being compared it has the worst verdict, which is right if it is met again: it
 * then lies on a cycle, so that infinitely many strings keep the two states apart. */
struct PairRecord {
    StateId model;
    uint32_t last_round;
    bool is_in_use, knows_redundancy, is_redundant, knows_convergence;
    Convergence convergence;
};

Comparer comparer_new(Arena *arena, const ByteDfa *automaton)
{
    ByteSet *bytes_of = NEW_ARRAY(arena, ByteSet, automaton->classes.count);
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        byte_set_add(&bytes_of[automaton->classes.of_byte[byte]], byte);
    return (Comparer){.arena = arena,
                      .automaton = automaton,
                      .bytes_of = bytes_of,
                      .by_state = NEW_ARRAY(arena, PairRecord, automaton->dfa.state_count),
                      .other_pairs.arena = arena};
}

ByteSet looping_bytes(const ByteDfa *automaton, StateId state)
{
    const Dfa *dfa = &automaton->dfa;
    ByteSet symbols = {{0}};
    ByteSet bytes = {{0}};
    for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++)
        if (edge->target == state)
            byte_set_add(&symbols, edge->symbol);
    for (unsigned byte = 0; byte < BYTE_COUNT && !byte_set_is_empty(&symbols); byte++)
        if (byte_set_has(&symbols, automaton->classes.of_byte[byte]))
            byte_set_add(&bytes, byte);
    return bytes;
}

/* The result is valid until the next call. */
static PairRecord *comparison_of(Comparer *comparer, Pair pair)
{
    PairRecord *found = &comparer->by_state[pair.state];
    if (found->is_in_use && found->model != pair.model) {
        const uint32_t id = intern(&comparer->other_pairs, bytes_of(&pair, sizeof pair));
        if (id == comparer->others.count)
            PUSH(comparer->arena, comparer->others, (PairRecord){0});
        found = &comparer->others.items[id];
    }
    found->is_in_use = true;
    found->model = pair.model;
    return found;
}

static bool is_redundant_at(Comparer *comparer, Pair pair, unsigned depth)
{
    const Dfa *dfa = &comparer->automaton->dfa;
    if (pair.state == pair.model)
        return true;
    if (pair.state == NO_STATE || pair.model == NO_STATE)
        return false;
    PairRecord *known = comparison_of(comparer, pair);
    if (known->knows_redundancy)
        return known->is_redundant;
    known->knows_redundancy = true;
    if (depth > MAX_KEYWORD_LENGTH ||
        (dfa->labels[pair.state] == NO_LABEL) != (dfa->labels[pair.model] == NO_LABEL) ||
        dfa_edges_end(dfa, pair.state) - dfa_edges(dfa, pair.state) !=
            dfa_edges_end(dfa, pair.model) - dfa_edges(dfa, pair.model))
        return false;

    bool has_keywords = dfa->labels[pair.state] != dfa->labels[pair.model];
    for (const Edge *e = dfa_edges(dfa, pair.state); e < dfa_edges_end(dfa, pair.state); e++) {
        const Pair next = pair_after(dfa, pair, e);
        if (next.state == next.model)
            continue;
        if (!is_redundant_at(comparer, next, depth + 1))
            return false;
        has_keywords = has_keywords || comparison_of(comparer, next)->convergence.has_keywords;
    }
    known = comparison_of(comparer, pair);
    known->is_redundant = known->knows_convergence = true;
    known->convergence.has_keywords = has_keywords;
    return true;
}

bool is_redundant(Comparer *comparer, Pair pair)
{
    return is_redundant_at(comparer, pair, 0);
}

/* By class. */
static void load_row(const Dfa *dfa, StateId state, StateId row[BYTE_COUNT])
{
    memset(row, 0xFF, dfa->symbol_count * sizeof *row); /* NO_STATE */
    for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++)
        row[edge->symbol] = edge->target;
}

static bool is_common(const ByteSet *bytes)
{
    return frequency_of(bytes) > RARE_ENOUGH_TO_RESTART;
}

/* The bytes on which the state goes on, and its model does not. */
static ByteSet own_bytes(const Comparer *comparer, Pair pair)
{
    const Dfa *dfa = &comparer->automaton->dfa;
    StateId model_row[BYTE_COUNT];
    ByteSet bytes = {{0}};
    load_row(dfa, pair.model, model_row);
    for (const Edge *e = dfa_edges(dfa, pair.state); e < dfa_edges_end(dfa, pair.state); e++)
        if (model_row[e->symbol] == NO_STATE)
            byte_set_add_all(&bytes, &comparer->bytes_of[e->symbol]);
    return bytes;
}

bool is_deferred(Comparer *comparer, Pair pair)
{
    if (is_redundant(comparer, pair))
        return false;
    const ByteSet bytes = own_bytes(comparer, pair);
    return is_common(&bytes);
}

static Convergence converge_at(Comparer *comparer, Pair pair, unsigned depth);

/* The pair is not redundant. */
static Convergence find_convergence(Comparer *comparer, Pair pair, unsigned depth)
{
    const Dfa *dfa = &comparer->automaton->dfa;
    Convergence result = {.has_keywords = dfa->labels[pair.state] != dfa->labels[pair.model]};
    ByteSet diverging = {{0}}; /* Both go on, and code branches on these before it looks up. */
    StateId row[BYTE_COUNT];
    load_row(dfa, pair.state, row);

    for (const Edge *e = dfa_edges(dfa, pair.model); e < dfa_edges_end(dfa, pair.model); e++) {
        const Pair next = {row[e->symbol], e->target};
        if (next.state == next.model)
            continue;
        if (next.model != pair.model && !is_redundant(comparer, next)) {
            byte_set_add_all(&diverging, &comparer->bytes_of[e->symbol]);
            continue;
        }
        const Convergence rest = converge_at(comparer, next, depth + 1);
        if (rest.obstacle)
            return rest;
        result.has_keywords |= rest.has_keywords;
        byte_set_add_all(&result.leads_on, &rest.leads_on);
    }
    if (is_common(&diverging))
        return (Convergence){.obstacle = OBSTACLE_LEADS_ON};
    byte_set_add_all(&result.leads_on, &diverging);

    const ByteSet own = own_bytes(comparer, pair);
    if (is_common(&own))
        result.has_keywords = true;
    else
        byte_set_add_all(&result.leads_on, &own);
    return result;
}

static Convergence converge_at(Comparer *comparer, Pair pair, unsigned depth)
{
    if (pair.state == pair.model)
        return (Convergence){.obstacle = NO_OBSTACLE};
    if (is_redundant(comparer, pair))
        return comparison_of(comparer, pair)->convergence;
    if (label_or_none(&comparer->automaton->dfa, pair.state) == NO_LABEL)
        return (Convergence){.obstacle = OBSTACLE_GAP};
    if (depth > MAX_KEYWORD_LENGTH)
        return (Convergence){.obstacle = OBSTACLE_HASH_LIMIT};

    PairRecord *known = comparison_of(comparer, pair);
    if (known->knows_convergence)
        return known->convergence;
    known->knows_convergence = true;
    known->convergence.obstacle = OBSTACLE_OTHER_LOOP;
    const Convergence result = find_convergence(comparer, pair, depth);
    return comparison_of(comparer, pair)->convergence = result;
}

bool visit(Comparer *comparer, Pair pair, uint32_t round)
{
    PairRecord *comparison = comparison_of(comparer, pair);
    const bool is_new = comparison->last_round != round;
    comparison->last_round = round;
    return is_new;
}

Convergence converge(Comparer *comparer, Pair pair)
{
    return converge_at(comparer, pair, 0);
}

/* The table-filling algorithm: round 0 marks the pairs of states whose labels differ, and each
 * later round the pairs that a symbol takes to a marked pair. Unmarked pairs are equivalent.
 *
 * Only round 1 looks at every pair. The others work back from the pairs that the round before
 * marked, so the whole costs O(n m), however many rounds there are. */
#include "automata/graph.h"
#include "automata/minimize.h"

typedef struct {
    uint16_t p, q;
} Pair;

_Static_assert(TABLE_FILLING_MAX_STATES <= UINT16_MAX, "a Pair holds any two states");

typedef struct {
    Arena *arena;
    Observer *observer;
    bool *marked;      /* by cell() */
    ARRAY(Pair) queue; /* those marked after round 0, in order */
    uint32_t round;
} Triangle;

static size_t cell(StateId p, StateId q)
{
    return p > q ? (size_t) p * (p - 1) / 2 + q : (size_t) q * (q - 1) / 2 + p;
}

static void mark(Triangle *triangle, StateId p, StateId q)
{
    if (triangle->marked[cell(p, q)])
        return;
    triangle->marked[cell(p, q)] = true;
    if (triangle->round > 0)
        PUSH(triangle->arena, triangle->queue, (Pair){(uint16_t) p, (uint16_t) q});
    if (triangle->observer)
        triangle->observer->mark(triangle->observer, p, q, triangle->round);
}

static bool differ_after_one_symbol(const Dfa *dfa, StateId p, StateId q)
{
    const Edge *a = dfa_edges(dfa, p);
    const Edge *b = dfa_edges(dfa, q);
    if (dfa_edges_end(dfa, p) - a != dfa_edges_end(dfa, q) - b)
        return true;
    for (; a < dfa_edges_end(dfa, p); a++, b++)
        if (a->symbol != b->symbol || dfa->labels[a->target] != dfa->labels[b->target])
            return true;
    return false;
}

static void mark_predecessors(Triangle *triangle, const Dfa *reversed, Pair pair)
{
    const Edge *b = dfa_edges(reversed, pair.q);
    const Edge *const b_end = dfa_edges_end(reversed, pair.q);
    for (const Edge *a = dfa_edges(reversed, pair.p); a < dfa_edges_end(reversed, pair.p); a++) {
        while (b < b_end && b->symbol < a->symbol)
            b++;
        for (const Edge *same = b; same < b_end && same->symbol == a->symbol; same++)
            mark(triangle, a->target, same->target);
    }
}

void partition_table_filling(Arena *scratch, const Dfa *dfa, StateId *block_of, Observer *observer)
{
    const uint32_t count = dfa->state_count;
    const Dfa unordered = dfa_reverse(scratch, dfa);
    const Dfa reversed = graph_in_order(scratch, &unordered);
    Triangle triangle = {scratch, observer, .marked = NEW_ARRAY(scratch, bool, cell(count, 0))};

    for (; triangle.round <= 1; triangle.round++)
        for (StateId p = 0; p < count; p++)
            for (StateId q = 0; q < p; q++)
                if (triangle.round == 0
                        ? dfa->labels[p] != dfa->labels[q]
                        : dfa->labels[p] == dfa->labels[q] && differ_after_one_symbol(dfa, p, q))
                    mark(&triangle, p, q);
    for (size_t next = 0; next < triangle.queue.count; triangle.round++)
        for (const size_t end = triangle.queue.count; next < end; next++)
            mark_predecessors(&triangle, &reversed, triangle.queue.items[next]);

    for (StateId p = 0; p < count; p++) {
        StateId q = 0;
        while (q < p && triangle.marked[cell(p, q)])
            q++;
        block_of[p] = q;
    }
}

#include "captures/shorten.h"

#include "automata/minimize.h"
#include "automata/quotient.h"

enum { FOLDING_STEPS_PER_TRANSIT = 64 };

#define UNSETTLED (UINT32_MAX - 1) /* in place of a MovesId */

/* States have the same label if they make the same moves. `rows` receives those by label - 1. */
static Dfa as_dfa(Arena *arena, const Tagger *tagger, Interner *rows)
{
    static const StateId start = 0;
    const uint32_t class_count = tagger->classes.count;
    Label *labels = NEW_ARRAY(arena, Label, tagger->state_count);
    uint32_t *first_edge = NEW_ARRAY(arena, uint32_t, tagger->state_count + 1);
    ARRAY(Edge) edges = {0};
    RESERVE(arena, edges, 1);
    for (StateId state = 0; state < tagger->state_count; state++) {
        MovesId row[BYTE_COUNT + 1];
        for (Symbol symbol = 0; symbol < class_count; symbol++) {
            const Transit transit = tagger_row(tagger, state)[symbol];
            row[symbol] = transit.moves;
            if (transit.target != NO_STATE)
                PUSH(arena, edges, (Edge){symbol, transit.target});
        }
        row[class_count] = tagger->at_end[state];
        labels[state] = intern(rows, bytes_of(row, (class_count + 1) * sizeof *row)) + 1;
        first_edge[state + 1] = (uint32_t) edges.count;
    }
    return (Dfa){tagger->state_count, class_count, 1, &start, labels, first_edge, edges.items};
}

static Tagger minimized(Arena *arena, Arena *scratch, const Tagger *tagger)
{
    const uint32_t class_count = tagger->classes.count;
    Interner rows = {.arena = scratch};
    RESERVE(scratch, rows.keys, 1);
    const Dfa whole = as_dfa(scratch, tagger, &rows);
    const Dfa trim = dfa_trim(scratch, &whole, NULL);
    const Dfa dfa = dfa_minimize(scratch, &trim, MINIMIZE_HOPCROFT);

    Tagger result = *tagger;
    result.state_count = dfa.state_count;
    result.transits = NEW_ARRAY(arena, Transit, (size_t) dfa.state_count * class_count);
    result.at_end = NEW_ARRAY(arena, MovesId, dfa.state_count);
    for (StateId state = 0; state < dfa.state_count; state++) {
        const MovesId *row = (const void *) rows.keys.items[dfa.labels[state] - 1].bytes;
        for (Symbol symbol = 0; symbol < class_count; symbol++)
            tagger_row(&result, state)[symbol] =
                (Transit){dfa_step(&dfa, state, symbol), row[symbol]};
        result.at_end[state] = row[class_count];
    }
    return result;
}

static MovesId common_end(MovesId a, MovesId b)
{
    return a == NO_END ? b : b == NO_END || a == b ? a : UNSETTLED;
}

/* A state is settled if no step from there on has moves, and every end has the same. */
static void settle(Arena *scratch, Tagger *tagger)
{
    const Dfa forward = as_dfa(scratch, tagger, &(Interner){.arena = scratch});
    const Dfa backward = dfa_reverse(scratch, &forward);
    MovesId *ends = arena_copy(scratch, tagger->at_end, tagger->state_count, sizeof *ends);
    U32Array changed = {0};
    for (StateId state = 0; state < tagger->state_count; state++) {
        for (Symbol symbol = 0; symbol < tagger->classes.count; symbol++)
            if (tagger_row(tagger, state)[symbol].moves != NO_MOVES)
                ends[state] = UNSETTLED;
        PUSH(scratch, changed, state);
    }
    while (changed.count) {
        const StateId state = POP(changed);
        for (const Edge *edge = dfa_edges(&backward, state); edge < dfa_edges_end(&backward, state);
             edge++) {
            const MovesId end = common_end(ends[edge->target], ends[state]);
            if (end != ends[edge->target])
                PUSH(scratch, changed, edge->target);
            ends[edge->target] = end;
        }
    }
    for (StateId state = 0; state < tagger->state_count; state++) {
        if (ends[state] == UNSETTLED)
            continue;
        tagger->at_end[state] = ends[state] == NO_END ? NO_MOVES : ends[state];
        for (Symbol symbol = 0; symbol < tagger->classes.count; symbol++)
            tagger_row(tagger, state)[symbol] = (Transit){state, NO_MOVES};
    }
}

typedef struct {
    StateId one, other;
} StatePair;

typedef struct {
    uint32_t *place, value;
} Undo;

typedef struct {
    Arena *arena;
    Tagger *tagger;
    StateId *merged_into; /* by state: a lower one, or itself */
    ARRAY(StatePair) pending;
    ARRAY(Undo) undos;
    int64_t steps_left;
} Folder;

static StateId survivor_of(Folder *folder, StateId state)
{
    for (; folder->merged_into[state] != state; folder->steps_left--)
        state = folder->merged_into[state];
    return state;
}

static void change(Folder *folder, uint32_t *place, uint32_t value)
{
    PUSH(folder->arena, folder->undos, (Undo){place, *place});
    *place = value;
}

/* Teaches `kept` what `gone` does, unless they disagree. Their targets must then be merged too. */
static bool absorb(Folder *folder, StateId kept, StateId gone)
{
    const Tagger *tagger = folder->tagger;
    const MovesId end = common_end(tagger->at_end[kept], tagger->at_end[gone]);
    if (end == UNSETTLED)
        return false;
    change(folder, &tagger->at_end[kept], end);
    change(folder, &folder->merged_into[gone], kept);
    folder->steps_left -= tagger->classes.count;

    for (Symbol symbol = 0; symbol < tagger->classes.count; symbol++) {
        Transit *own = &tagger_row(tagger, kept)[symbol];
        const Transit other = tagger_row(tagger, gone)[symbol];
        if (other.target == NO_STATE)
            continue;
        if (own->target == NO_STATE) {
            change(folder, &own->target, other.target);
            change(folder, &own->moves, other.moves);
        }
        if (own->moves != other.moves)
            return false;
        PUSH(folder->arena, folder->pending, (StatePair){own->target, other.target});
    }
    return true;
}

/* Changes nothing if it fails. */
static bool try_to_merge(Folder *folder, StatePair first)
{
    bool agree = true;
    folder->pending.count = folder->undos.count = 0;
    PUSH(folder->arena, folder->pending, first);
    while (agree && folder->pending.count) {
        const StatePair pair = POP(folder->pending);
        const StateId one = survivor_of(folder, pair.one);
        const StateId other = survivor_of(folder, pair.other);
        if (one != other)
            agree = one < other ? absorb(folder, one, other) : absorb(folder, other, one);
    }
    while (!agree && folder->undos.count) {
        const Undo undo = POP(folder->undos);
        *undo.place = undo.value;
    }
    return folder->undos.count > 0;
}

/* Searches depth first, and merges the ends of steps that close a loop. */
static bool fold_some_loops(Folder *folder)
{
    const Tagger *tagger = folder->tagger;
    Arena *scratch = arena_new(folder->arena);
    Symbol *tried = NEW_ARRAY(scratch, Symbol, tagger->state_count); /* by state: how many */
    bool *is_on_path = NEW_ARRAY(scratch, bool, tagger->state_count);
    U32Array path = {0};
    bool has_folded = false;

    PUSH(scratch, path, 0);
    for (; path.count && folder->steps_left > 0; folder->steps_left--) {
        const StateId state = LAST(path);
        is_on_path[state] = tried[state] < tagger->classes.count;
        if (!is_on_path[state]) {
            path.count--;
            continue;
        }
        const Transit transit = tagger_row(tagger, state)[tried[state]++];
        if (transit.target == NO_STATE)
            continue;
        const StateId target = survivor_of(folder, transit.target);
        if (tried[target] == 0)
            PUSH(scratch, path, target);
        else if (is_on_path[target] && transit.moves == NO_MOVES)
            has_folded |= try_to_merge(folder, (StatePair){state, target});
    }
    arena_free(scratch);
    return has_folded;
}

static void fold_loops(Arena *scratch, Tagger *tagger)
{
    const size_t transit_count = (size_t) tagger->state_count * tagger->classes.count;
    Folder folder = {scratch, tagger, NEW_ARRAY(scratch, StateId, tagger->state_count),
                     .steps_left = (int64_t) transit_count * FOLDING_STEPS_PER_TRANSIT};
    for (StateId state = 0; state < tagger->state_count; state++)
        folder.merged_into[state] = state;
    while (fold_some_loops(&folder))
        continue;

    for (StateId state = 0; state < tagger->state_count; state++)
        folder.merged_into[state] = folder.merged_into[folder.merged_into[state]];
    for (Transit *transit = tagger->transits; transit < tagger->transits + transit_count; transit++)
        if (transit->target != NO_STATE)
            transit->target = folder.merged_into[transit->target];
}

Tagger shorten_tagger(Arena *arena, Tagger *tagger)
{
    Arena *scratch = arena_new(arena);
    settle(scratch, tagger);
    Tagger smaller = minimized(scratch, scratch, tagger);
    fold_loops(scratch, &smaller);
    const Tagger result = minimized(arena, scratch, &smaller);
    arena_free(scratch);
    return result;
}

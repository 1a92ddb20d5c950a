/* The subset construction, with order. A state is a list of threads, the preferred one first. Each
 * is at a state of the NFA, and has each of its tags in a slot. Slots are numbered for each tag in
 * the order of the threads, so the lists are finite, and slot s of tag t is register s * tags + t.
 *
 * Empty moves are followed only once the next byte is known. So a tag is set when the text shows
 * that it is needed, and not in every round of the loop before it. */
#include "captures/tagger.h"

#include "base/limits.h"
#include "captures/tag_nfa.h"

#include <string.h>

enum { CELLS_PER_STATE = 16, STATES_PER_TAGGER_STATE = 20 };

#define NO_SLOT (UINT32_MAX - 1) /* of a tag that will be set again */

/* A place in the search for the states that read. */
typedef struct {
    NfaStateId state;
    uint32_t empty_rounds; /* how many of the rounds around it have begun since the last byte */
    size_t tags_passed;    /* how many of `passed` were on the way */
} Branch;

/* A thread is `width` words: its NFA state, and then a slot, HERE or NO_SLOT for each tag. */
typedef struct {
    Arena *arena;
    TagNfa nfa;
    uint32_t tag_count, width, register_count;
    uint64_t cells_left;
    Interner states, move_lists;

    ARRAY(Branch) branches;
    U32Array passed;
    StateId
        *searched;  /* by NFA state and empty rounds: one more than the last state to get there */
    U32Array ready; /* the threads after their empty moves */
    U32Array readers[BYTE_COUNT]; /* by symbol: offsets into `ready` */
    U32Array successor, new_slots;
    ARRAY(Move) moves;
} Builder;

static void spend(Builder *builder, uint64_t cells)
{
    builder->cells_left -= cells < builder->cells_left ? cells : builder->cells_left;
}

static const bool *live_tags(const Builder *builder, NfaStateId state)
{
    return builder->nfa.is_live + (size_t) state * builder->width;
}

static void add_ready(Builder *builder, NfaStateId state, const uint32_t *origin)
{
    RESERVE(builder->arena, builder->ready, builder->width);
    uint32_t *thread = builder->ready.items + builder->ready.count;
    builder->ready.count += builder->width;
    thread[0] = state;
    for (TagId tag = 0; tag < builder->tag_count; tag++)
        thread[1 + tag] = live_tags(builder, state)[tag] ? origin[1 + tag] : NO_SLOT;
    for (size_t i = 0; i < builder->passed.count; i++)
        if (live_tags(builder, state)[builder->passed.items[i]])
            thread[1 + builder->passed.items[i]] = HERE;
    spend(builder, builder->width + builder->passed.count);
}

static void add_branch(Builder *builder, NfaStateId state, uint32_t empty_rounds)
{
    if (state != NO_STATE && live_tags(builder, state)[builder->tag_count])
        PUSH(builder->arena, builder->branches,
             (Branch){state, empty_rounds, builder->passed.count});
}

static void follow_fork(Builder *builder, Branch branch)
{
    const NfaState fork = builder->nfa.nfa.states.items[branch.state];
    const Note note = builder->nfa.notes[branch.state];
    if (note.kind == NOTE_ROUND_ENDS) {
        const bool was_empty = branch.empty_rounds > 0;
        add_branch(builder, was_empty ? fork.other : fork.next, branch.empty_rounds - was_empty);
        return;
    }
    if (note.kind == NOTE_TAG)
        PUSH(builder->arena, builder->passed, note.tag);
    add_branch(builder, fork.other, branch.empty_rounds);
    add_branch(builder, fork.next, branch.empty_rounds + (note.kind == NOTE_ROUND_BEGINS));
}

/* Depth first, so in order of preference. Whoever comes somewhere second can never win. */
static void follow_empty_moves(Builder *builder, StateId state, const uint32_t *thread)
{
    builder->passed.count = 0;
    add_branch(builder, thread[0], 0);
    while (builder->branches.count) {
        const Branch branch = POP(builder->branches);
        const bool is_fork = builder->nfa.nfa.states.items[branch.state].kind == NFA_FORK;
        StateId *searched = &builder->searched[branch.state * (builder->nfa.round_depth + 1UL) +
                                               (is_fork ? branch.empty_rounds : 0)];
        if (*searched == state + 1)
            continue;
        *searched = state + 1;
        builder->passed.count = branch.tags_passed;
        spend(builder, 1);
        if (is_fork)
            follow_fork(builder, branch);
        else
            add_ready(builder, branch.state, thread);
    }
}

/* Gives the successor's threads their slots for one tag, and adds the moves that fill those. */
static void number_slots(Builder *builder, TagId tag, uint32_t old_slot_limit)
{
    const uint32_t tag_count = builder->tag_count;
    uint32_t *new_slots = builder->new_slots.items; /* by old slot, and then for HERE */
    uint32_t slot_count = 0;
    memset(new_slots, 0xFF, (old_slot_limit + (size_t) 1) * sizeof *new_slots);

    for (size_t i = 1 + tag; i < builder->successor.count; i += builder->width) {
        const uint32_t old = builder->successor.items[i];
        if (old == NO_SLOT)
            continue;
        uint32_t *slot = &new_slots[old == HERE ? old_slot_limit : old];
        if (*slot == UINT32_MAX) {
            *slot = slot_count++;
            const Move move = {*slot * tag_count + tag, old == HERE ? HERE : old * tag_count + tag};
            if (move.to != move.from)
                PUSH(builder->arena, builder->moves, move);
            if (move.to >= builder->register_count)
                builder->register_count = move.to + 1;
        }
        builder->successor.items[i] = *slot;
    }
}

/* Makes the successor of these ready threads, and returns the moves into it. */
static MovesId advance(Builder *builder, const uint32_t *offsets, size_t count)
{
    const uint32_t slot_limit =
        builder->tag_count ? builder->register_count / builder->tag_count + 1 : 0;
    builder->successor.count = builder->moves.count = 0;
    RESERVE(builder->arena, builder->successor, count * builder->width);
    RESERVE(builder->arena, builder->new_slots, slot_limit + (size_t) 1);
    RESERVE(builder->arena, builder->moves, 1);
    for (size_t i = 0; i < count; i++) {
        uint32_t *thread = builder->successor.items + builder->successor.count;
        memcpy(thread, builder->ready.items + offsets[i], builder->width * sizeof *thread);
        thread[0] = builder->nfa.nfa.states.items[thread[0]].next;
        builder->successor.count += builder->width;
    }
    for (TagId tag = 0; tag < builder->tag_count; tag++)
        number_slots(builder, tag, slot_limit);
    spend(builder, builder->successor.count);
    return intern(&builder->move_lists,
                  bytes_of(builder->moves.items, builder->moves.count * sizeof(Move)));
}

static StateId state_for(Builder *builder, const U32Array *threads)
{
    return intern(&builder->states, bytes_of(threads->items, threads->count * sizeof(uint32_t)));
}

static bool are_equal(const U32Array *a, const U32Array *b)
{
    return a->count == b->count && memcmp(a->items, b->items, a->count * sizeof *a->items) == 0;
}

/* Fills the state's row, and returns its moves at the end. */
static MovesId expand(Builder *builder, StateId state, Transit *row)
{
    const Nfa *nfa = &builder->nfa.nfa;
    const Str key = builder->states.keys.items[state];
    const uint32_t *threads = (const void *) key.bytes;
    MovesId at_end = NO_END;

    builder->ready.count = 0;
    for (size_t i = 0; i < key.length / sizeof *threads && builder->cells_left; i += builder->width)
        follow_empty_moves(builder, state, threads + i);
    for (uint32_t offset = 0; offset < builder->ready.count && builder->cells_left;
         offset += builder->width) {
        const NfaState reader = nfa->states.items[builder->ready.items[offset]];
        if (reader.kind == NFA_ACCEPT) {
            at_end = advance(builder, &offset, 1);
            continue;
        }
        const SymbolSet set = nfa->symbol_sets.items[reader.symbols];
        for (uint32_t i = 0; i < set.count; i++)
            PUSH(builder->arena, builder->readers[set.symbols[i]], offset);
        spend(builder, set.count);
    }

    for (Symbol symbol = 0; symbol < nfa->symbol_count && builder->cells_left; symbol++) {
        const U32Array *readers = &builder->readers[symbol];
        if (readers->count == 0) {
            row[symbol] = (Transit){NO_STATE, NO_MOVES};
        } else if (symbol > 0 && are_equal(readers, readers - 1)) {
            row[symbol] = row[symbol - 1];
        } else {
            row[symbol].moves = advance(builder, readers->items, readers->count);
            row[symbol].target = state_for(builder, &builder->successor);
        }
    }
    for (Symbol symbol = 0; symbol < nfa->symbol_count; symbol++)
        builder->readers[symbol].count = 0;
    spend(builder, nfa->symbol_count);
    return at_end;
}

static void begin(Builder *builder)
{
    Arena *arena = builder->arena;
    const TagNfa *nfa = &builder->nfa;
    builder->searched = NEW_ARRAY(arena, StateId, nfa->nfa.states.count * (nfa->round_depth + 1));
    intern(&builder->move_lists, str_of(""));

    PUSH(arena, builder->successor, nfa->start);
    for (TagId tag = 0; tag < builder->tag_count; tag++)
        PUSH(arena, builder->successor, live_tags(builder, nfa->start)[tag] ? 0 : NO_SLOT);
    state_for(builder, &builder->successor);
}

static const Moves *keep_moves(Arena *arena, const Interner *lists)
{
    Moves *moves = NEW_ARRAY(arena, Moves, lists->keys.count);
    for (MovesId id = 0; id < lists->keys.count; id++) {
        const Str list = lists->keys.items[id];
        const size_t count = list.length / sizeof(Move);
        moves[id] = (Moves){arena_copy(arena, list.bytes, count, sizeof(Move)), count};
    }
    return moves;
}

static bool determinize_in_order(Arena *arena, Builder *builder, uint64_t max_states,
                                 Tagger *tagger)
{
    const uint32_t class_count = builder->nfa.classes.count;
    ARRAY(Transit) transits = {0};
    U32Array at_end = {0};
    begin(builder);
    for (StateId state = 0; state < builder->states.keys.count; state++) {
        RESERVE(builder->arena, transits, class_count);
        PUSH(builder->arena, at_end, expand(builder, state, transits.items + transits.count));
        transits.count += class_count;
        if (builder->cells_left == 0 || builder->states.keys.count > max_states)
            return false;
    }
    *tagger = (Tagger){builder->nfa.classes,
                       (uint32_t) at_end.count,
                       builder->register_count,
                       arena_copy(arena, transits.items, transits.count, sizeof(Transit)),
                       arena_copy(arena, at_end.items, at_end.count, sizeof(MovesId)),
                       keep_moves(arena, &builder->move_lists)};
    return true;
}

bool build_tagger(Arena *arena, const Regex *regex, const CaptureLayout *layout,
                  uint32_t max_states, Tagger *tagger)
{
    const uint64_t wanted_cells = limit_for(max_states, CELLS_PER_STATE);
    const uint64_t state_limit = limit_for(max_states, 1) / STATES_PER_TAGGER_STATE;
    Arena *scratch = arena_new(arena);
    Builder builder = {.arena = scratch,
                       .tag_count = layout->tag_count,
                       .width = layout->tag_count + 1,
                       .register_count = layout->tag_count,
                       .cells_left = wanted_cells < INT32_MAX ? wanted_cells : INT32_MAX,
                       .states.arena = scratch,
                       .move_lists.arena = scratch};
    const bool fits = build_tag_nfa(scratch, regex, layout, builder.cells_left, &builder.nfa) &&
                      determinize_in_order(arena, &builder, state_limit, tagger);
    arena_free(scratch);
    return fits;
}

void apply_moves(Moves moves, uint32_t here, uint32_t *values, uint32_t *spare)
{
    for (size_t i = 0; i < moves.count; i++)
        spare[i] = moves.items[i].from == HERE ? here : values[moves.items[i].from];
    for (size_t i = 0; i < moves.count; i++)
        values[moves.items[i].to] = spare[i];
}

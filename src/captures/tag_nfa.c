/* Built from the end, as in automata/thompson.c, to which the leaves are left. */
#include "captures/tag_nfa.h"

#include "automata/thompson.h"

typedef struct {
    Thompson thompson;
    const CaptureLayout *layout;
    ARRAY(Note) notes;
    uint32_t depth, max_depth;
    uint64_t steps_left; /* copies of a body multiply, even those that add no state */
} Builder;

static void pad_notes(Builder *builder)
{
    while (builder->notes.count < builder->thompson.nfa.states.count)
        PUSH(builder->thompson.arena, builder->notes, (Note){NOTE_NONE, NO_TAG});
}

static NfaStateId add_fork(Builder *builder, Note note, NfaStateId next, NfaStateId other)
{
    Nfa *nfa = &builder->thompson.nfa;
    const NfaStateId id = nfa_placeholder(builder->thompson.arena, nfa);
    nfa->states.items[id] = (NfaState){NFA_FORK, next, .other = other};
    pad_notes(builder);
    builder->notes.items[id] = note;
    return id;
}

static NfaStateId add_choice(Builder *builder, NfaStateId preferred, NfaStateId other)
{
    return nfa_either(builder->thompson.arena, &builder->thompson.nfa, preferred, other);
}

static NfaStateId add_bound(Builder *builder, Bound bound, NfaStateId next)
{
    return bound.is_tag ? add_fork(builder, (Note){NOTE_TAG, bound.tag}, next, NO_STATE) : next;
}

static NfaStateId add(Builder *builder, const Regex *regex, NfaStateId next);

static NfaStateId add_capture(Builder *builder, const Regex *regex, NfaStateId next)
{
    const CaptureId id = intern_find(&builder->layout->names, regex->capture->text);
    const Extent extent = id == NOT_INTERNED ? (Extent){0} : builder->layout->extents[id];
    const NfaStateId body = add(builder, regex->body, add_bound(builder, extent.closing, next));
    return add_bound(builder, extent.opening, body);
}

/* One of the rounds that a repeat may do without. */
static NfaStateId add_round(Builder *builder, const Regex *body, NfaStateId again, NfaStateId out)
{
    if (body->min_length > 0)
        return add(builder, body, again);
    if (++builder->depth > builder->max_depth)
        builder->max_depth = builder->depth;
    const NfaStateId first =
        add(builder, body, add_fork(builder, (Note){NOTE_ROUND_ENDS, NO_TAG}, again, out));
    builder->depth--;
    return add_fork(builder, (Note){NOTE_ROUND_BEGINS, NO_TAG}, first, NO_STATE);
}

static NfaStateId add_repeat(Builder *builder, const Regex *regex, NfaStateId next)
{
    uint32_t required = regex->min;
    NfaStateId first = next;
    if (regex->max == UNBOUNDED) {
        const NfaStateId loop = add_fork(builder, (Note){NOTE_NONE, NO_TAG}, NO_STATE, next);
        const NfaStateId round = add_round(builder, regex->body, loop, next);
        const bool shares_round = required > 0 && regex->body->min_length > 0;
        builder->thompson.nfa.states.items[loop].next = round;
        first = shares_round ? round : loop;
        required -= shares_round;
    } else {
        for (uint32_t i = regex->min; i < regex->max && builder->steps_left; i++)
            first = add_choice(builder, add_round(builder, regex->body, first, next), next);
    }
    for (uint32_t i = 0; i < required && builder->steps_left; i++)
        first = add(builder, regex->body, first);
    return first;
}

static NfaStateId add(Builder *builder, const Regex *regex, NfaStateId next)
{
    if (builder->steps_left == 0)
        return next;
    builder->steps_left--;

    if (regex->kind == REGEX_REPEAT)
        return (regex->capture ? add_capture : add_repeat)(builder, regex, next);
    if (regex->kind == REGEX_CONCAT) {
        for (; regex->kind == REGEX_CONCAT; regex = regex->left)
            next = add(builder, regex->right, next);
        return add(builder, regex, next);
    }
    if (regex->kind == REGEX_EITHER) {
        NfaStateId later = NO_STATE;
        for (; regex->kind == REGEX_EITHER; regex = regex->left)
            later = add_choice(builder, add(builder, regex->right, next), later);
        return add_choice(builder, add(builder, regex, next), later);
    }
    builder->steps_left -=
        regex->size - 1 < builder->steps_left ? regex->size - 1 : builder->steps_left;
    return thompson_add(&builder->thompson, regex, FORWARD, next);
}

/* Edge 2s is the `next` of state s, and 2s + 1 its `other`. */
typedef struct {
    uint32_t *first; /* by state: an edge into it, or NO_STATE */
    uint32_t *later; /* by edge: another into the same state */
} Arrivals;

static Arrivals find_arrivals(Arena *arena, const Nfa *nfa)
{
    const Arrivals arrivals = {u32_filled(arena, nfa->states.count, NO_STATE),
                               NEW_ARRAY(arena, uint32_t, 2 * nfa->states.count)};
    for (uint32_t edge = 0; edge < 2 * nfa->states.count; edge++) {
        const NfaState state = nfa->states.items[edge / 2];
        const NfaStateId target = edge % 2 ? state.other : state.next;
        const bool can_read = state.kind == NFA_READ && edge % 2 == 0 &&
                              nfa->symbol_sets.items[state.symbols].count > 0;
        if ((state.kind == NFA_FORK || can_read) && target != NO_STATE) {
            arrivals.later[edge] = arrivals.first[target];
            arrivals.first[target] = edge;
        }
    }
    return arrivals;
}

/* For each tag, goes back from the end as far as the states that set it. */
static const bool *find_live_tags(Arena *arena, const TagNfa *tagged, NfaStateId accept,
                                  uint32_t tag_count)
{
    const Arrivals arrivals = find_arrivals(arena, &tagged->nfa);
    const size_t width = (size_t) tag_count + 1;
    bool *rows = NEW_ARRAY(arena, bool, tagged->nfa.states.count *width);
    U32Array pending = {0};
    for (TagId tag = 0; tag < width; tag++) {
        PUSH(arena, pending, accept);
        while (pending.count) {
            const NfaStateId id = POP(pending);
            if (rows[id * width + tag] || tagged->notes[id].tag == tag)
                continue;
            rows[id * width + tag] = true;
            for (uint32_t edge = arrivals.first[id]; edge != NO_STATE; edge = arrivals.later[edge])
                PUSH(arena, pending, edge / 2);
        }
    }
    return rows;
}

bool build_tag_nfa(Arena *arena, const Regex *regex, const CaptureLayout *layout,
                   uint64_t max_cells, TagNfa *result)
{
    enum { CELLS_PER_STATE = 8 }; /* besides its tags */
    Builder builder = {thompson_begin(arena), layout,
                       .steps_left = max_cells / (layout->tag_count + CELLS_PER_STATE)};
    const NfaStateId accept = nfa_accept(arena, &builder.thompson.nfa, 1);
    const NfaStateId start = add(&builder, regex, accept);
    if (builder.steps_left == 0 ||
        builder.thompson.nfa.states.count * (builder.max_depth + UINT64_C(1)) > max_cells)
        return false;

    const ByteClasses classes = thompson_finish(&builder.thompson);
    pad_notes(&builder);
    *result = (TagNfa){builder.thompson.nfa, classes,           start,
                       builder.notes.items,  builder.max_depth, NULL};
    result->is_live = find_live_tags(arena, result, accept, layout->tag_count);
    return true;
}

/* A state is known by its kernel, so each closure is computed once, when the state is expanded, and
 * is never stored. Symbols that no member of the closure tells apart share one successor. */
#include "automata/subset.h"

#include "automata/kernels.h"
#include "base/intern.h"

/* For each state allowed. At the default these keep a refusal within seconds, and under 2 GB. */
enum { EDGES_PER_STATE = 24, MEMBERS_PER_STATE = 48, STEPS_PER_STATE = 500 };
enum { STATES_PER_PROGRESS = 4096 };

typedef uint32_t GroupId;

/* The members of a closure that read one set of symbols. */
typedef struct {
    StateId seen_in;      /* the state being expanded when this was last used, plus one */
    uint32_t first_mover; /* a list through Mover.next */
} Readers;

typedef struct {
    NfaStateId target;
    uint32_t next;
} Mover;

/* Symbols that are in the same sets, among those read by the closure: the sets of the parent group,
 * and one more. Group 0 is in none. */
typedef struct {
    GroupId parent;
    SymbolSetId set;
    SymbolSetId split_by; /* the last set that took some of its symbols, and where they went */
    GroupId split_into;
    StateId successor; /* NO_STATE until needed */
} Group;

typedef struct {
    Arena *arena, *scratch;
    const Nfa *nfa;
    Kernels kernels;
    Interner label_sets;
    ARRAY(Label) labels;
    U32Array first_edge;
    ARRAY(Edge) edges;
    uint64_t steps;

    /* About the state being expanded. */
    StateId *visited_in; /* by NFA state */
    Readers *readers;    /* by symbol set */
    GroupId *group_of;   /* by symbol */
    U32Array pending, accepted, sets_read, symbols_read;
    ARRAY(Mover) movers;
    ARRAY(Group) groups;
} Builder;

static void add_mover(Builder *builder, StateId stamp, const NfaState *state)
{
    Readers *readers = &builder->readers[state->symbols];
    if (readers->seen_in != stamp) {
        *readers = (Readers){stamp, NO_STATE};
        PUSH(builder->scratch, builder->sets_read, state->symbols);
    }
    PUSH(builder->scratch, builder->movers, (Mover){state->next, readers->first_mover});
    readers->first_mover = (uint32_t) builder->movers.count - 1;
}

/* Follows the empty moves from the kernel, and notes what is accepted and what can be read. */
static void close_over(Builder *builder, StateId state)
{
    const StateId stamp = state + 1;
    const Kernels *kernels = &builder->kernels;
    builder->accepted.count = builder->sets_read.count = builder->movers.count = 0;

    for (uint32_t i = kernels->first.items[state]; i < kernels->first.items[state + 1]; i++)
        PUSH(builder->scratch, builder->pending, kernels->members.items[i]);
    while (builder->pending.count) {
        const NfaStateId id = POP(builder->pending);
        builder->steps++;
        if (id == NO_STATE || builder->visited_in[id] == stamp)
            continue;
        builder->visited_in[id] = stamp;

        const NfaState *member = &builder->nfa->states.items[id];
        if (member->kind == NFA_FORK) {
            PUSH(builder->scratch, builder->pending, member->other);
            PUSH(builder->scratch, builder->pending, member->next);
        } else if (member->kind == NFA_ACCEPT) {
            PUSH(builder->scratch, builder->accepted, member->label);
        } else if (member->next != NO_STATE) {
            add_mover(builder, stamp, member);
        }
    }
}

static Label intern_accepted(Builder *builder)
{
    uint32_t *labels = builder->accepted.items;
    size_t distinct = 0;
    u32_sort(labels, builder->accepted.count);
    for (size_t i = 0; i < builder->accepted.count; i++)
        if (i == 0 || labels[i] != labels[i - 1])
            labels[distinct++] = labels[i];
    return intern(&builder->label_sets, bytes_of(labels, distinct * sizeof *labels));
}

static void group_symbols(Builder *builder)
{
    builder->groups.count = builder->symbols_read.count = 0;
    PUSH(builder->scratch, builder->groups, (Group){.split_by = NO_STATE});

    for (size_t i = 0; i < builder->sets_read.count; i++) {
        const SymbolSetId id = builder->sets_read.items[i];
        const SymbolSet set = builder->nfa->symbol_sets.items[id];
        builder->steps += set.count;
        for (const Symbol *symbol = set.symbols; symbol < set.symbols + set.count; symbol++) {
            const GroupId old = builder->group_of[*symbol];
            if (old == 0)
                PUSH(builder->scratch, builder->symbols_read, *symbol);
            if (builder->groups.items[old].split_by != id) {
                builder->groups.items[old].split_by = id;
                builder->groups.items[old].split_into = (GroupId) builder->groups.count;
                PUSH(builder->scratch, builder->groups, (Group){old, id, NO_STATE, 0, NO_STATE});
            }
            builder->group_of[*symbol] = builder->groups.items[old].split_into;
        }
    }
}

/* Sorts `symbols_read`; when it holds much of the alphabet, a sweep is cheaper. */
static void order_symbols(Builder *builder)
{
    U32Array *read = &builder->symbols_read;
    if (read->count * 32 < builder->nfa->symbol_count) {
        u32_sort(read->items, read->count);
        return;
    }
    read->count = 0;
    for (Symbol symbol = 0; symbol < builder->nfa->symbol_count; symbol++)
        if (builder->group_of[symbol])
            read->items[read->count++] = symbol;
}

static StateId successor(Builder *builder, GroupId group)
{
    const Mover *movers = builder->movers.items;
    for (; group; group = builder->groups.items[group].parent) {
        const Readers *readers = &builder->readers[builder->groups.items[group].set];
        for (uint32_t i = readers->first_mover; i != NO_STATE; i = movers[i].next) {
            kernels_add_member(&builder->kernels, movers[i].target);
            builder->steps++;
        }
    }
    return kernels_finish(&builder->kernels);
}

static void expand(Builder *builder, StateId state)
{
    close_over(builder, state);
    const Label label = builder->accepted.count ? intern_accepted(builder) : NO_LABEL;
    PUSH(builder->arena, builder->labels, label);

    group_symbols(builder);
    order_symbols(builder);
    for (size_t i = 0; i < builder->symbols_read.count; i++) {
        const Symbol symbol = builder->symbols_read.items[i];
        Group *group = &builder->groups.items[builder->group_of[symbol]];
        if (group->successor == NO_STATE)
            group->successor = successor(builder, builder->group_of[symbol]);
        PUSH(builder->arena, builder->edges, (Edge){symbol, group->successor});
        builder->group_of[symbol] = 0;
    }
    PUSH(builder->arena, builder->first_edge, (uint32_t) builder->edges.count);
}

static SubsetOutcome check_limits(const Builder *builder, uint32_t max_states)
{
    const size_t edges = builder->edges.count;
    const size_t members = builder->kernels.members.count;
    if (kernels_count(&builder->kernels) > max_states)
        return SUBSET_TOO_MANY_STATES;
    if (edges > limit_for(max_states, EDGES_PER_STATE) ||
        members > limit_for(max_states, MEMBERS_PER_STATE) ||
        builder->steps > limit_for(max_states, STEPS_PER_STATE) || edges > INT32_MAX ||
        members > INT32_MAX)
        return SUBSET_TOO_COSTLY;
    return SUBSET_COMPLETE;
}

static const LabelSet *list_label_sets(Arena *arena, const Interner *interned)
{
    LabelSet *sets = NEW_ARRAY(arena, LabelSet, interned->keys.count);
    for (size_t i = 0; i < interned->keys.count; i++) {
        const Str key = interned->keys.items[i];
        sets[i] = (LabelSet){arena_copy(arena, key.bytes, key.length, 1),
                             (uint32_t) (key.length / sizeof(Label))};
    }
    return sets;
}

Subsets determinize(Arena *arena, const Nfa *nfa, uint32_t max_states, Progress *progress)
{
    Arena *scratch = arena_new(arena);
    Builder builder = {
        .arena = arena,
        .scratch = scratch,
        .nfa = nfa,
        .kernels = kernels_begin(arena, scratch, nfa->states.count),
        .label_sets = {.arena = scratch},
        .visited_in = NEW_ARRAY(scratch, StateId, nfa->states.count),
        .readers = NEW_ARRAY(scratch, Readers, nfa->symbol_sets.count),
        .group_of = NEW_ARRAY(scratch, GroupId, nfa->symbol_count),
    };
    intern(&builder.label_sets, str_of(""));
    PUSH(arena, builder.first_edge, 0);
    RESERVE(arena, builder.edges, 1);

    StateId *starts = u32_filled(arena, nfa->starts.count, NO_STATE);
    for (size_t i = 0; i < nfa->starts.count; i++) {
        if (nfa->starts.items[i] == NO_STATE)
            continue;
        kernels_add_member(&builder.kernels, nfa->starts.items[i]);
        starts[i] = kernels_finish(&builder.kernels);
    }

    SubsetOutcome outcome = SUBSET_COMPLETE;
    for (StateId state = 0; state < kernels_count(&builder.kernels) && !outcome; state++) {
        expand(&builder, state);
        outcome = check_limits(&builder, max_states);
        if (state % STATES_PER_PROGRESS == 0)
            progress_show(progress, "subset construction", state);
    }

    const Subsets subsets = {
        .outcome = outcome,
        .dfa = {(uint32_t) builder.labels.count, nfa->symbol_count, (uint32_t) nfa->starts.count,
                starts, builder.labels.items, builder.first_edge.items, builder.edges.items},
        .label_sets = list_label_sets(arena, &builder.label_sets),
        .label_set_count = (uint32_t) builder.label_sets.keys.count,
        .kernel_members = builder.kernels.members.items,
        .first_member = builder.kernels.first.items,
        .kernel_count = kernels_count(&builder.kernels),
    };
    arena_free(scratch);
    return subsets;
}

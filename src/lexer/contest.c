#include "lexer/contest.h"

#include <stdlib.h>

enum { WORDS_PER_STATE = 96, STEPS_PER_STATE = 200, STATES_PER_PROGRESS = 4096 };

typedef ARRAY(Contender) Contenders;

/* A state is known by this and its contenders. */
typedef struct {
    StateId match; /* or NO_STATE, once no rule can go on */
    Label label;
    Contender contenders[];
} Standing;

typedef struct {
    Arena *arena, *scratch;
    RuleNfa *rules;
    const Subsets *matches;
    const Contenders *entrants;        /* by label of `matches`: those that end there, best first */
    unsigned char byte_of[BYTE_COUNT]; /* by symbol: one of its bytes */

    Interner standings, winners;
    Contenders list; /* of the state being reached */
    Text key;
    uint64_t steps;

    U32Array labels, at_end, first_edge, members, first_member;
    ARRAY(Edge) edges;
    RuleId culprit;
} Builder;

/* Of matches that are equally long, the earlier rule wins, and within it the longer head. */
static int better_first(const void *one, const void *other)
{
    const Contender *a = one;
    const Contender *b = other;
    if (a->rule != b->rule)
        return a->rule < b->rule ? -1 : 1;
    return (a->give_back > b->give_back) - (a->give_back < b->give_back);
}

/* Those that would make the same token become one, so that nothing is read to tell them apart. */
static Contenders entrants_for(Builder *builder, LabelSet accepted)
{
    Contenders list = {NEW_ARRAY(builder->scratch, Contender, accepted.count), 0, accepted.count};
    for (uint32_t i = 0; i < accepted.count; i++)
        list.items[i] = contender_of(builder->rules, accepted.labels[i]);
    qsort(list.items, accepted.count, sizeof *list.items, better_first);
    for (uint32_t i = 0; i < accepted.count; i++) {
        const Contender next = list.items[i];
        if (list.count && better_first(&LAST(list), &next) == 0)
            LAST(list).guard = guard_either(&builder->rules->guards, LAST(list).guard, next.guard);
        else
            list.items[list.count++] = next;
    }
    return list;
}

static Label label_of(Builder *builder, Contender winner)
{
    winner.guard = GUARD_HOLDS;
    return intern(&builder->winners, bytes_of(&winner, sizeof winner));
}

/* Takes the contenders of a state in order, until one sets the label. */
static void consider(Builder *builder, Label *label, Contender contender)
{
    builder->steps++;
    if (contender.guard == GUARD_HOLDS)
        *label = label_of(builder, contender);
    else if (contender.guard != GUARD_FAILS)
        PUSH(builder->scratch, builder->list, contender);
}

static StateId state_for(Builder *builder, StateId match, Label label)
{
    const uint32_t head[] = {match, label};
    if (match == NO_STATE && label == NO_LABEL && builder->list.count == 0)
        return NO_STATE;
    builder->key.length = 0;
    text_add(&builder->key, bytes_of(head, sizeof head));
    text_add(&builder->key, bytes_of(builder->list.items, builder->list.count * sizeof(Contender)));
    builder->list.count = 0;
    return intern(&builder->standings, text_str(&builder->key));
}

static Contenders entrants_at(const Builder *builder, StateId match)
{
    return builder->entrants[label_or_none(&builder->matches->dfa, match)];
}

/* An empty match never wins, so none contends. A start keeps its label for the search of a cut. */
static StateId start_for(Builder *builder, StateId match)
{
    const Contenders entrants = entrants_at(builder, match);
    Label label = NO_LABEL;
    for (size_t i = 0; i < entrants.count && !label; i++)
        if (entrants.items[i].guard == GUARD_HOLDS && entrants.items[i].give_back == 0)
            label = label_of(builder, entrants.items[i]);
    return state_for(builder, match, label);
}

/* The matches that end with this symbol are longer than the others, and so come first. */
static StateId successor(Builder *builder, const Standing *from, size_t count, Symbol symbol)
{
    const StateId match = dfa_step(&builder->matches->dfa, from->match, symbol);
    const Contenders entrants = entrants_at(builder, match);
    Label label = NO_LABEL;
    for (size_t i = 0; i < entrants.count && !label; i++)
        consider(builder, &label, entrants.items[i]);
    for (size_t i = 0; i < count && !label; i++) {
        Contender older = from->contenders[i];
        older.give_back++;
        older.guard = guard_after(&builder->rules->guards, older.guard, builder->byte_of[symbol]);
        consider(builder, &label, older);
    }
    return state_for(builder, match, label);
}

static void add_kernel(Builder *builder, const Standing *standing, size_t count)
{
    const Subsets *matches = builder->matches;
    if (standing->match != NO_STATE)
        for (uint32_t i = matches->first_member[standing->match];
             i < matches->first_member[standing->match + 1]; i++)
            PUSH(builder->arena, builder->members, matches->kernel_members[i]);
    for (size_t i = 0; i < count; i++)
        PUSH(builder->arena, builder->members,
             builder->rules->first_state[standing->contenders[i].rule]);
    PUSH(builder->arena, builder->first_member, (uint32_t) builder->members.count);
}

static void expand(Builder *builder, StateId state)
{
    const Str key = builder->standings.keys.items[state];
    const Standing *standing = (const Standing *) (const void *) key.bytes;
    const size_t count = (key.length - sizeof *standing) / sizeof(Contender);

    Label at_end = NO_LABEL;
    for (size_t i = 0; i < count && !at_end; i++)
        if (guard_holds_at_end(&builder->rules->guards, standing->contenders[i].guard))
            at_end = label_of(builder, standing->contenders[i]);
    PUSH(builder->arena, builder->at_end, at_end);
    PUSH(builder->arena, builder->labels, standing->label);
    add_kernel(builder, standing, count);
    if (count)
        builder->culprit = standing->contenders[count - 1].rule;

    for (Symbol symbol = 0; symbol < builder->matches->dfa.symbol_count; symbol++) {
        const StateId target = successor(builder, standing, count, symbol);
        if (target != NO_STATE)
            PUSH(builder->arena, builder->edges, (Edge){symbol, target});
    }
    PUSH(builder->arena, builder->first_edge, (uint32_t) builder->edges.count);
}

static SubsetOutcome check_limits(const Builder *builder, uint32_t max_states)
{
    const uint64_t words = 2 * (uint64_t) builder->edges.count + builder->members.count;
    if (builder->standings.keys.count > max_states)
        return SUBSET_TOO_MANY_STATES;
    if (words > limit_for(max_states, WORDS_PER_STATE) || words > INT32_MAX ||
        builder->steps > limit_for(max_states, STEPS_PER_STATE) ||
        !builder->rules->guards.cells_left)
        return SUBSET_TOO_COSTLY;
    return SUBSET_COMPLETE;
}

static Contest result_of(const Builder *builder, const StateId *starts, SubsetOutcome outcome)
{
    Arena *arena = builder->arena;
    const Dfa *matches = &builder->matches->dfa;
    const uint32_t state_count = (uint32_t) builder->labels.count;
    const uint32_t label_count = (uint32_t) builder->winners.keys.count;
    Contender *winners = NEW_ARRAY(arena, Contender, label_count);
    Label *rule_labels = NEW_ARRAY(arena, Label, label_count);
    LabelSet *sets = NEW_ARRAY(arena, LabelSet, label_count);
    for (Label label = 1; label < label_count; label++) {
        winners[label] =
            *(const Contender *) (const void *) builder->winners.keys.items[label].bytes;
        rule_labels[label] = winners[label].rule + 1;
        sets[label] = (LabelSet){&rule_labels[label], 1};
    }
    const Subsets subsets = {
        .outcome = outcome,
        .dfa = {state_count, matches->symbol_count, matches->start_count, starts,
                builder->labels.items, builder->first_edge.items, builder->edges.items},
        .label_sets = sets,
        .label_set_count = label_count,
        .kernel_members = builder->members.items,
        .first_member = builder->first_member.items,
        .kernel_count = state_count,
    };
    return (Contest){subsets, winners, builder->at_end.items, builder->culprit};
}

Contest hold_contest(Arena *arena, RuleNfa *rules, const Subsets *matches, uint32_t max_states,
                     Progress *progress)
{
    Arena *scratch = arena_new(arena);
    Contenders *entrants = NEW_ARRAY(scratch, Contenders, matches->label_set_count);
    Builder builder = {arena,
                       scratch,
                       rules,
                       matches,
                       entrants,
                       .standings.arena = scratch,
                       .winners.arena = scratch,
                       .key.arena = scratch,
                       .culprit = rules->guarded.items[0].rule};
    for (Label label = 1; label < matches->label_set_count; label++)
        entrants[label] = entrants_for(&builder, matches->label_sets[label]);
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        builder.byte_of[rules->classes.of_byte[byte]] = (unsigned char) byte;
    intern(&builder.winners, str_of("")); /* NO_LABEL */
    RESERVE(scratch, builder.list, 1);
    PUSH(arena, builder.first_edge, 0);
    PUSH(arena, builder.first_member, 0);

    StateId *starts = NEW_ARRAY(arena, StateId, matches->dfa.start_count);
    for (uint32_t i = 0; i < matches->dfa.start_count; i++)
        starts[i] = start_for(&builder, matches->dfa.starts[i]);
    SubsetOutcome outcome = SUBSET_COMPLETE;
    for (StateId state = 0; state < builder.standings.keys.count && !outcome; state++) {
        expand(&builder, state);
        outcome = check_limits(&builder, max_states);
        if (state % STATES_PER_PROGRESS == 0)
            progress_show(progress, "resolving look-ahead", state);
    }
    const Contest contest = result_of(&builder, starts, outcome);
    arena_free(scratch);
    return contest;
}

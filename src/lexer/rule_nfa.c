#include "lexer/rule_nfa.h"

#include "automata/thompson.h"
#include "base/limits.h"
#include "lexer/context.h"

/* The way into a rule, or into one of its alternatives. */
typedef struct {
    const Rule *rule;
    const Alternative *alternative; /* or NULL */
    NfaStateId first;
} WayIn;

/* The ways into some rules, joined. */
typedef struct {
    NfaStateId anywhere, at_line_start;
} Entry;

static const Entry no_entry = {NO_STATE, NO_STATE};

typedef struct {
    Thompson thompson;
    const Spec *spec;
    RuleNfa *rules;
    Arena *scratch;
    ARRAY(WayIn) ways;
    uint64_t fork_count; /* that it takes to join them once */
} Builder;

static void add_way(Builder *builder, WayIn way, const Regex *head, const Regex *context,
                    NfaStateId accept)
{
    Thompson *thompson = &builder->thompson;
    const NfaStateId after_head =
        context ? thompson_add(thompson, context, FORWARD, accept) : accept;
    way.first = thompson_add(thompson, head, FORWARD, after_head);
    PUSH(builder->scratch, builder->ways, way);
    builder->fork_count += way.rule->conditions.count + 1;
}

/* `accept` is for a match that needs no guard. */
static void add_alternative(Builder *builder, RuleId id, const Alternative *alternative,
                            NfaStateId accept)
{
    RuleNfa *rules = builder->rules;
    Thompson *thompson = &builder->thompson;
    const Rule *rule = &builder->spec->rules.items[id];
    const Cut cut = cut_of(&rule->pattern);
    const Contender contender = {
        id, cut.kind == CUT_DROP_TAIL ? alternative->context->min_length - cut.length : 0,
        guard_of(&rules->guards, alternative)};

    if (contender.guard != GUARD_HOLDS || contender.give_back) {
        accept = nfa_accept(thompson->arena, &thompson->nfa,
                            rules->first_guarded + (Label) rules->guarded.count);
        PUSH(thompson->arena, rules->guarded, contender);
    }
    add_way(builder, (WayIn){rule, alternative, NO_STATE}, alternative->head, alternative->context,
            accept);
}

static void add_rules(Builder *builder)
{
    const Spec *spec = builder->spec;
    const RuleId default_rule = spec_default_rule(spec);
    Thompson *thompson = &builder->thompson;
    Arena *arena = thompson->arena;
    Nfa *nfa = &thompson->nfa;
    uint32_t *head_start = NEW_ARRAY(arena, uint32_t, default_rule);
    NfaStateId *first_state = NEW_ARRAY(arena, NfaStateId, default_rule + 2);
    Rule *any_byte = NEW(builder->scratch, Rule);
    any_byte->pattern.head = regex_bytes(arena, byte_set_range(0, BYTE_COUNT - 1));
    any_byte->conditions.all = true;

    for (RuleId id = 0; id <= default_rule; id++) {
        const Rule *rule = id < default_rule ? &spec->rules.items[id] : any_byte;
        const Pattern *pattern = &rule->pattern;
        const NfaStateId accept = first_state[id] = nfa_accept(arena, nfa, id + 1);
        if (!pattern_looks(pattern))
            add_way(builder, (WayIn){rule, NULL, NO_STATE}, pattern->head, pattern->context,
                    accept);
        for (size_t i = 0; i < pattern->alternatives.count; i++)
            add_alternative(builder, id, &pattern->alternatives.items[i], accept);

        if (cut_of(pattern).kind == CUT_SEARCH) {
            const NfaStateId head = thompson_add(thompson, pattern->head, FORWARD, accept);
            const NfaStateId tail = thompson_add(thompson, pattern->context, BACKWARD, accept);
            head_start[id] = (uint32_t) nfa->starts.count;
            PUSH(arena, nfa->starts, head);
            PUSH(arena, nfa->starts, tail);
        }
    }
    first_state[default_rule + 1] = (NfaStateId) nfa->states.count;
    builder->rules->head_start = head_start;
    builder->rules->first_state = first_state;
}

static void join(Thompson *thompson, NfaStateId *choices, NfaStateId choice)
{
    *choices = nfa_either(thompson->arena, &thompson->nfa, choice, *choices);
}

static void join_entry(Thompson *thompson, Entry *entry, Entry other)
{
    join(thompson, &entry->anywhere, other.anywhere);
    join(thompson, &entry->at_line_start, other.at_line_start);
}

/* Fills in the starts that serve after a character of one class. */
static void add_starts(Builder *builder, BehindId behind)
{
    Thompson *thompson = &builder->thompson;
    const RuleNfa *rules = builder->rules;
    const Spec *spec = builder->spec;

    /* Rules for all conditions, and for the inclusive ones, are gathered once and shared. */
    Entry all = no_entry;
    Entry inclusive = no_entry;
    Entry *own = NEW_ARRAY(builder->scratch, Entry, spec->conditions.count);
    for (ConditionId id = 0; id < spec->conditions.count; id++)
        own[id] = no_entry;

    for (const WayIn *way = builder->ways.items; way < END(builder->ways); way++) {
        if (way->alternative && !behind_allows(&rules->behind, behind, way->alternative))
            continue;
        const ConditionSet *conditions = &way->rule->conditions;
        const Entry entry = way->rule->pattern.at_line_start ? (Entry){NO_STATE, way->first}
                                                             : (Entry){way->first, NO_STATE};
        for (uint32_t i = 0; i < conditions->count; i++)
            join_entry(thompson, &own[conditions->listed[i]], entry);
        if (conditions->count == 0)
            join_entry(thompson, conditions->all ? &all : &inclusive, entry);
    }

    NfaStateId *starts = thompson->nfa.starts.items;
    join_entry(thompson, &inclusive, all);
    for (ConditionId id = 0; id < spec->conditions.count; id++) {
        join_entry(thompson, &own[id], spec->conditions.items[id].exclusive ? all : inclusive);
        join(thompson, &own[id].at_line_start, own[id].anywhere);
        starts[index_of_start(rules, (Start){id, true, behind})] = own[id].at_line_start;
        starts[index_of_start(rules, (Start){id, false, behind})] = own[id].anywhere;
    }
}

/* The guards are read beside the rules, so the rules' classes must be as fine as theirs. */
static void distinguish_classes(Thompson *thompson, const ByteClasses *classes)
{
    ByteSet members[BYTE_COUNT] = {{{0}}};
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        byte_set_add(&members[classes->of_byte[byte]], byte);
    for (uint32_t i = 1; i < classes->count; i++)
        thompson_distinguish(thompson, &members[i]);
}

static bool report_too_large(const Spec *spec, unsigned looks, Diagnostics *diagnostics)
{
    report_error(diagnostics, spec_first_assertion(spec, looks)->span,
                 "the automata for look-%s outgrow their limit; simplify it, or raise --max-states",
                 looks == LOOK_BEHIND ? "behind" : "ahead");
    return false;
}

/* The reader has made sure that there is room for one set of starts. */
static bool has_room_for_starts(const Builder *builder)
{
    const uint64_t each = builder->fork_count + 3 * builder->spec->conditions.count;
    const uint64_t wanted = (builder->rules->behind.count - 1) * each;
    return wanted <= limit_for(builder->spec->options.max_states, NFA_STATES_PER_STATE) &&
           wanted <= INT32_MAX;
}

bool build_rule_nfa(Arena *arena, const Spec *spec, RuleNfa *rules, Diagnostics *diagnostics)
{
    *rules = (RuleNfa){.first_guarded = spec_default_rule(spec) + 2};
    Builder builder = {thompson_begin(arena), spec, rules, .scratch = arena_new(arena)};
    if (!classify_behind(arena, spec, &rules->behind, diagnostics))
        return false;
    if (!build_guards(arena, spec, &rules->guards))
        return report_too_large(spec, ANY_LOOK_AHEAD, diagnostics);
    if (!has_room_for_starts(&builder))
        return report_too_large(spec, LOOK_BEHIND, diagnostics);

    for (const Rule *rule = spec->rules.items; rule < END(spec->rules); rule++)
        rules->has_line_starts |= rule->pattern.at_line_start;
    rules->scanning_start_count = start_index(rules, (ConditionId) spec->conditions.count, false);
    for (uint32_t i = 0; i < rules->scanning_start_count; i++)
        PUSH(arena, builder.thompson.nfa.starts, NO_STATE);
    add_rules(&builder);
    if (!rules->guards.cells_left)
        return report_too_large(spec, ANY_LOOK_AHEAD, diagnostics);
    if (!has_room_for_starts(&builder))
        return report_too_large(spec, LOOK_BEHIND, diagnostics);
    for (BehindId behind = 0; behind < rules->behind.count; behind++)
        add_starts(&builder, behind);

    distinguish_classes(&builder.thompson, &rules->guards.classes);
    rules->classes = thompson_finish(&builder.thompson);
    rules->nfa = builder.thompson.nfa;
    arena_free(builder.scratch);
    return true;
}

#include "lexer/dispatch.h"

#include "base/intern.h"
#include "code/shapes.h"
#include "lexer/context.h"

#include <string.h>

typedef enum { KIND_SKIP, KIND_RETURN, KIND_OTHER, KIND_CUT, KIND_COUNT } Kind;

/* By action. */
static const Kind *kinds_of_actions(Arena *arena, const Spec *spec, const Usage *usage,
                                    const Shape *shapes)
{
    static const Kind kind_of_form[] = {
        [FORM_EMPTY] = KIND_SKIP, [FORM_RETURN] = KIND_RETURN, [FORM_OTHER] = KIND_OTHER};
    Kind *kinds = NEW_ARRAY(arena, Kind, spec->actions.count + 1);
    const bool is_watched = usage->action_hooks || spec->options.debug;
    for (ActionId id = 0; id <= spec->actions.count; id++)
        kinds[id] = is_watched ? KIND_OTHER : kind_of_form[shapes[id].form];

    /* What is returned may be a macro that reads a capture. */
    for (const Rule *rule = spec->rules.items; rule < END(spec->rules); rule++)
        if (usage->capture_macros && rule->pattern.head->has_captures &&
            kinds[rule->action] == KIND_RETURN)
            kinds[rule->action] = KIND_OTHER;

    /* An action has one kind, and a cut or the end of the input is never a plain case. */
    for (size_t i = 0; i < spec->rules.count; i++)
        if (spec->rules.items[i].pattern.context)
            kinds[spec->rules.items[i].action] = KIND_OTHER;
    for (size_t i = 0; i < spec->conditions.count; i++)
        if (spec->conditions.items[i].eof_action != NO_ACTION)
            kinds[spec->conditions.items[i].eof_action] = KIND_OTHER;
    return kinds;
}

/* Hooks, debugging output and REJECT can all tell which rule matched. */
static bool may_merge(const Spec *spec, const Usage *usage)
{
    return !spec->options.no_merge_rules && !spec->options.debug && !usage->reject &&
           !usage->rule_numbers && !usage->action_hooks;
}

static void find_leaders(Arena *arena, Dispatch *dispatch, CaseId *leader, const Spec *spec,
                         const Shape *shapes)
{
    Interner behaviours = {.arena = arena};
    CaseId *first_case = NEW_ARRAY(arena, CaseId, dispatch->limit); /* by behaviour */
    for (CaseId id = 1; id < dispatch->limit; id++) {
        const RuleId rule_id = dispatch->rule_of[id];
        if (rule_id == spec_default_rule(spec))
            continue;
        const Rule *rule = &spec->rules.items[rule_id];
        const Cut cut = cut_of(&rule->pattern);
        const bool is_alone = cut.kind == CUT_SEARCH ||
                              (rule->pattern.head->has_captures && id > dispatch->last_return);
        const uint32_t key[] = {shapes[rule->action].meaning, cut.kind, cut.length,
                                is_alone ? id : 0};
        const uint32_t behaviour = intern(&behaviours, bytes_of(key, sizeof key));
        if (!first_case[behaviour])
            first_case[behaviour] = id;
        leader[id] = first_case[behaviour];
        dispatch->merges_any = dispatch->merges_any || leader[id] != id;
    }
}

Dispatch plan_dispatch(Arena *arena, const Spec *spec, const UserCode *code, const Usage *usage)
{
    const uint32_t rule_count = spec_default_rule(spec) + 1;
    Arena *scratch = arena_new(arena);
    const Shape *shapes = find_shapes(scratch, code, usage);
    const Kind *kind_of_action = kinds_of_actions(scratch, spec, usage, shapes);
    uint32_t *kinds = u32_filled(scratch, rule_count, KIND_OTHER);
    uint32_t totals[KIND_COUNT] = {0};

    for (RuleId id = 0; id < rule_count; id++) {
        if (id != spec_default_rule(spec)) {
            const Rule *rule = &spec->rules.items[id];
            kinds[id] = rule->pattern.context ? KIND_CUT : kind_of_action[rule->action];
        }
        totals[kinds[id]]++;
    }

    const RuleId *order = order_by_key(scratch, kinds, rule_count, KIND_COUNT);
    CaseId *case_of = NEW_ARRAY(arena, CaseId, rule_count);
    RuleId *rule_of = NEW_ARRAY(arena, RuleId, rule_count + 1);
    CaseId *leader = NEW_ARRAY(arena, CaseId, rule_count + 1);
    for (CaseId id = 1; id <= rule_count; id++) {
        rule_of[id] = order[id - 1];
        case_of[rule_of[id]] = leader[id] = id;
    }

    Dispatch dispatch = {
        .last_skip = totals[KIND_SKIP],
        .last_return = totals[KIND_SKIP] + totals[KIND_RETURN],
        .first_cut = rule_count + 1 - totals[KIND_CUT],
        .first_give_back = rule_count + 1,
        .limit = rule_count + 1,
        .case_of = case_of,
        .rule_of = rule_of,
        .leader = leader,
    };
    if (may_merge(spec, usage))
        find_leaders(scratch, &dispatch, leader, spec, shapes);
    arena_free(scratch);
    return dispatch;
}

void add_give_backs(Arena *arena, Dispatch *dispatch, const GiveBack *wanted, CaseId *cases,
                    uint32_t count)
{
    const size_t room = (size_t) dispatch->limit + count;
    RuleId *rule_of = NEW_ARRAY(arena, RuleId, room);
    CaseId *leader = NEW_ARRAY(arena, CaseId, room);
    uint32_t *give_back = NEW_ARRAY(arena, uint32_t, room);
    memcpy(rule_of, dispatch->rule_of, dispatch->limit * sizeof *rule_of);
    memcpy(leader, dispatch->leader, dispatch->limit * sizeof *leader);

    Interner behaviours = {.arena = arena_new(arena)};
    CaseId *first_case = NEW_ARRAY(behaviours.arena, CaseId, count); /* by behaviour */
    for (uint32_t i = 0; i < count; i++) {
        cases[i] = dispatch->case_of[wanted[i].rule];
        if (wanted[i].length == 0)
            continue;
        const uint32_t key[] = {leader[cases[i]], wanted[i].length};
        const uint32_t behaviour = intern(&behaviours, bytes_of(key, sizeof key));
        const CaseId id = cases[i] = dispatch->limit++;
        if (!first_case[behaviour])
            first_case[behaviour] = id;
        rule_of[id] = wanted[i].rule;
        leader[id] = first_case[behaviour];
        give_back[id] = wanted[i].length;
    }
    arena_free(behaviours.arena);
    dispatch->rule_of = rule_of;
    dispatch->leader = leader;
    dispatch->give_back = give_back;
}

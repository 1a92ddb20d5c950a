#include "captures/uses.h"

#include "base/suggest.h"
#include "code/capture_calls.h"

typedef struct {
    Arena *arena;
    const Spec *spec;
    const Captures *captures;
    Diagnostics *diagnostics;
    Interner all_names;

    RuleId next_rule; /* calls and rules are both in the order of their actions */
    ActionId action;
    Interner action_names;
} Checker;

void gather_capture_names(const Captures *captures, RuleId first, RuleId limit, Interner *names)
{
    for (RuleId rule = first; rule < limit; rule++) {
        const RuleCaptures *own = captures_of(captures, rule);
        for (size_t i = 0; own && i < own->layout.names.keys.count; i++)
            intern(names, own->layout.names.keys.items[i]);
    }
}

static RuleId pass_rules_before(Checker *checker, ActionId action)
{
    while (checker->next_rule < checker->spec->rules.count &&
           checker->spec->rules.items[checker->next_rule].action < action)
        checker->next_rule++;
    return checker->next_rule;
}

static const Interner *names_for_action(Checker *checker, ActionId action)
{
    if (action != checker->action) {
        const RuleId first = pass_rules_before(checker, action);
        checker->action = action;
        checker->action_names = (Interner){.arena = checker->arena};
        gather_capture_names(checker->captures, first, pass_rules_before(checker, action + 1),
                             &checker->action_names);
    }
    return &checker->action_names;
}

static void check_name(Checker *checker, Span name, const Interner *names, const char *lack)
{
    if (intern_find(names, name.text) != NOT_INTERNED)
        return;
    const char *hint = suggest_among(checker->arena, name.text, names);
    if (!*hint)
        hint = format(checker->arena, "; name a part of the pattern with (?<%.*s>...)",
                      STR_ARG(name.text));
    report_error(checker->diagnostics, name, "%s capture '%.*s'%s", lack, STR_ARG(name.text), hint);
}

static void check_call(Checker *checker, const CaptureCall *call)
{
    if (call->site == CALL_ELSEWHERE)
        report_error(checker->diagnostics, call->call,
                     "yycapture works only in an action; pass its value on from there");
    else if (call->site == CALL_IN_HOOK)
        report_error(checker->diagnostics, call->call,
                     "yycapture works only in an action, and this macro belongs to no one rule");
    else if (call->site == CALL_IN_ACTION && call->name.text.length == 0)
        report_error(checker->diagnostics, call->call,
                     "expected yycapture(name), with the name as it stands in (?<name>...)");
    else if (call->site == CALL_IN_ACTION)
        check_name(checker, call->name, names_for_action(checker, call->action),
                   "this rule has no");
    else if (call->name.text.length && !call->is_parameter)
        check_name(checker, call->name, &checker->all_names, "no rule has a");
}

bool check_capture_uses(Arena *arena, const Spec *spec, const Captures *captures,
                        const UserCode *code, Diagnostics *diagnostics)
{
    const size_t before = diagnostics->error_count;
    Arena *scratch = arena_new(arena);
    const CaptureCalls calls = find_capture_calls(scratch, code);
    Checker checker = {
        scratch, spec, captures, diagnostics, {.arena = scratch}, .action = NO_ACTION};
    gather_capture_names(captures, 0, spec_default_rule(spec), &checker.all_names);

    for (size_t i = 0; i < calls.list.count && diagnostics->error_count < before + MAX_ERRORS; i++)
        /* A spec without captures may have a yycapture of its own. */
        if (captures->of_rule ||
            (calls.list.items[i].takes_member && !calls.is_named_outside_actions))
            check_call(&checker, &calls.list.items[i]);
    arena_free(scratch);
    return diagnostics->error_count == before;
}

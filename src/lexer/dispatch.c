#include "lexer/dispatch.h"

#include "base/intern.h"
#include "lexer/context.h"
#include "spec/c_code.h"

typedef enum { KIND_SKIP, KIND_RETURN, KIND_OTHER, KIND_CUT, KIND_COUNT } Kind;

typedef struct {
    Kind kind;
    uint32_t meaning; /* equal for actions that provably do the same */
} ActionFacts;

static bool is_filler(CToken token)
{
    return c_token_is(token, '{') || c_token_is(token, '}') || c_token_is(token, ';');
}

static CToken after_filler(Str *code)
{
    CToken token = c_next_code_token(code);
    while (is_filler(token))
        token = c_next_code_token(code);
    return token;
}

static bool is_scanner_variable(Str name)
{
    return str_is(name, "yytext") || str_is(name, "yyleng") || str_is(name, "yylineno");
}

/* Reads the value of `return value;` into `words`. It is plain if it has no call, no assignment
 * and no name that depends on where it stands, and it may be a constant if it also has no variable
 * of the scanner's. */
static bool read_plain_value(Str *code, const Usage *usage, Text *words, bool *may_be_constant)
{
    bool after_name = false;
    for (CToken token; !c_token_is(token = c_next_code_token(code), ';');) {
        const bool is_name = token.kind == C_IDENTIFIER;
        if (is_name && (usage->names_know_place || str_starts_with(token.text, "__")))
            return false;
        if (c_token_is(token, '*') || c_token_is(token, '[') || c_token_is(token, ']') ||
            is_scanner_variable(token.text))
            *may_be_constant = false;
        else if (!is_name && token.kind != C_NUMBER && token.kind != C_CHARACTER &&
                 !(c_token_is(token, '(') && !after_name) && !c_token_is(token, ')') &&
                 !c_token_is(token, ':') && !(c_token_is(token, '-') && words->length < 4))
            return false;
        after_name = is_name;
        text_add(words, token.text);
        text_putc(words, ' ');
    }
    return true;
}

/* Leaves in `words` a key that is equal only for actions that do the same. */
static Kind classify(Str code, ActionId id, const Usage *usage, Text *words)
{
    const CToken first = after_filler(&code);
    bool may_be_constant = true;
    words->length = 0;
    if (first.kind == C_END && !usage->order_matters)
        return KIND_SKIP;

    text_putc(words, 'R');
    if (!usage->order_matters && str_is(first.text, "return") &&
        read_plain_value(&code, usage, words, &may_be_constant) &&
        after_filler(&code).kind == C_END)
        return may_be_constant ? KIND_RETURN : KIND_OTHER;
    words->length = 0;
    text_number(words, id);
    return KIND_OTHER;
}

/* By action, with one more for the default rule's. */
static ActionFacts *study_actions(Arena *arena, const Spec *spec, const Usage *usage)
{
    ActionFacts *facts = NEW_ARRAY(arena, ActionFacts, spec->actions.count + 1);
    Interner meanings = {.arena = arena};
    Text words = {.arena = arena};

    for (ActionId id = 0; id < spec->actions.count; id++) {
        facts[id].kind = classify(spec->actions.items[id].code.span.text, id, usage, &words);
        facts[id].meaning = intern(&meanings, text_str(&words));
    }
    facts[spec->actions.count] = (ActionFacts){KIND_OTHER, NOT_INTERNED};

    /* An action is written once, so all that share it must reach it through the main switch. */
    for (size_t i = 0; i < spec->rules.count; i++)
        if (spec->rules.items[i].pattern.context)
            facts[spec->rules.items[i].action].kind = KIND_OTHER;
    for (size_t i = 0; i < spec->conditions.count; i++)
        if (spec->conditions.items[i].eof_action != NO_ACTION)
            facts[spec->conditions.items[i].eof_action].kind = KIND_OTHER;
    return facts;
}

/* Hooks, debugging output and REJECT can all tell which rule matched. */
static bool may_merge(const Spec *spec, const Usage *usage)
{
    return !spec->options.no_merge_rules && !spec->options.debug && !usage->reject &&
           !usage->rule_numbers && !usage->action_hooks;
}

static void find_leaders(Arena *arena, Dispatch *dispatch, CaseId *leader, const Spec *spec,
                         const ActionFacts *facts)
{
    Interner behaviours = {.arena = arena};
    CaseId *first_case = NEW_ARRAY(arena, CaseId, dispatch->limit); /* by behaviour */
    for (CaseId id = 1; id < dispatch->limit; id++) {
        const RuleId rule_id = dispatch->rule_of[id];
        if (rule_id == spec_default_rule(spec))
            continue;
        const Rule *rule = &spec->rules.items[rule_id];
        const Cut cut = cut_of(&rule->pattern);
        const uint32_t key[] = {facts[rule->action].meaning, cut.kind,
                                cut.kind == CUT_SEARCH ? id : cut.length};
        const uint32_t behaviour = intern(&behaviours, bytes_of(key, sizeof key));
        if (!first_case[behaviour])
            first_case[behaviour] = id;
        leader[id] = first_case[behaviour];
        dispatch->merges_any = dispatch->merges_any || leader[id] != id;
    }
}

Dispatch plan_dispatch(Arena *arena, const Spec *spec, const Usage *usage)
{
    const uint32_t rule_count = spec_default_rule(spec) + 1;
    Arena *scratch = arena_new(arena);
    const ActionFacts *facts = study_actions(scratch, spec, usage);
    uint32_t *kinds = u32_filled(scratch, rule_count, KIND_OTHER);
    uint32_t totals[KIND_COUNT] = {0};

    for (RuleId id = 0; id < rule_count; id++) {
        if (id != spec_default_rule(spec)) {
            const Rule *rule = &spec->rules.items[id];
            kinds[id] = rule->pattern.context ? KIND_CUT : facts[rule->action].kind;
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
        .limit = rule_count + 1,
        .case_of = case_of,
        .rule_of = rule_of,
        .leader = leader,
    };
    if (may_merge(spec, usage))
        find_leaders(scratch, &dispatch, leader, spec, facts);
    arena_free(scratch);
    return dispatch;
}

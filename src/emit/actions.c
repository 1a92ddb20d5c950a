#include "emit/actions.h"

#include "code/c_tokens.h"
#include "emit/captures.h"
#include "lexer/context.h"

#define MARGIN "            "

void write_cuts(Output *output, const Plan *plan)
{
    const Lexer *lexer = plan->lexer;
    const Dispatch *dispatch = &lexer->dispatch;
    Text *out = &output->text;
    for (CaseId id = dispatch->first_cut; id < dispatch->first_give_back; id++) {
        const RuleId rule = dispatch->rule_of[id];
        const Cut cut = cut_of(&lexer->spec->rules.items[rule].pattern);
        if (id + 1 < dispatch->first_give_back)
            text_printf(out, "    case %lu: return ", (unsigned long) id);
        else
            text_puts(out, "    default: return ");
        if (cut.kind == CUT_SEARCH)
            text_printf(out, "yym_search_head(%lu, yym_text, yym_length);\n",
                        (unsigned long) lexer->rules.head_start[rule]);
        else
            text_printf(out, "%s%lu;\n", cut.kind == CUT_KEEP_HEAD ? "" : "yym_length - ",
                        (unsigned long) cut.length);
    }
}

/* A rule that is merged with an earlier one in the range runs that one's action. */
static void write_return_switch(Text *out, const Lexer *lexer, CaseRange range)
{
    if (range.first == range.limit)
        return;
    text_printf(out, MARGIN "if (yym_case - %lu < %lu) {\n" MARGIN "    switch (yym_case) {\n",
                (unsigned long) range.first, (unsigned long) (range.limit - range.first));
    for (CaseId id = range.first; id < range.limit; id++) {
        const CaseId leader = lexer->dispatch.leader[id];
        const unsigned long own = action_of_case(lexer, id);
        const unsigned long shared = action_of_case(lexer, leader);
        if (id + 1 < range.limit)
            text_printf(out, MARGIN "    case %lu: ", (unsigned long) id);
        else
            text_puts(out, MARGIN "    default: ");
        if (shared != own && is_in_range(range, leader))
            text_printf(out, "if (!YYM_TELLS_RULES_APART) { goto yym_action_%lu; } ", shared);
        text_printf(out, "goto yym_action_%lu;\n", own);
    }
    text_puts(out, MARGIN "    }\n" MARGIN "}\n");
}

/* Writes the switch of returns, and opens the main one. */
static void write_dispatch(Text *out, const Plan *plan)
{
    const Lexer *lexer = plan->lexer;
    const CaseRange all = plan->returns, some = plan->returns_beside_shortcuts;
    const bool differs = some.limit - some.first < all.limit - all.first;

    if (all.first < all.limit)
        text_puts(out,
                  MARGIN "/* A compiler can make a table of the actions that only return. */\n");
    if (differs) {
        text_puts(out, "#ifdef YYM_SHORTCUTS /* but not of those that are jumped to */\n");
        write_return_switch(out, lexer, some);
        text_puts(out, "#else\n");
    }
    write_return_switch(out, lexer, all);
    text_printf(out, "%s" MARGIN "switch (yym_case) {\n", differs ? "#endif\n" : "");
    if (!differs)
        return;
    text_puts(out, "#ifdef YYM_SHORTCUTS\n");
    for (CaseId id = all.first; id < all.limit; id++)
        if (!is_in_range(some, id))
            text_printf(out, MARGIN "case %lu: goto yym_action_%lu;\n", (unsigned long) id,
                        (unsigned long) action_of_case(lexer, id));
    text_puts(out, "#endif\n");
}

/* Walks the rules and the start conditions side by side, both in order of their actions. */
typedef struct {
    const Lexer *lexer;
    CaseRange returns; /* which have a switch of their own */
    RuleId next_rule;
    const ConditionId *conditions;
    size_t next_condition;
} Labeller;

/* Each writes the labels that lead to the action, and returns whether anything leads there. */
static bool write_rule_labels(Text *out, Labeller *labeller, ActionId action)
{
    const Spec *spec = labeller->lexer->spec;
    const Dispatch *dispatch = &labeller->lexer->dispatch;
    const RuleId first = labeller->next_rule;
    for (; labeller->next_rule < spec->rules.count &&
           spec->rules.items[labeller->next_rule].action == action;
         labeller->next_rule++) {
        const CaseId id = dispatch->case_of[labeller->next_rule];
        if (!is_in_range(labeller->returns, id))
            text_printf(out, MARGIN "case %lu:\n", (unsigned long) id);
    }
    return labeller->next_rule > first;
}

static bool write_eof_labels(Text *out, Labeller *labeller, ActionId action)
{
    const Spec *spec = labeller->lexer->spec;
    const size_t before = out->length;
    for (; labeller->next_condition < spec->conditions.count; labeller->next_condition++) {
        const ConditionId id = labeller->conditions[labeller->next_condition];
        if (spec->conditions.items[id].eof_action != action)
            break;
        text_printf(out, MARGIN "case YY_STATE_EOF(%lu):\n", (unsigned long) id);
    }
    return out->length > before;
}

static const ConditionId *order_by_eof_action(Arena *arena, const Spec *spec)
{
    const uint32_t none = (uint32_t) spec->actions.count + 1;
    uint32_t *keys = NEW_ARRAY(arena, uint32_t, spec->conditions.count);
    for (size_t i = 0; i < spec->conditions.count; i++) {
        const ActionId action = spec->conditions.items[i].eof_action;
        keys[i] = action == NO_ACTION ? none : action;
    }
    return order_by_key(arena, keys, (uint32_t) spec->conditions.count, none + 1);
}

/* A declaration cannot follow a label, hence the semicolon. Nothing may come between the hook and
 * the action, since it may end in `else`. */
static void write_setup(Text *out, bool has_hook)
{
    text_puts(out, has_hook ? MARGIN "    ; YY_RULE_SETUP\n" : MARGIN "    ;\n");
}

/* Only shortcuts jump to these labels, and a build may leave those out. */
static void write_mentions(Text *out, const Plan *plan)
{
    const Lexer *lexer = plan->lexer;
    ActionId last = NO_ACTION;
    for (CaseId id = 1; id < lexer->dispatch.first_cut; id++) {
        const ActionId action = action_of_case(lexer, id);
        if (action != last && plan->is_jumped_to[action] && !is_in_range(plan->returns, id))
            text_printf(out, MARGIN "YYM_MENTION(yym_action_%lu);\n", (unsigned long) action);
        last = action;
    }
}

static void write_label(Text *out, const Plan *plan, ActionId action)
{
    if (plan->is_jumped_to[action])
        text_printf(out, MARGIN "yym_action_%lu:\n", (unsigned long) action);
}

/* An empty action has no code to give it a line in a debugger, so its break gets that line. */
static void write_action(Output *output, Code code)
{
    Str rest = code.span.text;
    CToken token = c_next_code_token(&rest);
    while (c_token_is(token, ';') || c_token_is(token, '{') || c_token_is(token, '}'))
        token = c_next_code_token(&rest);

    output_code(output, code);
    if (token.kind == C_END)
        output_place(output, code);
    else
        output_resume(output);
    text_puts(&output->text, MARGIN "    YY_BREAK\n");
    output_resume(output);
}

void write_actions(Output *output, const Plan *plan)
{
    const Lexer *lexer = plan->lexer;
    const Spec *spec = lexer->spec;
    const Rule *const rules = spec->rules.items;
    const ActionId default_action = (ActionId) spec->actions.count;
    Text *out = &output->text;
    Labeller labeller = {.lexer = lexer,
                         .returns = plan->returns,
                         .conditions = order_by_eof_action(out->arena, spec)};

    write_mentions(out, plan);
    write_dispatch(out, plan);
    for (ActionId id = 0; id < default_action; id++) {
        const RuleId first_rule = labeller.next_rule;
        const bool is_for_rules = write_rule_labels(out, &labeller, id);
        const bool leads_to_eof = is_for_rules && rules[labeller.next_rule - 1].has_bar;
        write_label(out, plan, id);
        if (leads_to_eof) /* the hook is the rule's, and not that of the end of the input */
            write_setup(out, true);
        if (write_eof_labels(out, &labeller, id) || is_for_rules) {
            const bool has_block = open_captures(output, lexer, first_rule, labeller.next_rule);
            write_setup(out, is_for_rules && !leads_to_eof);
            write_action(output, spec->actions.items[id].code);
            text_puts(out, has_block ? MARGIN "}\n" : "");
        }
        output_code_list(output, &spec->actions.items[id].code_after);
        output_resume(output);
    }

    write_rule_labels(out, &labeller, default_action);
    write_eof_labels(out, &labeller, default_action);
    text_puts(out, MARGIN "default:\n");
    write_label(out, plan, default_action);
    write_setup(out, true);
    text_puts(out, MARGIN "    YYM_UNMATCHED;\n" MARGIN "    YY_BREAK\n");
    if (write_eof_labels(out, &labeller, NO_ACTION))
        text_puts(out, MARGIN "    yyterminate();\n");
    text_puts(out, MARGIN "}\n");
}

#include "emit/actions.h"

#include "lexer/context.h"

#define MARGIN "            "

static void write_case(Text *out, CaseId id)
{
    text_puts(out, MARGIN "case ");
    text_number(out, id);
    text_puts(out, ":\n");
}

void write_cuts(Output *output, const Lexer *lexer)
{
    const Dispatch *dispatch = &lexer->dispatch;
    Text *out = &output->text;
    for (CaseId id = dispatch->first_cut; id < dispatch->limit; id++) {
        const RuleId rule = dispatch->rule_of[id];
        const Cut cut = cut_of(&lexer->spec->rules.items[rule].pattern);
        if (id + 1 < dispatch->limit)
            text_printf(out, MARGIN "    case %lu: ", (unsigned long) id);
        else
            text_puts(out, MARGIN "    default: ");
        if (cut.kind == CUT_SEARCH)
            text_printf(out, "yym_length = YYM_FIND_CUT(%lu); break;\n",
                        (unsigned long) lexer->rules.head_start[rule]);
        else
            text_printf(out, "yym_length %s %lu; break;\n",
                        cut.kind == CUT_KEEP_HEAD ? "=" : "-=", (unsigned long) cut.length);
    }
}

static void write_action_code(Output *output, const Lexer *lexer, const Action *action, bool hooked)
{
    if (hooked && needs_hook_per_case(&lexer->usage))
        text_puts(&output->text, MARGIN "    YY_USER_ACTION\n");
    /* A declaration cannot follow a label. */
    text_puts(&output->text, MARGIN "    ;\n");
    output_code(output, action->code);
}

void write_returns(Output *output, const Lexer *lexer)
{
    const Dispatch *dispatch = &lexer->dispatch;
    const Spec *spec = lexer->spec;
    Text *out = &output->text;

    text_printf(out, MARGIN "if (yym_case - %lu < %lu) switch (yym_case) {\n",
                (unsigned long) dispatch->last_skip + 1,
                (unsigned long) (dispatch->last_return - dispatch->last_skip));
    for (CaseId id = dispatch->last_skip + 1; id <= dispatch->last_return; id++) {
        const ActionId action = spec->rules.items[dispatch->rule_of[id]].action;
        const bool is_last = id == dispatch->last_return;
        if (is_last)
            text_puts(out, MARGIN "default:\n");
        else
            write_case(out, id);
        if (is_last || spec->rules.items[dispatch->rule_of[id + 1]].action != action)
            write_action_code(output, lexer, &spec->actions.items[action], true);
    }
    output_resume(output);
    text_puts(out, MARGIN "}\n");
}

/* Walks the rules and the start conditions side by side, both in order of their actions. */
typedef struct {
    const Lexer *lexer;
    RuleId next_rule;
    const ConditionId *conditions;
    size_t next_condition;
} Labeller;

/* Each writes the labels that lead to the action, and returns whether there were any. */
static bool write_rule_labels(Text *out, Labeller *labeller, ActionId action)
{
    const Spec *spec = labeller->lexer->spec;
    const Dispatch *dispatch = &labeller->lexer->dispatch;
    const size_t before = out->length;
    for (; labeller->next_rule < spec->rules.count &&
           spec->rules.items[labeller->next_rule].action == action;
         labeller->next_rule++) {
        const CaseId id = dispatch->case_of[labeller->next_rule];
        if (id <= dispatch->last_skip || id > dispatch->last_return)
            write_case(out, id);
    }
    return out->length > before;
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

void write_actions(Output *output, const Lexer *lexer)
{
    const Spec *spec = lexer->spec;
    const ActionId default_action = (ActionId) spec->actions.count;
    Text *out = &output->text;
    Labeller labeller = {.lexer = lexer, .conditions = order_by_eof_action(out->arena, spec)};

    for (ActionId id = 0; id < default_action; id++) {
        const bool has_rules = write_rule_labels(out, &labeller, id);
        if (write_eof_labels(out, &labeller, id) || has_rules) {
            write_action_code(output, lexer, &spec->actions.items[id], has_rules);
            text_puts(out, MARGIN "    YY_BREAK\n");
        }
        output_code_list(output, &spec->actions.items[id].code_after);
    }

    output_resume(output);
    write_rule_labels(out, &labeller, default_action);
    write_eof_labels(out, &labeller, default_action);
    text_printf(out, MARGIN "default:\n%s" MARGIN "    %s;\n" MARGIN "    YY_BREAK\n",
                needs_hook_per_case(&lexer->usage) ? MARGIN "    YY_USER_ACTION\n" : "",
                spec->options.no_default_rule ? "YYM_FAIL(NO_MATCH)" : "ECHO");
    if (write_eof_labels(out, &labeller, NO_ACTION))
        text_puts(out, MARGIN "    yyterminate();\n");
}

#include "emit/actions.h"

#include "code/c_tokens.h"
#include "emit/captures.h"
#include "lexer/context.h"

#define MARGIN "                "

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
            text_printf(out, MARGIN "case %lu: ", (unsigned long) id);
        else
            text_puts(out, MARGIN "default: ");
        if (cut.kind == CUT_SEARCH)
            text_printf(out, "yym_length = YYM_FIND_CUT(%lu); break;\n",
                        (unsigned long) lexer->rules.head_start[rule]);
        else
            text_printf(out, "yym_length %s %lu; break;\n",
                        cut.kind == CUT_KEEP_HEAD ? "=" : "-=", (unsigned long) cut.length);
    }
}

/* Whether the action is written after an <<EOF>> that this rule leads on to with a bar. */
static bool leads_on(const Rule *rule)
{
    const Span pattern = rule->pattern.span;
    const Str rest = str_trim(str_between(end_of(pattern.text), end_of(pattern.source->text)));
    return str_starts_with(rest, "|");
}

/* Rules are in the order of their actions. */
static bool has_rules(const Spec *spec, ActionId action)
{
    size_t low = 0;
    for (size_t high = spec->rules.count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (spec->rules.items[middle].action < action)
            low = middle + 1;
        else
            high = middle;
    }
    return low < spec->rules.count && spec->rules.items[low].action == action;
}

bool can_hook_once(const Lexer *lexer)
{
    const Spec *spec = lexer->spec;
    const Usage *usage = &lexer->usage;
    if (!usage->hooks.is_plain || usage->order_matters || usage->names_know_place)
        return false;
    if (lexer->captures.of_rule) /* they are found before the hook can change the text */
        return false;

    /* Where a rule and <<EOF>> share an action, the hook runs for both or for neither. */
    for (size_t i = 0; i < spec->conditions.count; i++)
        if (has_rules(spec, spec->conditions.items[i].eof_action))
            return false;
    return true;
}

static void write_entry(Text *out, const bool *is_entered, ActionId action)
{
    if (is_entered[action])
        text_printf(out, MARGIN "YYM_ENTRY(yym_action_%lu)\n", (unsigned long) action);
}

/* A declaration cannot follow a label, hence the semicolon. Nothing may come between the hook and
 * the action, since it may end in `else`. */
static void write_setup(Text *out, bool has_hook)
{
    text_puts(out, has_hook ? MARGIN "    ; YY_RULE_SETUP\n" : MARGIN "    ;\n");
}

bool has_returns_apart(const Lexer *lexer)
{
    return lexer->dispatch.last_return > lexer->dispatch.last_skip &&
           (!lexer->usage.action_hooks || can_hook_once(lexer));
}

/* `return value;`, with the keyword left to a macro. */
static void write_result(Output *output, Code code)
{
    Str value = code.span.text;
    while (!str_is(c_next_code_token(&value).text, "return"))
        continue;
    Str rest = value;
    if (c_token_is(c_next_code_token(&rest), ';')) {
        output_code(output, code);
        return;
    }
    while (!c_token_is(c_next_code_token(&rest), ';'))
        continue;
    for (const char *p = code.span.text.bytes; p < value.bytes; p++)
        code.line += *p == '\n';
    code.span.text = str_between(value.bytes, rest.bytes);
    text_puts(&output->text, MARGIN "    YYM_RESULT\n");
    output_code(output, code);
    text_puts(&output->text, MARGIN "    YYM_END_RESULT\n");
}

void write_returns(Output *output, const Lexer *lexer)
{
    const Dispatch *dispatch = &lexer->dispatch;
    const Spec *spec = lexer->spec;
    Text *out = &output->text;

    if (!has_returns_apart(lexer))
        return;
    text_printf(out,
                "#ifdef YYM_RETURNS_APART\n" MARGIN "if (yym_case - %lu < %lu) {\n" MARGIN
                "YYM_DECLARE_RESULT\n" MARGIN "switch (yym_case) {\n",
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
            write_result(output, spec->actions.items[action].code);
    }
    output_resume(output);
    text_puts(out, MARGIN "}\n" MARGIN "YYM_RETURN_RESULT\n" MARGIN "}\n#endif\n");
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
         labeller->next_rule++)
        write_case(out, dispatch->case_of[labeller->next_rule]);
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

/* Whether the action that the labeller has come to is one of write_returns'. */
static bool is_at_return(const Labeller *labeller, ActionId action)
{
    const Lexer *lexer = labeller->lexer;
    if (labeller->next_rule == lexer->spec->rules.count ||
        lexer->spec->rules.items[labeller->next_rule].action != action)
        return false;
    const CaseId id = lexer->dispatch.case_of[labeller->next_rule];
    return id > lexer->dispatch.last_skip && id <= lexer->dispatch.last_return;
}

void write_actions(Output *output, const Lexer *lexer, const bool *is_entered)
{
    const Spec *spec = lexer->spec;
    const ActionId default_action = (ActionId) spec->actions.count;
    const bool hooks_each = !can_hook_once(lexer);
    const bool has_returns = has_returns_apart(lexer);
    Text *out = &output->text;
    Labeller labeller = {.lexer = lexer, .conditions = order_by_eof_action(out->arena, spec)};
    bool among_returns = false;

    for (ActionId id = 0; id < default_action; id++) {
        if (among_returns != (has_returns && is_at_return(&labeller, id))) {
            among_returns = !among_returns;
            text_puts(out, among_returns ? "#ifndef YYM_RETURNS_APART\n" : "#endif\n");
        }
        const RuleId first_rule = labeller.next_rule;
        const bool is_for_rules = write_rule_labels(out, &labeller, id);
        if (write_eof_labels(out, &labeller, id) || is_for_rules) {
            write_entry(out, is_entered, id);
            const bool has_block = open_captures(output, lexer, first_rule, labeller.next_rule);
            write_setup(out, hooks_each && is_for_rules &&
                                 !leads_on(&spec->rules.items[labeller.next_rule - 1]));
            output_code(output, spec->actions.items[id].code);
            text_puts(out, MARGIN "    YY_BREAK\n");
            text_puts(out, has_block ? MARGIN "    }\n" : "");
        }
        output_code_list(output, &spec->actions.items[id].code_after);
    }
    text_puts(out, among_returns ? "#endif\n" : "");

    output_resume(output);
    write_rule_labels(out, &labeller, default_action);
    write_eof_labels(out, &labeller, default_action);
    text_puts(out, MARGIN "default:\n");
    write_entry(out, is_entered, default_action);
    write_setup(out, hooks_each);
    text_printf(out, MARGIN "    %s;\n" MARGIN "    YY_BREAK\n",
                spec->options.no_default_rule ? "YYM_FAIL(NO_MATCH)" : "ECHO");
    if (write_eof_labels(out, &labeller, NO_ACTION))
        text_puts(out, MARGIN "    yyterminate();\n");
}

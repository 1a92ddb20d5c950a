#include "inspect/tokens/token_list.h"

#include "base/escape.h"
#include "base/utf8.h"
#include "inspect/shared/capture_text.h"
#include "inspect/shared/examples.h"

#include <string.h>

enum { PATTERN_LIMIT = 24, POSITION_WIDTH = 9, GAP = 2 };

static void write_cell(Text *out, const char *text, size_t width)
{
    const size_t used = width_of(str_of(text));
    text_puts(out, text);
    text_repeat(out, ' ', (used < width ? width - used : 0) + GAP);
}

static void widen(size_t *width, size_t needed)
{
    *width = needed > *width ? needed : *width;
}

TokenList token_list_begin(Text *out, const Spec *spec, bool as_json)
{
    TokenList list = {.spec = spec, .as_json = as_json, .condition_width = strlen("CONDITION")};
    if (as_json) {
        text_putc(out, '[');
        return list;
    }
    list.rule_texts = NEW_ARRAY(out->arena, const char *, spec->rules.count + 1);
    for (RuleId rule = 0; rule <= spec_default_rule(spec); rule++) {
        const char *text = rule_text(out->arena, spec, rule, PATTERN_LIMIT);
        if (rule != spec_default_rule(spec))
            text = format(out->arena, "%lu %s", (unsigned long) rule_number(spec, rule), text);
        list.rule_texts[rule] = text;
        widen(&list.rule_width, width_of(str_of(text)));
    }
    for (size_t i = 0; i < spec->conditions.count; i++)
        widen(&list.condition_width, spec->conditions.items[i].name.text.length);

    write_cell(out, "POSITION", POSITION_WIDTH);
    write_cell(out, "CONDITION", list.condition_width);
    write_cell(out, "RULE", list.rule_width);
    text_puts(out, "TEXT\n");
    return list;
}

static bool is_rejected(const Token *token)
{
    return token->effect->steps.count && LAST(token->effect->steps).kind == STEP_REJECT;
}

static void write_row(Text *out, const TokenList *list, const Token *token)
{
    const Str condition = list->spec->conditions.items[token->condition].name.text;
    const size_t start = out->length;
    text_number(out, token->position.line);
    text_putc(out, ':');
    text_number(out, token->position.column);
    const size_t used = out->length - start;
    write_cell(out, "", used < POSITION_WIDTH ? POSITION_WIDTH - used : 0);
    escape_terminal(out, condition);
    write_cell(out, "", list->condition_width - condition.length);
    write_cell(out, token->rule == EOF_RULE ? "<<EOF>>" : list->rule_texts[token->rule],
               list->rule_width);
    text_putc(out, '"');
    escape_quoted(out, token->text);
    text_putc(out, '"');
    write_captures(out, token->captures, str_after(token->text, token->kept));
    text_puts(out, is_rejected(token) ? "  (rejected)" : "");
    if (token->error)
        text_printf(out, "  (%s)", token->error);
    if (token->effect->doubt.source) {
        text_puts(out, "  (unknown effect: ");
        escape_terminal(out, token->effect->doubt.text);
        text_putc(out, ')');
    }
    text_putc(out, '\n');
}

static void write_member(Text *out, const char *key, Str value)
{
    text_printf(out, ", \"%s\": \"", key);
    escape_json(out, value);
    text_putc(out, '"');
}

static void write_object(Text *out, const TokenList *list, const Token *token)
{
    const Spec *spec = list->spec;
    text_printf(out, "%s\n{\"line\": %zu, \"column\": %zu, \"offset\": %zu, \"length\": %zu",
                list->count ? "," : "", token->position.line, token->position.column,
                token->position.offset, token->text.length);
    if (spec->options.locations)
        text_printf(out, ", \"last_line\": %zu, \"last_column\": %zu", token->end.line,
                    token->end.column);
    write_member(out, "condition", spec->conditions.items[token->condition].name.text);
    if (token->rule < spec->rules.count) {
        const Span pattern = spec->rules.items[token->rule].pattern.span;
        text_printf(out, ", \"rule\": %lu, \"rule_line\": %lu",
                    (unsigned long) rule_number(spec, token->rule),
                    (unsigned long) span_line(pattern));
        write_member(out, "pattern", pattern.text);
    } else {
        text_puts(out, ", \"rule\": null, \"rule_line\": null");
        write_member(out, "pattern", str_of(token->rule == EOF_RULE ? "<<EOF>>" : "(default)"));
    }
    write_member(out, "text", token->text);
    write_captures_json(out, token->captures, str_after(token->text, token->kept),
                        token->position.offset + token->kept);
    if (token->error)
        write_member(out, "error", str_of(token->error));
    if (token->effect->doubt.source)
        write_member(out, "unknown_effect", token->effect->doubt.text);
    text_puts(out, is_rejected(token) ? ", \"rejected\": true}" : "}");
}

void token_list_add(Text *out, TokenList *list, const Token *token)
{
    (list->as_json ? write_object : write_row)(out, list, token);
    list->count++;
}

void token_list_end(Text *out, const TokenList *list)
{
    if (list->as_json)
        text_puts(out, list->count ? "\n]\n" : "]\n");
}

#include "emit/flex_names.h"

enum { NUMBERS_PER_LINE = 10 };

void write_rule_lines(Output *output, const Lexer *lexer)
{
    const Spec *spec = lexer->spec;
    Text *out = &output->text;
    if (!spec->options.debug)
        return;

    /* By flex's number for the rule, which starts at 1. */
    const size_t count = (size_t) written_rule_count(spec) + 1;
    uint32_t *lines = NEW_ARRAY(out->arena, uint32_t, count);
    bool is_wide = false;
    for (RuleId rule = 0; rule < spec->rules.count; rule++) {
        lines[rule_number(spec, rule)] = span_line(spec->rules.items[rule].pattern.span);
        is_wide |= lines[rule_number(spec, rule)] > INT16_MAX;
    }

    /* Build scripts edit this table, and expect its braces on lines of their own. */
    text_printf(out, "\nstatic const flex_int%d_t yy_rule_linenum[%zu] =\n    {   0,",
                is_wide ? 32 : 16, count);
    for (size_t i = 1; i < count; i++)
        text_printf(out, "%s %4lu%s", i % NUMBERS_PER_LINE == 1 ? "\n    " : "",
                    (unsigned long) lines[i], i + 1 < count ? "," : "");
    text_puts(out, "\n    } ;\n");
}

static void write_idle(Output *output, const Lexer *lexer, bool of_labels, const char *before,
                       const char *after)
{
    for (size_t i = 0; i < lexer->internals.count; i++) {
        const Internal internal = lexer->internals.items[i];
        if (internal.is_idle && (internal.kind == INTERNAL_LABEL) == of_labels)
            text_printf(&output->text, "%s%.*s%s\n", before, STR_ARG(internal.name.text), after);
    }
}

void write_stand_ins(Output *output, const Lexer *lexer)
{
    write_idle(output, lexer, false, "static int ", " YYM_UNUSED;");
}

void write_stand_in_members(Output *output, const Lexer *lexer)
{
    write_idle(output, lexer, false, "    int ", ";");
}

void write_stand_in_labels(Output *output, const Lexer *lexer)
{
    write_idle(output, lexer, true, "    ", ": YYM_UNUSED;");
}

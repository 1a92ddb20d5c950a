#include "emit/flex_names.h"

#include "emit/table_text.h"

void write_rule_lines(Output *output, const Lexer *lexer)
{
    const Spec *spec = lexer->spec;
    Text *out = &output->text;
    if (!spec->options.debug)
        return;

    /* By flex's number for the rule, which starts at 1. */
    const size_t count = spec->rules.count + 1;
    uint32_t *lines = NEW_ARRAY(out->arena, uint32_t, count);
    bool is_wide = false;
    for (RuleId rule = 0; rule < spec->rules.count; rule++) {
        lines[rule + 1] = span_line(spec->rules.items[rule].pattern.span);
        is_wide |= lines[rule + 1] > INT16_MAX;
    }
    text_printf(out, "\nstatic const flex_int%d_t yy_rule_linenum[%zu] =\n    ", is_wide ? 32 : 16,
                count);
    write_numbers(out, lines, count);
    text_puts(out, ";\n");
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

#include "emit/flex_names.h"

#include <limits.h>

enum { NUMBERS_PER_LINE = 10 };

/* Build scripts edit this table, and expect its braces on lines of their own. */
void write_rule_lines(Text *out, const Table *lines)
{
    if (lines->count == 0)
        return;
    text_printf(out, "\nstatic const flex_int%u_t yy_rule_linenum[%zu] =\n    {   0,",
                lines->width * CHAR_BIT, lines->count);
    for (size_t i = 1; i < lines->count; i++)
        text_printf(out, "%s %4lu%s", i % NUMBERS_PER_LINE == 1 ? "\n    " : "",
                    (unsigned long) lines->values[i], i + 1 < lines->count ? "," : "");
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

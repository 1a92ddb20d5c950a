#include "emit/output.h"

#include "base/escape.h"

#include <ctype.h>
#include <string.h>

enum { MAX_PADDING = 200 };

static void line_directive(Output *output, size_t line, const char *file)
{
    text_puts(&output->text, "#line ");
    text_number(&output->text, line);
    text_puts(&output->text, " \"");
    escape_c_string(&output->text, str_of(file));
    text_puts(&output->text, "\"\n");
}

static void pad_to_column(Text *text, Span span)
{
    const char *line = span.text.bytes;
    while (line > span.source->text.bytes && line[-1] != '\n' &&
           span.text.bytes - line < MAX_PADDING)
        line--;
    for (; line < span.text.bytes; line++)
        text_putc(text, *line == '\t' ? '\t' : ' ');
}

/* Whether a compiler would join the next line to the last one. */
static bool ends_in_continuation(Str code)
{
    const Str trimmed = str_trim(code);
    const char *end = trimmed.bytes + trimmed.length;
    return trimmed.length &&
           (end[-1] == '\\' || (trimmed.length >= 3 && memcmp(end - 3, "?\?/", 3) == 0));
}

void output_place(Output *output, Code code)
{
    if (output->name && code.file) {
        line_directive(output, code.line, code.file);
        output->in_user_file = true;
    }
}

void output_code(Output *output, Code code)
{
    const Str text = code.span.text;
    if (str_trim(text).length == 0)
        return;
    output_place(output, code);
    const size_t start = output->text.length;
    if (text.bytes[0] != '\n')
        pad_to_column(&output->text, code.span);
    text_add(&output->text, text);
    if (text.bytes[text.length - 1] != '\n')
        text_putc(&output->text, '\n');
    if (ends_in_continuation(text))
        text_putc(&output->text, '\n');
    PUSH(output->text.arena, output->user_code, ((Stretch){start, output->text.length}));
}

void output_code_list(Output *output, const CodeList *list)
{
    for (size_t i = 0; i < list->count; i++)
        output_code(output, list->items[i]);
}

void output_resume(Output *output)
{
    if (!output->in_user_file)
        return;
    const char *const end = output->text.bytes + output->text.length;
    const char *next = output->text.bytes + output->counted_bytes;
    for (; (next = memchr(next, '\n', (size_t) (end - next))); next++)
        output->counted_lines++;
    output->counted_bytes = output->text.length;
    output->in_user_file = false;
    line_directive(output, output->counted_lines + 2, output->name);
    PUSH(output->text.arena, output->resumptions,
         ((Stretch){output->counted_bytes, output->text.length}));
}

Str word_at(const char *text)
{
    const char *end = text;
    while (isalnum((unsigned char) *end) || *end == '_')
        end++;
    return str_between(text, end);
}

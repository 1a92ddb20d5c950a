#include "base/diagnostics.h"

#include "base/escape.h"
#include "base/utf8.h"

enum { EXCERPT_REACH = 72 }; /* bytes shown on either side of the place, in a long line */

void report(Diagnostics *diagnostics, Diagnostic diagnostic)
{
    diagnostic.span = span_located(diagnostic.span);
    PUSH(diagnostics->arena, diagnostics->list, diagnostic);
    diagnostics->error_count += diagnostic.severity == SEVERITY_ERROR;
}

static PRINTF_LIKE(4, 0) void report_formatted(Diagnostics *diagnostics, Severity severity,
                                               Span span, const char *pattern, va_list arguments)
{
    Text message = {.arena = diagnostics->arena};
    text_vprintf(&message, pattern, arguments);
    report(diagnostics, (Diagnostic){severity, span, message.bytes, NULL});
}

void report_error(Diagnostics *diagnostics, Span span, const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    report_formatted(diagnostics, SEVERITY_ERROR, span, pattern, arguments);
    va_end(arguments);
}

void report_note(Diagnostics *diagnostics, Span span, const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    report_formatted(diagnostics, SEVERITY_NOTE, span, pattern, arguments);
    va_end(arguments);
}

static bool continues_character(char byte)
{
    return ((unsigned char) byte & 0xC0) == 0x80;
}

/* Writes part of a line, a tab as a space, and returns the columns it takes. */
static size_t show(Text *out, const char *begin, const char *end)
{
    const size_t start = out->length;
    for (const char *p = begin; p <= end; p++) {
        if (p < end && *p != '\t')
            continue;
        escape_terminal(out, str_between(begin, p));
        if (p < end)
            text_putc(out, ' ');
        begin = p + 1;
    }
    return width_of(str_after(text_str(out), start));
}

static void render_excerpt(Text *out, Span span, const char *paint, const char *reset)
{
    const uint32_t number = span_line(span);
    const Str line = source_line(span.source, number);
    const char *const line_end = line.bytes + line.length;
    const char *const place = span.text.bytes < line_end ? span.text.bytes : line_end;

    const char *begin = place - line.bytes > EXCERPT_REACH ? place - EXCERPT_REACH : line.bytes;
    const char *end = line_end - place > EXCERPT_REACH ? place + EXCERPT_REACH : line_end;
    while (begin < place && begin > line.bytes && continues_character(*begin))
        begin++;
    while (end > place && end < line_end && continues_character(*end))
        end--;
    const char *marked_end =
        span.text.length < (size_t) (end - place) ? place + span.text.length : end;

    text_printf(out, "%5u | %s", (unsigned) number, begin > line.bytes ? "..." : "");
    const size_t indent = show(out, begin, place) + (begin > line.bytes ? 3 : 0);
    const size_t width = show(out, place, marked_end);
    show(out, marked_end, end);
    text_printf(out, "%s\n%*s | ", end < line_end ? "..." : "",
                number > 99999 ? 6 + (number > 999999) : 5, "");
    text_repeat(out, ' ', indent);
    text_printf(out, "%s^", paint);
    text_repeat(out, '~', width ? width - 1 : 0);
    text_printf(out, "%s\n", reset);
}

void render_diagnostics(Text *out, const Diagnostics *diagnostics, const char *program, bool colour)
{
    static const char *const words[] = {"note", "warning", "error"};
    static const char *const paints[] = {"\033[1;36m", "\033[1;35m", "\033[1;31m"};
    const char *const reset = colour ? "\033[0m" : "";

    for (size_t i = 0; i < diagnostics->list.count; i++) {
        const Diagnostic *diagnostic = &diagnostics->list.items[i];
        const Span span = diagnostic->span;
        const char *const paint = colour ? paints[diagnostic->severity] : "";

        text_puts(out, colour ? "\033[1m" : "");
        escape_terminal(out, str_of(span.source ? span.source->name : program));
        if (span.source)
            text_printf(out, ":%u:%u", (unsigned) span_line(span), (unsigned) span_column(span));
        text_printf(out, ":%s %s%s:%s ", reset, paint, words[diagnostic->severity], reset);
        escape_terminal(out, str_of(diagnostic->message));
        if (diagnostic->flag)
            text_printf(out, " [-W%s]", diagnostic->flag);
        text_putc(out, '\n');
        if (span.source && span.source->text.length)
            render_excerpt(out, span, paint, reset);
    }
}

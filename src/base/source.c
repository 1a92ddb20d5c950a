#include "base/source.h"

#include "base/utf8.h"

#include <string.h>

typedef enum { ENCODING_BYTES, ENCODING_UTF16_LE, ENCODING_UTF16_BE, ENCODING_UTF32 } Encoding;

enum { MAX_SOURCE_BYTES = 1 << 30, SAMPLE_BYTES = 1024 };

static bool has_mark(Str bytes, const char *mark, size_t length)
{
    return bytes.length >= length && memcmp(bytes.bytes, mark, length) == 0;
}

/* Without a mark, UTF-16 shows in the NULs on one side of its ASCII characters. */
static Encoding detect_encoding(Str bytes)
{
    if (has_mark(bytes, "\xFF\xFE\0\0", 4) || has_mark(bytes, "\0\0\xFE\xFF", 4))
        return ENCODING_UTF32;
    if (has_mark(bytes, "\xFF\xFE", 2))
        return ENCODING_UTF16_LE;
    if (has_mark(bytes, "\xFE\xFF", 2))
        return ENCODING_UTF16_BE;

    const size_t sample = bytes.length < SAMPLE_BYTES ? bytes.length : SAMPLE_BYTES;
    size_t nuls[2] = {0, 0};
    for (size_t i = 0; i < sample; i++)
        nuls[i % 2] += bytes.bytes[i] == '\0';
    if (nuls[1] > sample / 4 && nuls[0] <= sample / 32)
        return ENCODING_UTF16_LE;
    if (nuls[0] > sample / 4 && nuls[1] <= sample / 32)
        return ENCODING_UTF16_BE;
    return ENCODING_BYTES;
}

static CodePoint utf16_unit(Str bytes, size_t offset, Encoding encoding)
{
    const unsigned char *unit = (const unsigned char *) bytes.bytes + offset;
    return (CodePoint) (encoding == ENCODING_UTF16_LE ? unit[0] | unit[1] << 8
                                                      : unit[1] | unit[0] << 8);
}

static bool decode_utf16(Text *out, Str bytes, Encoding encoding)
{
    if (bytes.length % 2)
        return false;
    for (size_t i = 0; i < bytes.length; i += 2) {
        CodePoint c = utf16_unit(bytes, i, encoding);
        if (c >= FIRST_SURROGATE && c <= LAST_SURROGATE) {
            i += 2;
            const CodePoint low = i < bytes.length ? utf16_unit(bytes, i, encoding) : 0;
            if (c >= FIRST_LOW_SURROGATE || low < FIRST_LOW_SURROGATE || low > LAST_SURROGATE)
                return false;
            c = utf16_pair(c, low);
        }
        text_put_utf8(out, c);
    }
    return true;
}

/* A stray NUL can be meant; many of them, among other control bytes, are not text. */
static bool looks_binary(Str bytes)
{
    const size_t sample = bytes.length < SAMPLE_BYTES ? bytes.length : SAMPLE_BYTES;
    size_t controls = 0;
    for (size_t i = 0; i < sample; i++) {
        const unsigned char byte = (unsigned char) bytes.bytes[i];
        controls += byte < '\t' || (byte > '\r' && byte < ' ');
    }
    return controls > 4 && controls > sample / 16;
}

/* A lone CR ends a line only in a file that has no LF; elsewhere it may be part of a pattern. */
static Str with_plain_newlines(Arena *arena, Str text)
{
    const bool has_lf = text.length && memchr(text.bytes, '\n', text.length);
    char *plain = NEW_ARRAY(arena, char, text.length + 2);
    size_t length = 0;
    for (size_t i = 0; i < text.length; i++) {
        char byte = text.bytes[i];
        if (byte == '\r' && !has_lf)
            byte = '\n';
        while (byte == '\n' && length && plain[length - 1] == '\r')
            length--;
        plain[length++] = byte;
    }
    if (length && plain[length - 1] != '\n')
        plain[length++] = '\n';
    plain[length] = '\0';
    return (Str){plain, length};
}

static Source *source_of(Arena *arena, const char *name, Str text)
{
    Source *source = NEW(arena, Source);
    source->name = str_to_c(arena, str_of(name));
    source->text = text;
    PUSH(arena, source->line_starts, 0);
    for (size_t i = 0; i + 1 < text.length; i++)
        if (text.bytes[i] == '\n')
            PUSH(arena, source->line_starts, (uint32_t) i + 1);
    return source;
}

Source *source_decode(Arena *arena, const char *name, Str bytes, const char **problem)
{
    const Encoding encoding = detect_encoding(bytes);
    Text decoded = {.arena = arena};

    *problem = NULL;
    if (bytes.length > MAX_SOURCE_BYTES)
        *problem = "the file is larger than 1 GiB";
    else if (encoding == ENCODING_UTF32)
        *problem = "the file is in UTF-32; save it as UTF-8";
    else if (encoding != ENCODING_BYTES && !decode_utf16(&decoded, bytes, encoding))
        *problem = "the file starts as UTF-16 but is cut off or damaged; save it as UTF-8";
    else if (encoding != ENCODING_BYTES)
        bytes = text_str(&decoded);
    if (!*problem && looks_binary(bytes))
        *problem = "this is a binary file, not text";
    if (*problem)
        return NULL;

    while (str_starts_with(bytes, "\xEF\xBB\xBF"))
        bytes = str_after(bytes, 3);
    return source_of(arena, name, with_plain_newlines(arena, bytes));
}

Source *source_verbatim(Arena *arena, const char *name, Str text)
{
    return source_of(arena, name, (Str){str_to_c(arena, text), text.length});
}

Span source_join(Arena *arena, const Source *const *sources, size_t count)
{
    if (count == 1)
        return (Span){sources[0], sources[0]->text};
    Text joined = {.arena = arena};
    for (size_t i = 0; i < count; i++)
        text_add(&joined, sources[i]->text);

    Source *parts = NEW_ARRAY(arena, Source, count);
    const char *start = end_of(text_str(&joined));
    const Source *next = NULL;
    for (size_t i = count; i-- > 0;) {
        parts[i] = *sources[i];
        parts[i].text.bytes = start -= parts[i].text.length;
        parts[i].next = next;
        next = parts[i].text.length ? &parts[i] : next;
    }
    return (Span){parts, text_str(&joined)};
}

Span span_located(Span span)
{
    while (span.source && span.source->next && span.text.bytes >= span.source->next->text.bytes)
        span.source = span.source->next;
    return span;
}

uint32_t span_line(Span span)
{
    span = span_located(span);
    const U32Array *starts = &span.source->line_starts;
    const size_t offset = (size_t) (span.text.bytes - span.source->text.bytes);
    size_t low = 0;
    size_t high = starts->count;
    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;
        if (starts->items[middle] <= offset)
            low = middle;
        else
            high = middle;
    }
    return span.source->lines_before + (uint32_t) low + 1;
}

uint32_t span_column(Span span)
{
    span = span_located(span);
    Str before = str_between(source_line(span.source, span_line(span)).bytes, span.text.bytes);
    uint32_t column = 1;
    for (CodePoint unused; before.length; column++) {
        const size_t length = utf8_decode(before, &unused);
        before = str_after(before, length ? length : 1);
    }
    return column;
}

Str source_line(const Source *source, uint32_t line)
{
    const uint32_t start = source->line_starts.items[line - source->lines_before - 1];
    const Str rest = str_after(source->text, start);
    const char *newline = memchr(rest.bytes, '\n', rest.length);
    return newline ? str_between(rest.bytes, newline) : rest;
}

Span span_join(Span first, Span last)
{
    if (!first.source || first.source != last.source || last.text.bytes < first.text.bytes)
        return first;
    return (Span){first.source, str_between(first.text.bytes, last.text.bytes + last.text.length)};
}

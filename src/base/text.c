#include "base/text.h"

#include "base/array.h"

#include <stdio.h>
#include <string.h>

Str str_of(const char *c_string)
{
    return (Str){c_string, strlen(c_string)};
}

Str str_between(const char *begin, const char *end)
{
    return (Str){begin, (size_t) (end - begin)};
}

bool str_equal(Str a, Str b)
{
    return a.length == b.length && (a.length == 0 || memcmp(a.bytes, b.bytes, a.length) == 0);
}

bool str_is(Str string, const char *c_string)
{
    if (string.length && *string.bytes != *c_string)
        return false;
    return str_equal(string, str_of(c_string));
}

bool str_contains(Str string, const char *part)
{
    for (const char *p; string.length && (p = memchr(string.bytes, *part, string.length));) {
        string = str_between(p + 1, end_of(string));
        if (str_starts_with(string, part + 1))
            return true;
    }
    return false;
}

Str str_after(Str string, size_t skipped)
{
    return (Str){string.bytes + skipped, string.length - skipped};
}

static bool is_space(char byte)
{
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

Str str_trim(Str string)
{
    while (string.length && is_space(string.bytes[0]))
        string = str_after(string, 1);
    while (string.length && is_space(string.bytes[string.length - 1]))
        string.length--;
    return string;
}

bool is_one_of(Str text, const char *const *words)
{
    while (*words && !(text.length && text.bytes[0] == **words && str_is(text, *words)))
        words++;
    return *words != NULL;
}

bool find_word(Str word, const char *list, char separator, uint32_t *index)
{
    for (uint32_t i = 0; *list; i++) {
        const Str known = {list, strcspn(list, (const char[]){separator, '\0'})};
        if (known.length && str_equal(known, word)) {
            if (index)
                *index = i;
            return true;
        }
        list += known.length + (list[known.length] == separator);
    }
    return false;
}

bool parse_count(const char *text, uint32_t *count)
{
    uint64_t number = 0;
    for (; *text >= '0' && *text <= '9' && number <= INT32_MAX; text++)
        number = number * 10 + (uint64_t) (*text - '0');
    if (*text || number == 0 || number > INT32_MAX)
        return false;
    *count = (uint32_t) number;
    return true;
}

char *str_to_c(Arena *arena, Str string)
{
    char *copy = NEW_ARRAY(arena, char, string.length + 1);
    return string.length ? memcpy(copy, string.bytes, string.length) : copy;
}

char *format(Arena *arena, const char *pattern, ...)
{
    Text text = {.arena = arena};
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&text, pattern, arguments);
    va_end(arguments);
    return text.bytes;
}

/* Lengthens the text, and returns the new part for the caller to fill. */
static char *extend(Text *text, size_t extra)
{
    if (text->capacity - text->length <= extra)
        text->bytes =
            array_grow(text->arena, text->bytes, &text->capacity, text->length + extra + 1, 1);
    text->length += extra;
    text->bytes[text->length] = '\0';
    return text->bytes + text->length - extra;
}

void text_add(Text *text, Str string)
{
    char *room = extend(text, string.length);
    if (string.length)
        memcpy(room, string.bytes, string.length);
}

void text_puts(Text *text, const char *c_string)
{
    text_add(text, str_of(c_string));
}

void text_putc(Text *text, char byte)
{
    *extend(text, 1) = byte;
}

void text_repeat(Text *text, char byte, size_t count)
{
    memset(extend(text, count), byte, count);
}

void text_number(Text *text, size_t number)
{
    char digits[sizeof number * 3];
    char *first = digits + sizeof digits;
    do
        *--first = (char) ('0' + number % 10);
    while (number /= 10);
    text_add(text, str_between(first, digits + sizeof digits));
}

void text_printf(Text *text, const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(text, pattern, arguments);
    va_end(arguments);
}

void text_vprintf(Text *text, const char *pattern, va_list arguments)
{
    const size_t room = text->capacity - text->length;
    va_list trial;
    va_copy(trial, arguments);
    const int needed = vsnprintf(room ? text->bytes + text->length : NULL, room, pattern, trial);
    va_end(trial);

    const size_t length = needed > 0 ? (size_t) needed : 0;
    char *const added = extend(text, length);
    if (length >= room)
        (void) vsnprintf(added, length + 1, pattern, arguments);
}

Str text_str(const Text *text)
{
    return (Str){text->bytes ? text->bytes : "", text->length};
}

#include "formats/reading.h"

#include <string.h>

Reading reading_begin(Arena *arena, Arena *scratch, const Source *source)
{
    return (Reading){
        .arena = arena, .source = source, .draft = draft_begin(scratch), .states.arena = scratch};
}

bool reading_fail(Reading *reading, Str place, const char *pattern, ...)
{
    Text message = {.arena = reading->draft.scratch};
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&message, pattern, arguments);
    va_end(arguments);
    reading->error = message.bytes;
    reading->error_place = place;
    return false;
}

StateId reading_state(Reading *reading, Str written)
{
    const Str name = read_name(reading->draft.scratch, written);
    const StateId state = intern(&reading->states, name);
    if (state == reading->draft.labels.count)
        draft_add_state(&reading->draft, (Str){str_to_c(reading->arena, name), name.length});
    return state;
}

Symbol reading_symbol(Reading *reading, Str written)
{
    if (means_epsilon(written))
        return EPSILON;
    return intern(&reading->draft.symbols, read_name(reading->draft.scratch, written));
}

bool next_line(Str *rest, Str *line)
{
    if (rest->length == 0)
        return false;
    const char *newline = memchr(rest->bytes, '\n', rest->length);
    *line = newline ? str_between(rest->bytes, newline) : *rest;
    *rest = str_after(*rest, line->length + (newline != NULL));
    return true;
}

const char *find_text(Str text, const char *needle)
{
    for (; text.length; text = str_after(text, 1))
        if (text.bytes[0] == needle[0] && str_starts_with(text, needle))
            return text.bytes;
    return NULL;
}

bool ends_with(Str text, char last)
{
    return text.length && text.bytes[text.length - 1] == last;
}

size_t blank_length(Str text)
{
    if (text.length == 0)
        return 0;
    if (text.bytes[0] == NO_BREAK_SPACE[0])
        return str_starts_with(text, NO_BREAK_SPACE) ? strlen(NO_BREAK_SPACE) : 0;
    return text.bytes[0] == ' ' || text.bytes[0] == '\t';
}

static Str skip_blanks(Str text)
{
    for (size_t length; (length = blank_length(text));) {
        text.bytes += length;
        text.length -= length;
    }
    return text;
}

Str trim_blanks(Str text)
{
    text = skip_blanks(text);
    for (size_t tail = 1; tail <= strlen(NO_BREAK_SPACE) && tail <= text.length; tail++) {
        if (blank_length((Str){end_of(text) - tail, tail}) == tail) {
            text.length -= tail;
            tail = 0;
        }
    }
    return text;
}

Str take_word(Str *rest)
{
    Str after = skip_blanks(*rest);
    const char *const begin = after.bytes;
    for (; after.length && !blank_length(after); after.length--)
        after.bytes++;
    *rest = after;
    return (Str){begin, (size_t) (after.bytes - begin)};
}

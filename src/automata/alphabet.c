#include "automata/alphabet.h"

#include "base/escape.h"
#include "base/utf8.h"

#include <stdlib.h>
#include <string.h>

static int compare_names(const void *left, const void *right)
{
    const Str *a = left;
    const Str *b = right;
    if (a->length != b->length)
        return a->length < b->length ? -1 : 1;
    return memcmp(a->bytes, b->bytes, a->length);
}

static Spelling spelling_of(const Str *names, uint32_t count)
{
    if (count == 0 || names[count - 1].length == 1)
        return SPELLED_IN_BYTES;
    CodePoint unused;
    for (uint32_t i = 0; i < count; i++)
        if (utf8_decode(names[i], &unused) != names[i].length)
            return SPELLED_IN_WORDS;
    return SPELLED_IN_CHARACTERS;
}

Alphabet alphabet_of(Arena *arena, const Str *names, uint32_t count)
{
    Str *sorted = NEW_ARRAY(arena, Str, count);
    for (uint32_t i = 0; i < count; i++)
        sorted[i] = (Str){str_to_c(arena, names[i]), names[i].length};
    qsort(sorted, count, sizeof *sorted, compare_names);
    return (Alphabet){sorted, count, spelling_of(sorted, count)};
}

Symbol alphabet_find(const Alphabet *alphabet, Str name)
{
    const Str *found = bsearch(&name, alphabet->names, alphabet->count, sizeof name, compare_names);
    return found ? (Symbol) (found - alphabet->names) : NO_SYMBOL;
}

void write_quoted_string(Text *out, const Alphabet *alphabet, const Symbol *symbols, size_t count)
{
    /* Joined first, since several symbols may be the bytes of one character. */
    Text string = {.arena = arena_new(out->arena)};
    for (size_t i = 0; i < count; i++) {
        if (i > 0 && alphabet->spelling == SPELLED_IN_WORDS)
            text_putc(&string, ' ');
        text_add(&string, alphabet->names[symbols[i]]);
    }
    text_putc(out, '"');
    escape_quoted(out, text_str(&string));
    text_putc(out, '"');
    arena_free(string.arena);
}

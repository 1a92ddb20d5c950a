#include "regex/char_set.h"

#include <string.h>

/* The index of the first range that ends at or after the character. */
static size_t range_reaching(const CharSet *set, CodePoint character)
{
    size_t low = 0;
    size_t high = set->count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (set->items[middle].last < character)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void char_set_add(Arena *arena, CharSet *set, CodePoint first, CodePoint last)
{
    const size_t begin = range_reaching(set, first ? first - 1 : 0);
    size_t end = begin;
    for (; end < set->count && set->items[end].first <= last + 1; end++) {
        if (set->items[end].first < first)
            first = set->items[end].first;
        if (set->items[end].last > last)
            last = set->items[end].last;
    }
    RESERVE(arena, *set, 1);
    memmove(set->items + begin + 1, set->items + end, (set->count - end) * sizeof *set->items);
    set->items[begin] = (CharRange){first, last};
    set->count = set->count + 1 - (end - begin);
}

void char_set_add_all(Arena *arena, CharSet *set, const CharSet *other)
{
    for (size_t i = 0; i < other->count; i++)
        char_set_add(arena, set, other->items[i].first, other->items[i].last);
}

bool char_set_has(const CharSet *set, CodePoint character)
{
    const size_t i = range_reaching(set, character);
    return i < set->count && set->items[i].first <= character;
}

CharSet char_set_complement(Arena *arena, const CharSet *set, CodePoint last)
{
    CharSet complement = {0};
    CodePoint next = 0;
    for (size_t i = 0; i < set->count && set->items[i].first <= last; i++) {
        if (set->items[i].first > next)
            PUSH(arena, complement, (CharRange){next, set->items[i].first - 1});
        next = set->items[i].last + 1;
    }
    if (next <= last)
        PUSH(arena, complement, (CharRange){next, last});
    return complement;
}

CharSet char_set_difference(Arena *arena, const CharSet *set, const CharSet *removed)
{
    CharSet outside = char_set_complement(arena, set, LAST_CODE_POINT);
    char_set_add_all(arena, &outside, removed);
    return char_set_complement(arena, &outside, LAST_CODE_POINT);
}

bool char_set_add_posix(Arena *arena, CharSet *set, Str name)
{
    static const struct {
        const char *name;
        const char *ranges; /* pairs of bounds */
    } classes[] = {
        {"alnum", "09AZaz"},   {"alpha", "AZaz"},   {"blank", "\t\t  "}, {"cntrl", "\1\37\177\177"},
        {"digit", "09"},       {"graph", "!~"},     {"lower", "az"},     {"print", " ~"},
        {"punct", "!/:@[`{~"}, {"space", "\t\r  "}, {"upper", "AZ"},     {"xdigit", "09AFaf"},
    };
    for (size_t i = 0; i < COUNT_OF(classes); i++) {
        if (!str_is(name, classes[i].name))
            continue;
        for (const char *bound = classes[i].ranges; *bound; bound += 2)
            char_set_add(arena, set, (CodePoint) bound[0], (CodePoint) bound[1]);
        if (str_is(name, "cntrl"))
            char_set_add(arena, set, 0, 0);
        return true;
    }
    return false;
}

ByteSet char_set_bytes(const CharSet *set)
{
    ByteSet bytes = {{0}};
    for (size_t i = 0; i < set->count; i++)
        for (CodePoint c = set->items[i].first; c <= set->items[i].last && c < BYTE_COUNT; c++)
            byte_set_add(&bytes, c);
    return bytes;
}

#include "base/suggest.h"

#include <ctype.h>

enum { LONGEST_NAME = 63 };

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static bool alike(char a, char b)
{
    return tolower((unsigned char) a) == tolower((unsigned char) b);
}

/* Edit distance, where case is free and swapping neighbours is one edit. */
static size_t edit_distance(Str a, Str b)
{
    size_t rows[3][LONGEST_NAME + 1];
    for (size_t i = 0; i <= a.length; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i + 2) % 3];
        for (size_t j = 0; j <= b.length; j++) {
            if (i == 0 || j == 0) {
                row[j] = i + j;
                continue;
            }
            row[j] = smaller(smaller(above[j], row[j - 1]) + 1,
                             above[j - 1] + !alike(a.bytes[i - 1], b.bytes[j - 1]));
            if (i > 1 && j > 1 && alike(a.bytes[i - 1], b.bytes[j - 2]) &&
                alike(a.bytes[i - 2], b.bytes[j - 1]))
                row[j] = smaller(row[j], rows[(i + 1) % 3][j - 2] + 1);
        }
    }
    return rows[a.length % 3][b.length];
}

void suggest_consider(Suggestion *suggestion, Str candidate)
{
    const Str typed = suggestion->typed;
    if (typed.length > LONGEST_NAME || candidate.length > LONGEST_NAME)
        return;
    const size_t distance = edit_distance(typed, candidate);
    const size_t longer = typed.length > candidate.length ? typed.length : candidate.length;
    const bool is_better =
        !suggestion->best.length || distance < suggestion->distance ||
        (distance == suggestion->distance && candidate.length > suggestion->best.length);
    if (distance <= longer / 3 && is_better) {
        suggestion->best = candidate;
        suggestion->distance = distance;
    }
}

const char *suggestion_text(Arena *arena, const Suggestion *suggestion)
{
    if (!suggestion->best.length)
        return "";
    return format(arena, "; did you mean '%.*s'?", STR_ARG(suggestion->best));
}

const char *suggest_among(Arena *arena, Str typed, const Interner *names)
{
    Suggestion suggestion = {.typed = typed};
    for (size_t i = 0; i < names->keys.count; i++)
        suggest_consider(&suggestion, names->keys.items[i]);
    return suggestion_text(arena, &suggestion);
}

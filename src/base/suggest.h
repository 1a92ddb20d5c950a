/* "Did you mean": the closest of some known names to a misspelt one. */
#ifndef MINLEX_BASE_SUGGEST_H
#define MINLEX_BASE_SUGGEST_H

#include "base/intern.h"

/* Starts as `(Suggestion){.typed = name}`. */
typedef struct {
    Str typed;
    Str best; /* empty while nothing is close */
    size_t distance;
} Suggestion;

void suggest_consider(Suggestion *suggestion, Str candidate);

/* "; did you mean 'name'?", to end a message with, or "". */
const char *suggestion_text(Arena *arena, const Suggestion *suggestion);
const char *suggest_among(Arena *arena, Str typed, const Interner *names);

#endif

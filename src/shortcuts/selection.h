/* Which starts, states, words and ends of matches are worth their code. */
#ifndef MINLEX_SHORTCUTS_SELECTION_H
#define MINLEX_SHORTCUTS_SELECTION_H

#include "base/intern.h"
#include "shortcuts/forks.h"

typedef struct {
    Spot spot;
    Fork fork;
    size_t cost;
    double weight; /* how many matches get there, by way of what has been chosen */
    bool is_deep;  /* in or behind a loop that may be long */
    bool is_chosen;
} Candidate;

typedef struct {
    Interner spots; /* numbers the candidates */
    ARRAY(Candidate) candidates;
    const uint32_t *first_start; /* by start: the first that is the same */
    size_t code_bytes;
} Selection;

Selection select_spots(Arena *arena, const Vocabulary *vocabulary, const ShortcutRequest *request);

/* NULL unless it was chosen. */
const Candidate *chosen_at(const Selection *selection, Spot spot);

#endif

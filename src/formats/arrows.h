/* In a drawing, all the transitions from one state to another share an arrow. */
#ifndef MINLEX_FORMATS_ARROWS_H
#define MINLEX_FORMATS_ARROWS_H

#include "automata/graph.h"

typedef struct {
    StateId from, to;
    const Symbol *symbols; /* ascending */
    uint32_t count;
} Arrow;

typedef ARRAY(Arrow) Arrows;

/* In order of source, and then of first symbol. */
Arrows list_arrows(Arena *arena, const Graph *graph);

#endif

/* One of a lexer's automata as boxes and arrows. */
#ifndef MINLEX_INSPECT_DRAWING_DRAWING_H
#define MINLEX_INSPECT_DRAWING_DRAWING_H

#include "lexer/lexer.h"

#define ALL_CONDITIONS UINT32_MAX

typedef struct {
    StringList rules; /* a line for each that it accepts */
} DrawingNode;

typedef struct {
    uint32_t from; /* NO_STATE for the way into a start */
    uint32_t to;
    const char *label;
} DrawingEdge;

typedef struct {
    ARRAY(DrawingNode) nodes;
    ARRAY(DrawingEdge) edges;
} Drawing;

/* The states that input can lead to from the start condition, numbered breadth first. */
Drawing draw_lexer(Arena *arena, const Lexer *lexer, StageChoice stage, ConditionId condition);

void write_drawing_dot(Text *out, const Drawing *drawing);
void write_drawing_mermaid(Text *out, const Drawing *drawing);

#endif

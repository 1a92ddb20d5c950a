/* One of a lexer's automata as boxes and arrows. */
#ifndef MINLEX_INSPECT_DRAWING_H
#define MINLEX_INSPECT_DRAWING_H

#include "lexer/lexer.h"

#define ALL_CONDITIONS UINT32_MAX

typedef struct {
    StringList rules; /* a line for each that it accepts */
} GraphNode;

typedef struct {
    uint32_t from; /* NO_STATE for the way into a start */
    uint32_t to;
    const char *label;
} GraphEdge;

typedef struct {
    ARRAY(GraphNode) nodes;
    ARRAY(GraphEdge) edges;
} Graph;

/* The states that input can lead to from the start condition, numbered breadth first. */
Graph lexer_graph(Arena *arena, const Lexer *lexer, StageChoice stage, ConditionId condition);

void write_graph_dot(Text *out, const Graph *graph);
void write_graph_mermaid(Text *out, const Graph *graph);

#endif

/* A drawing in the languages of Graphviz and Mermaid. */
#include "inspect/drawing/drawing.h"

#include "formats/diagram.h"

void write_drawing_dot(Text *out, const Drawing *drawing)
{
    text_puts(out, "digraph lexer {\n"
                   "    rankdir=LR;\n"
                   "    node [shape=circle, fontname=\"monospace\", fontsize=11];\n"
                   "    edge [fontname=\"monospace\", fontsize=11];\n");
    for (size_t i = 0; i < drawing->nodes.count; i++) {
        const StringList *rules = &drawing->nodes.items[i].rules;
        text_printf(out, "    s%zu [label=\"%zu", i, i);
        for (size_t line = 0; line < rules->count; line++) {
            text_puts(out, "\\n");
            escape_dot(out, str_of(rules->items[line]));
        }
        text_puts(out, rules->count ? "\", shape=box, style=rounded, peripheries=2];\n" : "\"];\n");
    }
    for (size_t i = 0; i < drawing->edges.count; i++) {
        const DrawingEdge *edge = &drawing->edges.items[i];
        if (edge->from == NO_STATE)
            text_printf(out, "    start%zu [shape=point];\n    start%zu", i, i);
        else
            text_printf(out, "    s%lu", (unsigned long) edge->from);
        text_printf(out, " -> s%lu [label=\"", (unsigned long) edge->to);
        escape_dot(out, str_of(edge->label));
        text_puts(out, "\"];\n");
    }
    text_puts(out, "}\n");
}

/* A state diagram, because Mermaid refuses a flowchart of more than 500 edges. Each rule is a
 * description of its own: after a <br>, Mermaid would undo the escapes and read it as Markdown. */
void write_drawing_mermaid(Text *out, const Drawing *drawing)
{
    text_puts(out, "stateDiagram-v2\n"
                   "    direction LR\n"
                   "    classDef accepting stroke-width:3px\n");
    for (size_t i = 0; i < drawing->nodes.count; i++) {
        const StringList *rules = &drawing->nodes.items[i].rules;
        text_printf(out, "    s%zu : %zu", i, i);
        for (size_t line = 0; line < rules->count; line++) {
            text_printf(out, "\n    s%zu : ", i);
            escape_mermaid(out, str_of(rules->items[line]));
        }
        text_putc(out, '\n');
        if (rules->count)
            text_printf(out, "    class s%zu accepting\n", i);
    }
    for (size_t i = 0; i < drawing->edges.count; i++) {
        const DrawingEdge *edge = &drawing->edges.items[i];
        if (edge->from == NO_STATE)
            text_puts(out, "    [*]");
        else
            text_printf(out, "    s%lu", (unsigned long) edge->from);
        text_printf(out, " --> s%lu : ", (unsigned long) edge->to);
        escape_mermaid(out, str_of(edge->label));
        text_putc(out, '\n');
    }
}

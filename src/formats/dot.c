#include "formats/dot.h"

#include "formats/arrows.h"
#include "formats/diagram.h"
#include "formats/names.h"
#include "regex/class_text.h"

/* More bytes than this on one arrow are shown as a class, such as [a-z]. */
enum { MAX_LISTED_BYTES = 8 };

static void describe_arrow(Text *label, const Alphabet *alphabet, Arrow arrow)
{
    const bool has_epsilon = arrow.symbols[arrow.count - 1] == EPSILON;
    const uint32_t count = arrow.count - has_epsilon;
    if (alphabet->spelling == SPELLED_IN_BYTES && count > MAX_LISTED_BYTES) {
        ByteSet bytes = {{0}};
        for (uint32_t i = 0; i < count; i++)
            byte_set_add(&bytes, (unsigned char) alphabet->names[arrow.symbols[i]].bytes[0]);
        write_byte_class(label, &bytes);
    } else {
        for (uint32_t i = 0; i < count; i++) {
            const Str name = alphabet->names[arrow.symbols[i]];
            text_puts(label, i ? ", " : "");
            text_add(label, str_is(name, " ") ? str_of("' '") : name);
        }
    }
    if (has_epsilon)
        text_puts(label, count ? ", " EPSILON_SIGN : EPSILON_SIGN);
}

void write_dot(Text *out, const Automaton *automaton, Groups boxes)
{
    const Graph *graph = &automaton->graph;
    text_puts(out, "digraph automaton {\n"
                   "    rankdir=LR;\n"
                   "    node [shape=circle];\n"
                   "    start [shape=point];\n");
    for (StateId state = 0; state < graph->state_count; state++) {
        text_printf(out, "    n%lu [label=\"", (unsigned long) state);
        escape_dot(out, automaton->state_names[state]);
        text_puts(out, graph->labels[state] ? "\", shape=doublecircle];\n" : "\"];\n");
    }
    for (uint32_t box = 0; box < boxes.count; box++) {
        if (boxes.items[box].count == 0)
            continue;
        text_printf(out, "    subgraph cluster_%lu {\n        label=\"group %lu\";\n",
                    (unsigned long) box, (unsigned long) box);
        for (uint32_t i = 0; i < boxes.items[box].count; i++)
            text_printf(out, "        n%lu;\n", (unsigned long) boxes.items[box].members[i]);
        text_puts(out, "    }\n");
    }

    Text label = {.arena = arena_new(out->arena)};
    const Arrows arrows = list_arrows(label.arena, graph);
    text_printf(out, "    start -> n%lu;\n", (unsigned long) automaton_start(automaton));
    for (size_t i = 0; i < arrows.count; i++) {
        label.length = 0;
        describe_arrow(&label, &automaton->alphabet, arrows.items[i]);
        text_printf(out, "    n%lu -> n%lu [label=\"", (unsigned long) arrows.items[i].from,
                    (unsigned long) arrows.items[i].to);
        escape_dot(out, text_str(&label));
        text_puts(out, "\"];\n");
    }
    text_puts(out, "}\n");
    arena_free(label.arena);
}

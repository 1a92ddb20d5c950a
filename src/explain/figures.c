#include "explain/figures.h"

#include "base/escape.h"
#include "explain/show.h"

static void write_size(Text *out, const char *title, const Graph *graph)
{
    const unsigned long states = graph->state_count;
    const unsigned long transitions = dfa_edge_count(graph);
    text_printf(out, "%-14s%lu state%s, %lu transition%s\n", title, states, states == 1 ? "" : "s",
                transitions, transitions == 1 ? "" : "s");
}

void write_figures(Text *out, const Exercise *exercise, const Merger *merger)
{
    write_size(out, "before:", &exercise->automaton.graph);
    if (!graph_is_deterministic(&exercise->automaton.graph))
        write_size(out, "determinized:", &merger->dfa.graph);
    write_size(out, "after:", &merger->result.graph);
    text_puts(out, "groups:       ");
    show_groups(out, &merger->dfa,
                (Groups){merger->groups.items, merger->result.graph.state_count});
    text_puts(out, "\nunreachable:  ");
    show_states(out, &exercise->automaton, merger->unreachable);
    text_puts(out, "\ndead:         ");
    show_states(out, &merger->dfa, merger_dead(merger));
    text_putc(out, '\n');
}

static void write_json_size(Text *out, const char *key, const Graph *graph)
{
    text_printf(out, "  \"%s\": {\"states\": %lu, \"transitions\": %lu},\n", key,
                (unsigned long) graph->state_count, (unsigned long) dfa_edge_count(graph));
}

static void write_json_names(Text *out, const Automaton *automaton, Group group)
{
    text_putc(out, '[');
    for (uint32_t i = 0; i < group.count; i++) {
        text_puts(out, i ? ", \"" : "\"");
        escape_json(out, automaton->state_names[group.members[i]]);
        text_putc(out, '"');
    }
    text_putc(out, ']');
}

void write_figures_as_json(Text *out, const Exercise *exercise, const Merger *merger)
{
    text_puts(out, "{\n");
    write_json_size(out, "before", &exercise->automaton.graph);
    if (!graph_is_deterministic(&exercise->automaton.graph))
        write_json_size(out, "determinized", &merger->dfa.graph);
    write_json_size(out, "after", &merger->result.graph);
    text_puts(out, "  \"groups\": [");
    for (StateId state = 0; state < merger->result.graph.state_count; state++) {
        text_puts(out, state ? ", " : "");
        write_json_names(out, &merger->dfa, merger->groups.items[state]);
    }
    text_puts(out, "],\n  \"unreachable\": ");
    write_json_names(out, &exercise->automaton, merger->unreachable);
    text_puts(out, ",\n  \"dead\": ");
    write_json_names(out, &merger->dfa, merger_dead(merger));
    text_puts(out, "\n}\n");
}

#include "base/utf8.h"
#include "formats/mermaid.h"
#include "formats/table.h"
#include "formats/table_layout.h"

#include <string.h>

#define SPECIAL "\"`{},;|"

/* A cell wider than this pushes the rest of its row along, and does not widen its column. */
enum { MAX_PADDED_WIDTH = 40, GAP = 2 };

typedef struct {
    const Graph *graph;
    const Str *names; /* of states, as written */
    size_t column_count;
    size_t *widths; /* by column */
} TableWriter;

/* As the subset construction and merging name states: `{p,q}`. */
static bool is_set_name(Str name)
{
    size_t depth = 0;
    for (size_t i = 0; i < name.length; i++) {
        const char byte = name.bytes[i];
        depth += byte == '{';
        if (depth == 0 || (byte == '}' && --depth == 0 && i + 1 < name.length) ||
            !(byte == '{' || byte == '}' || byte == ',' || is_plain_name((Str){&byte, 1})))
            return false;
    }
    return depth == 0;
}

/* Such names need no escapes if no cell could be read as a set of other states. */
static bool has_only_set_names(Arena *arena, const Automaton *automaton)
{
    const Str *names = automaton->state_names;
    for (StateId state = 0; state < automaton->graph.state_count; state++)
        if (!is_set_name(names[state]))
            return false;
    Interner known = {.arena = arena};
    for (StateId state = 0; state < automaton->graph.state_count; state++)
        intern(&known, names[state]);

    for (StateId state = 0; state < automaton->graph.state_count; state++) {
        Cells members = {0};
        split_cells(arena, &members, (Str){names[state].bytes + 1, names[state].length - 2},
                    (Dialect){.separator = ',', .keeps_sets = true});
        if (intern_find(&known, members.items[0]) != NOT_INTERNED)
            return false;
    }
    return graph_is_deterministic(&automaton->graph);
}

static Str spell(Arena *arena, Str name, bool is_reserved)
{
    is_reserved = is_reserved || is_mermaid_header(name);
    if (is_plain_name(name) && !is_reserved)
        return name;
    Text text = {.arena = arena};
    const char *special = name.length > 2 ? SPECIAL "*=-" : SPECIAL "*";
    if (is_reserved || starts_with_mark(name))
        write_disguised_name(&text, name, special);
    else
        write_name(&text, name, special);
    return text_str(&text);
}

static const Str *spell_states(Arena *arena, const Automaton *automaton)
{
    if (has_only_set_names(arena, automaton))
        return automaton->state_names;
    Str *names = NEW_ARRAY(arena, Str, automaton->graph.state_count);
    for (StateId state = 0; state < automaton->graph.state_count; state++) {
        const Str name = automaton->state_names[state];
        names[state] = spell(arena, name, means_nothing(name) && !str_is(name, EMPTY_SET_SIGN));
    }
    return names;
}

/* Writes the targets in a column, and moves `*edge` past them. */
static void write_cell(Text *out, const TableWriter *writer, const Edge **edge, const Edge *end,
                       size_t column)
{
    const Symbol symbol = column < writer->graph->symbol_count ? (Symbol) column : EPSILON;
    const Edge *const first = *edge;
    while (*edge < end && (*edge)->symbol == symbol)
        ++*edge;
    const bool several = *edge - first > 1;
    if (*edge == first)
        text_putc(out, '-');
    for (const Edge *e = first; e < *edge; e++) {
        if (several)
            text_putc(out, e == first ? '{' : ',');
        text_add(out, writer->names[e->target]);
    }
    if (several)
        text_putc(out, '}');
}

static void widen(size_t *width, Str cell)
{
    const size_t needed = width_of(cell);
    if (needed > *width && needed <= MAX_PADDED_WIDTH)
        *width = needed;
}

/* Fills up the cell that began at `start`, and leaves a gap. */
static void pad(Text *out, size_t start, size_t width)
{
    const size_t used = width_of(str_after(text_str(out), start));
    text_repeat(out, ' ', GAP + (used < width ? width - used : 0));
}

static void measure(Arena *arena, TableWriter *writer)
{
    Text cell = {.arena = arena};
    for (StateId state = 0; state < writer->graph->state_count; state++) {
        const Edge *edge = dfa_edges(writer->graph, state);
        for (size_t column = 0; column < writer->column_count; column++) {
            cell.length = 0;
            write_cell(&cell, writer, &edge, dfa_edges_end(writer->graph, state), column);
            widen(&writer->widths[column], text_str(&cell));
        }
    }
}

static void write_row(Text *out, const TableWriter *writer, StateId state, size_t name_width)
{
    const Graph *graph = writer->graph;
    text_puts(out, state == graph->starts[0] ? "-> " : "   ");
    text_puts(out, graph->labels[state] ? "* " : "  ");
    size_t start = out->length;
    text_add(out, writer->names[state]);

    const Edge *edge = dfa_edges(graph, state);
    for (size_t column = 0; column < writer->column_count; column++) {
        pad(out, start, column ? writer->widths[column - 1] : name_width);
        start = out->length;
        write_cell(out, writer, &edge, dfa_edges_end(graph, state), column);
    }
    text_putc(out, '\n');
}

static void write_header(Text *out, Arena *arena, TableWriter *writer, const Alphabet *alphabet)
{
    for (size_t column = 0; column < writer->column_count; column++) {
        const size_t start = out->length;
        const Str name = column < alphabet->count ? spell(arena, alphabet->names[column],
                                                          means_epsilon(alphabet->names[column]))
                                                  : str_of(EPSILON_SIGN);
        widen(&writer->widths[column], name);
        text_add(out, name);
        if (column + 1 < writer->column_count)
            pad(out, start, writer->widths[column]);
    }
    text_putc(out, '\n');
}

bool write_table(Text *out, const Automaton *automaton, const Budget *budget)
{
    const Graph *graph = &automaton->graph;
    if (!budget_allows_transitions(budget, (uint64_t) graph->state_count * graph->symbol_count)) {
        report_note(
            budget->diagnostics, NOWHERE,
            "a table has a cell for each state and symbol; --to=att lists only what exists");
        return false;
    }
    /* A header cannot be empty. */
    bool has_epsilon = graph->symbol_count == 0;
    for (uint32_t i = 0; i < dfa_edge_count(graph); i++)
        has_epsilon = has_epsilon || graph->edges[i].symbol == EPSILON;

    Arena *scratch = arena_new(out->arena);
    TableWriter writer = {graph, spell_states(scratch, automaton),
                          (size_t) graph->symbol_count + has_epsilon, NULL};
    writer.widths = NEW_ARRAY(scratch, size_t, writer.column_count);
    measure(scratch, &writer);
    size_t name_width = 0;
    for (StateId state = 0; state < graph->state_count; state++)
        widen(&name_width, writer.names[state]);

    text_repeat(out, ' ', strlen("-> * ") + name_width + GAP);
    write_header(out, scratch, &writer, &automaton->alphabet);
    for (StateId state = 0; state < graph->state_count; state++)
        write_row(out, &writer, state, name_width);
    arena_free(scratch);
    return true;
}

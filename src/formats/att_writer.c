#include "formats/att.h"

static bool all_numbers(const Str *names, uint32_t count, uint32_t least)
{
    uint32_t number;
    for (uint32_t i = 0; i < count; i++)
        if (!att_number(names[i], &number) || number < least)
            return false;
    return true;
}

static void write_label_name(Text *out, Str name)
{
    if (means_epsilon(name) || (name.bytes[0] == '0' && is_digits(name)))
        write_disguised_name(out, name, "");
    else
        write_name(out, name, "");
}

/* By symbol, and then the label of an empty move. */
static const Str *spell_labels(Arena *arena, const Alphabet *alphabet, bool by_name)
{
    const bool numbers = !by_name && all_numbers(alphabet->names, alphabet->count, 1);
    const bool codes = !by_name && !numbers && alphabet->spelling == SPELLED_IN_BYTES;
    Str *labels = NEW_ARRAY(arena, Str, (size_t) alphabet->count + 1);
    for (Symbol symbol = 0; symbol < alphabet->count; symbol++) {
        const Str name = alphabet->names[symbol];
        Text label = {.arena = arena};
        if (codes)
            text_printf(&label, "0%d",
                        name.bytes[0] ? (unsigned char) name.bytes[0] : ATT_CODE_OF_NUL);
        else
            write_label_name(&label, name);
        labels[symbol] = text_str(&label);
    }
    labels[alphabet->count] = str_of(numbers || codes ? "0" : "<eps>");
    return labels;
}

static void write_state(Text *out, const Graph *graph, const Str *names, const Str *labels,
                        StateId state)
{
    for (const Edge *edge = dfa_edges(graph, state); edge < dfa_edges_end(graph, state); edge++) {
        text_add(out, names[state]);
        text_putc(out, '\t');
        text_add(out, names[edge->target]);
        text_putc(out, '\t');
        text_add(out, labels[edge->symbol == EPSILON ? graph->symbol_count : edge->symbol]);
        text_putc(out, '\n');
    }
    if (graph->labels[state] || dfa_edges(graph, state) == dfa_edges_end(graph, state)) {
        text_add(out, names[state]);
        text_puts(out, graph->labels[state] ? "\n" : "\tInfinity\n");
    }
}

static void write_states(Text *out, const Automaton *automaton, const Str *labels)
{
    Arena *scratch = arena_new(out->arena);
    const Graph *graph = &automaton->graph;
    const Str *names = all_numbers(automaton->state_names, graph->state_count, 0)
                           ? automaton->state_names
                           : numbers_as_names(scratch, graph->state_count);

    write_state(out, graph, names, labels, automaton_start(automaton));
    for (StateId state = 0; state < graph->state_count; state++)
        if (state != automaton_start(automaton))
            write_state(out, graph, names, labels, state);
    arena_free(scratch);
}

void write_att(Text *out, const Automaton *automaton, bool by_name)
{
    write_states(out, automaton, spell_labels(out->arena, &automaton->alphabet, by_name));
}

bool write_att_with_table(Text *out, const Automaton *automaton, const SymbolTable *table,
                          Diagnostics *diagnostics)
{
    const Graph *graph = &automaton->graph;
    const Str *names = automaton->alphabet.names;
    Str *labels = NEW_ARRAY(out->arena, Str, (size_t) graph->symbol_count + 1);
    for (size_t i = 0; i < dfa_edge_count(graph); i++) {
        const Symbol symbol = graph->edges[i].symbol;
        const bool is_empty = symbol == EPSILON;
        Str *label = &labels[is_empty ? graph->symbol_count : symbol];
        if (label->length)
            continue;
        const SymbolEntry *entry =
            is_empty ? entry_numbered(table, 0) : entry_named(table, names[symbol]);
        if (!entry || (entry->number == 0) != is_empty) {
            report_error(diagnostics, NOWHERE,
                         "the symbol table '%s' has no %s; --symbols writes a table that fits",
                         table->name,
                         is_empty ? "name for the empty move, 0"
                                  : format(out->arena, "symbol '%.*s'", STR_ARG(names[symbol])));
            return false;
        }
        *label = entry->label;
    }
    write_states(out, automaton, labels);
    return true;
}

void write_att_symbols(Text *out, const Alphabet *alphabet)
{
    text_puts(out, "<eps>\t0\n");
    for (Symbol symbol = 0; symbol < alphabet->count; symbol++) {
        write_label_name(out, alphabet->names[symbol]);
        text_printf(out, "\t%lu\n", symbol + 1UL);
    }
}

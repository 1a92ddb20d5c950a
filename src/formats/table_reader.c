#include "formats/table.h"
#include "formats/table_layout.h"

#include "base/suggest.h"

#include <string.h>

typedef struct {
    Reading *reading;
    Arena *scratch;
    TableLayout layout;
    Symbol *symbols; /* by column; NO_SYMBOL under an empty cell of the header */
    Cells members;
} TableReader;

static uint32_t line_of(const TableReader *reader, size_t line)
{
    return span_line((Span){reader->reading->source, reader->layout.lines[line].text});
}

static bool read_header(TableReader *reader)
{
    const TableLayout *layout = &reader->layout;
    Reading *reading = reader->reading;
    if (layout->symbol_count == 0)
        return reading_fail(reading, layout->lines[layout->header].text,
                            "this should be the header, but it lists no symbols");

    reader->symbols = u32_filled(reader->scratch, layout->symbol_count, NO_SYMBOL);
    bool has_epsilon = false;
    for (size_t i = 0; i < layout->symbol_count; i++) {
        const Str cell = layout->symbols[i];
        const size_t known = reading->draft.symbols.keys.count;
        if (cell.length == 0)
            continue;
        const Symbol symbol = reading_symbol(reading, cell_content(reader->scratch, cell));
        if (symbol == EPSILON ? has_epsilon : symbol < known)
            return reading_fail(reading, cell, "the symbol '%.*s' heads two columns",
                                STR_ARG(cell));
        has_epsilon = has_epsilon || symbol == EPSILON;
        reader->symbols[i] = symbol;
    }
    return true;
}

static bool check_shape(TableReader *reader, const TableRow *row, Str line)
{
    const TableLayout *layout = &reader->layout;
    Reading *reading = reader->reading;
    if (row->stray.length)
        return reading_fail(reading, row->stray, "only -> and * may stand before a state's name");
    if (row->name.length == 0)
        return reading_fail(reading, line, "this row has no state's name");
    if (ends_with(row->name, '*'))
        return reading_fail(reading, row->name, "the * of an accepting state goes before its name");
    if (row->filled <= layout->symbol_count &&
        (row->count >= layout->symbol_count || layout->allows_short_rows))
        return true;

    const bool is_short = row->count < layout->symbol_count;
    const size_t count = is_short ? row->count : row->filled;
    return reading_fail(reading, is_short ? line : row->targets[layout->symbol_count],
                        "this row has %zu cell%s after its name, but the header on line %lu lists "
                        "%zu symbol%s%s",
                        count, count == 1 ? "" : "s",
                        (unsigned long) line_of(reader, layout->header), layout->symbol_count,
                        layout->symbol_count == 1 ? "" : "s",
                        is_short ? "; write - for no transition" : "");
}

static bool declare_state(TableReader *reader, size_t line)
{
    Reading *reading = reader->reading;
    Draft *draft = &reading->draft;
    const size_t first_row = reader->layout.header + 1;
    const TableRow row = table_row(&reader->layout, line);
    if (!check_shape(reader, &row, reader->layout.lines[line].text))
        return false;
    if (str_is(row.name, "-"))
        return reading_fail(reading, row.name, "- means no transition, and cannot name a state");

    const StateId state = reading_state(reading, cell_content(reader->scratch, row.name));
    if (first_row + state != line)
        return reading_fail(reading, row.name, "the state '%.*s' already has a row, on line %lu",
                            STR_ARG(row.name), (unsigned long) line_of(reader, first_row + state));
    if (row.is_start && draft->start != NO_STATE)
        return reading_fail(reading, row.name,
                            "a second start state, after the one on line %lu; for several, add a "
                            "state with " EPSILON_SIGN " moves to them",
                            (unsigned long) line_of(reader, first_row + draft->start));
    if (row.is_start)
        draft->start = state;
    draft->labels.items[state] = row.accepts ? ACCEPTING : NO_LABEL;
    return true;
}

static StateId find_state(const TableReader *reader, Str written)
{
    const Str name = read_name(reader->scratch, cell_content(reader->scratch, written));
    const uint32_t id = intern_find(&reader->reading->states, name);
    return id == NOT_INTERNED ? NO_STATE : id;
}

/* After a subset construction, rows have names such as {p,q} and the empty set's sign. A name that
 * has those characters only through escapes is not one of them. */
static StateId find_row_written(const TableReader *reader, Str cell)
{
    const StateId state = find_state(reader, cell);
    return state != NO_STATE &&
                   str_equal(table_row(&reader->layout, reader->layout.header + 1 + state).name,
                             cell)
               ? state
               : NO_STATE;
}

/* Lists the members of `{p,q}` or `p,q`. Returns the first that is no state, or NULL. */
static const Str *split_set(TableReader *reader, Str cell)
{
    if (cell.bytes[0] == '{' && ends_with(cell, '}'))
        cell = trim_blanks((Str){cell.bytes + 1, cell.length - 2});
    const char *const comma = memchr(cell.bytes, ',', cell.length);
    const char *const semicolon = memchr(cell.bytes, ';', cell.length);
    const char *const separator = comma ? comma : semicolon ? semicolon : " ";

    reader->members.count = 0;
    split_cells(reader->scratch, &reader->members, cell,
                (Dialect){.separator = *separator, .keeps_sets = true});
    for (size_t i = 0; i < reader->members.count; i++)
        if (find_state(reader, reader->members.items[i]) == NO_STATE)
            return &reader->members.items[i];
    return NULL;
}

static bool read_cell(TableReader *reader, StateId from, Symbol symbol, Str cell)
{
    Reading *reading = reader->reading;
    const bool is_set = cell.length && (cell.bytes[0] == '{' || find_text(cell, ","));
    const StateId named =
        is_set || means_nothing(cell) ? find_row_written(reader, cell) : find_state(reader, cell);
    if (named == NO_STATE && means_nothing(cell))
        return true;
    if (symbol == NO_SYMBOL)
        return reading_fail(reading, cell, "the header has no symbol over this cell");

    const Str *unknown = is_set ? split_set(reader, cell) : &cell;
    if (named != NO_STATE && !unknown && reader->members.count)
        return reading_fail(reading, cell, "this is both the name of a state and a set of states");
    if (named != NO_STATE) {
        draft_add_transition(&reading->draft, from, symbol, named);
        return true;
    }
    if (unknown)
        return reading_fail(reading, *unknown, "the state '%.*s' has no row%s", STR_ARG(*unknown),
                            suggest_among(reader->scratch, *unknown, &reading->states));
    for (size_t i = 0; i < reader->members.count; i++)
        draft_add_transition(&reading->draft, from, symbol,
                             find_state(reader, reader->members.items[i]));
    return true;
}

static bool read_in_dialect(Reading *reading, Dialect dialect)
{
    TableReader reader = {.reading = reading, .scratch = reading->draft.scratch};
    const TableLayout *layout = &reader.layout;
    if (!find_table_layout(reading, dialect, &reader.layout) || !read_header(&reader))
        return false;

    const size_t first_row = layout->header + 1;
    for (size_t line = first_row; line < layout->line_count; line++)
        if (!declare_state(&reader, line))
            return false;
    if (reading->draft.start == NO_STATE)
        return reading_fail(reading, layout->lines[first_row].text,
                            "this table has no start state; a row must begin with ->");
    for (size_t line = first_row; line < layout->line_count; line++) {
        const TableRow row = table_row(layout, line);
        for (size_t i = 0; i < row.filled; i++)
            if (!read_cell(&reader, (StateId) (line - first_row), reader.symbols[i],
                           row.targets[i]))
                return false;
    }
    return true;
}

static size_t cell_count(Arena *arena, Str line, char separator)
{
    Cells cells = {0};
    split_cells(arena, &cells, line, (Dialect){.separator = separator, .keeps_sets = true});
    return cells.count;
}

/* Each separator that the start row has is tried, and blanks last: tabs may only be aligning the
 * columns, and commas listing states. The error is that of the likeliest. */
bool read_table(Reading *reading)
{
    Arena *scratch = reading->draft.scratch;
    Str start_row = str_of("");
    for (Str rest = reading->source->text, line; !start_row.length && next_line(&rest, &line);)
        start_row = is_start_row(line) ? line : start_row;

    for (const char *separator = "|\t;, "; *separator; separator++) {
        if (*separator != ' ' && cell_count(scratch, start_row, *separator) < 2)
            continue;
        const Dialect dialect = {*separator, *separator == ' ' && find_text(start_row, "|"), true};
        Reading attempt = reading_begin(reading->arena, scratch, reading->source);
        if (read_in_dialect(&attempt, dialect)) {
            *reading = attempt;
            return true;
        }
        if (!reading->error &&
            (*separator == ' ' || cell_count(scratch, trim_blanks(start_row), *separator) > 1))
            reading_fail(reading, attempt.error_place, "%s", attempt.error);
    }
    return false;
}

#include "formats/table_layout.h"

#include "base/utf8.h"
#include "formats/table.h"

#include <string.h>
#include <strings.h>

enum { TAB_WIDTH = 8 };

static const char *const arrows[] = {"->", "→", "-->", "⟶", NULL};
static const char *const stars[] = {"*", "\\*", "∗", NULL};

static bool take_any(Str *text, const char *const *prefixes)
{
    for (; *prefixes && text->length; prefixes++) {
        if (text->bytes[0] == **prefixes && str_starts_with(*text, *prefixes)) {
            *text = trim_blanks(str_after(*text, strlen(*prefixes)));
            return true;
        }
    }
    return false;
}

/* Returns what follows the marks. */
static Str take_marks(Str cell, TableRow *row)
{
    for (;;) {
        if (take_any(&cell, arrows))
            row->is_start = true;
        else if (take_any(&cell, stars))
            row->accepts = true;
        else
            return cell;
    }
}

bool starts_with_mark(Str name)
{
    return take_marks(name, &(TableRow){0}).length < name.length;
}

bool is_start_row(Str line)
{
    static const char *const punctuation[] = {"|", ",", ";", "\"", "`", NULL};
    TableRow row = {0};
    line = trim_blanks(line);
    do
        line = take_marks(line, &row);
    while (take_any(&line, punctuation));
    return row.is_start;
}

bool means_nothing(Str cell)
{
    static const char *const signs[] = {"-", EMPTY_SET_SIGN, "--", "–", "—", "−", "Ø", "ø", NULL};
    return trim_blanks(cell).length == 0 || is_one_of(cell, signs);
}

static bool by_blanks(const TableLayout *layout)
{
    return layout->dialect.separator == ' ';
}

static size_t first_named_cell(const CellLine *line)
{
    size_t column = 0;
    while (column < line->count && !take_marks(line->cells[column], &(TableRow){0}).length)
        column++;
    return column;
}

TableRow table_row(const TableLayout *layout, size_t line)
{
    const CellLine *cells = &layout->lines[line];
    const size_t name_column = by_blanks(layout) ? first_named_cell(cells) : layout->name_column;
    TableRow row = {0};
    for (size_t i = 0; i <= name_column && i < cells->count; i++) {
        const Str rest = take_marks(cells->cells[i], &row);
        if (i == name_column)
            row.name = rest;
        else if (rest.length)
            row.stray = rest;
    }
    if (cells->count > name_column) {
        row.targets = cells->cells + name_column + 1;
        row.count = cells->count - name_column - 1;
        row.filled = cells->filled > name_column ? cells->filled - name_column - 1 : 0;
    }
    return row;
}

static size_t column_at(Str line, const char *place)
{
    size_t column = 0;
    for (const char *p = line.bytes; p < place; p++)
        column += *p == '\t' ? TAB_WIDTH - column % TAB_WIDTH : width_of((Str){p, 1});
    return column;
}

/* What the start row says about the others. */
typedef struct {
    TableRow row;
    size_t name_end; /* the column on the screen */
    Interner names;  /* as written, of all the lines that may be rows */
} Model;

static bool has_empty_corner(const TableLayout *layout, const Model *model, size_t line)
{
    const CellLine *cells = &layout->lines[line];
    if (by_blanks(layout))
        return column_at(cells->text, cells->cells[0].bytes) >= model->name_end &&
               cells->count >= model->row.count &&
               table_row(layout, line).count < model->row.count + (line == 0);
    return table_row(layout, line).name.length == 0;
}

static bool fits_as_header(const TableLayout *layout, const Model *model, size_t line)
{
    const size_t count = layout->lines[line].count;
    if (by_blanks(layout))
        return count == model->row.count || count == model->row.count + 1;
    const size_t filled = table_row(layout, line).filled;
    return filled > 0 && filled >= model->row.filled;
}

static bool is_corner_word(Str cell)
{
    static const char *const words[] = {"state",  "states", "current", "present", "input",
                                        "inputs", "symbol", "δ",       "delta",   NULL};
    for (const char *const *word = words; *word; word++)
        if (cell.length == strlen(*word) && strncasecmp(cell.bytes, *word, cell.length) == 0)
            return true;
    return false;
}

/* Such as "state", or Q where no transition leads to a state of that name. */
static bool has_corner_label(const TableLayout *layout, const Model *model, size_t line)
{
    const Str name = table_row(layout, line).name;
    if (has_empty_corner(layout, model, 0) || !(is_corner_word(name) || str_is(name, "Q")))
        return false;
    for (size_t i = line + 1; i < layout->line_count; i++) {
        const TableRow row = table_row(layout, i);
        for (size_t j = 0; j < row.filled; j++)
            if (str_equal(row.targets[j], name))
                return false;
    }
    return true;
}

/* One cell that could be a target is enough, unless the line is the last hope of a header. */
static bool looks_like_row(const TableLayout *layout, const Model *model, size_t line, bool is_last)
{
    const TableRow row = table_row(layout, line);
    if (has_empty_corner(layout, model, line) || (is_last && row.count < model->row.filled))
        return false;
    size_t targets = 0;
    for (size_t i = 0; i < row.filled; i++) {
        const Str cell = row.targets[i];
        targets += means_nothing(cell) || cell.bytes[0] == '{' ||
                   intern_find(&model->names, cell) != NOT_INTERNED;
    }
    return row.accepts || ((targets == row.filled || (targets > 0 && !is_last)) &&
                           !has_corner_label(layout, model, line));
}

/* Rows may stand above the start row, and a title above the header. Going up, the header is the
 * first line that does not look like a row. */
static size_t find_header(const TableLayout *layout, Model *model, size_t start)
{
    size_t highest = 0; /* of the lines that have the shape of a header */
    while (highest < start && !fits_as_header(layout, model, highest))
        highest++;

    size_t line = start - 1;
    for (size_t i = 1; line > 0 && i < layout->line_count; i++)
        intern(&model->names, table_row(layout, i).name);
    while (line > 0 && looks_like_row(layout, model, line, line <= highest))
        line--;
    return line;
}

/* How many of the header's cells stand over the marks and names. */
static size_t corner_size(const TableLayout *layout, const Model *model, const Cells *header)
{
    if (!by_blanks(layout)) {
        size_t widest = 0;
        for (size_t i = layout->header + 1; i < layout->line_count; i++)
            widest = layout->lines[i].filled > widest ? layout->lines[i].filled : widest;
        const bool left_out = layout->name_column == 0 && widest == header->count + 1 &&
                              model->row.count >= header->count && header->items[0].length &&
                              !is_corner_word(header->items[0]);
        return left_out ? 0 : layout->name_column + 1;
    }
    /* As in "state \ input". */
    size_t words = 0;
    while (words + model->row.count < header->count &&
           (is_corner_word(header->items[words]) || str_is(header->items[words], "\\") ||
            str_is(header->items[words], "/")))
        words++;
    if (words > 1 || has_empty_corner(layout, model, layout->header))
        return words;
    return header->count > model->row.count;
}

bool find_table_layout(Reading *reading, Dialect dialect, TableLayout *layout)
{
    Arena *arena = reading->draft.scratch;
    *layout = (TableLayout){.dialect = dialect};
    layout->lines = split_lines(arena, reading->source->text, dialect, &layout->line_count);

    size_t start = 0;
    while (start < layout->line_count && !is_start_row(layout->lines[start].text))
        start++;
    if (start == layout->line_count)
        return reading_fail(reading, (Str){reading->source->text.bytes, 0},
                            "this table has no start state; a row must begin with ->");
    const Str line = layout->lines[start].text;
    if (start == 0)
        return reading_fail(reading, line, "a header that lists the symbols must come first");

    layout->name_column = first_named_cell(&layout->lines[start]);
    Model model = {.row = table_row(layout, start), .names.arena = arena};
    if (model.row.name.length == 0)
        return reading_fail(reading, line, "the start state has no name");
    model.name_end = column_at(line, end_of(model.row.name));
    layout->header = find_header(layout, &model, start);

    /* Braces are symbols here. */
    Cells header = {0};
    dialect.keeps_sets = false;
    split_cells(arena, &header, layout->lines[layout->header].text, dialect);
    const size_t corner = corner_size(layout, &model, &header);
    layout->symbols = header.items + (corner < header.count ? corner : header.count);
    layout->symbol_count = corner < header.count ? header.count - corner : 0;
    while (layout->symbol_count && layout->symbols[layout->symbol_count - 1].length == 0)
        layout->symbol_count--;
    /* Editors strip the tabs of empty cells from the end of a line. */
    layout->allows_short_rows = dialect.separator == '\t' && corner > 0;
    return true;
}

#include "formats/cells.h"

#include <string.h>

static bool at_separator(Str text, Dialect dialect)
{
    if (text.length == 0)
        return true;
    return dialect.separator == ' ' ? blank_length(text) > 0 : text.bytes[0] == dialect.separator;
}

/* Passes over blanks, but not over a tab that separates. */
static Str skip_padding(Str text, Dialect dialect)
{
    while (blank_length(text) && !(dialect.separator == '\t' && text.bytes[0] == '\t'))
        text = str_after(text, blank_length(text));
    return text;
}

/* A quote counts only if its partner ends the cell. */
static bool take_quoted(Str *rest, Dialect dialect, Str *cell)
{
    if (!rest->length || !(rest->bytes[0] == '"' || rest->bytes[0] == '`'))
        return false;
    const char quote = rest->bytes[0];
    for (size_t i = 1; i < rest->length; i++) {
        if (rest->bytes[i] != quote)
            continue;
        Str after = str_after(*rest, i + 1);
        if (after.length && after.bytes[0] == quote) {
            i++;
            continue;
        }
        after = dialect.separator == ' ' ? after : skip_padding(after, dialect);
        if (!at_separator(after, dialect))
            return false;
        const Str inside = {rest->bytes + 1, i - 1};
        *cell = trim_blanks(inside).length ? trim_blanks(inside) : inside;
        *rest = after;
        return true;
    }
    return false;
}

/* The length of the set that `text` starts with, or 0 if its brace has no partner. */
static size_t set_length(Str text)
{
    size_t depth = 0;
    for (size_t i = 0; i < text.length; i++) {
        depth += text.bytes[i] == '{';
        if (text.bytes[i] == '}' && --depth == 0)
            return i + 1;
    }
    return 0;
}

static Str take_bare(Str *rest, Dialect *dialect)
{
    const char *const begin = rest->bytes;
    while (!at_separator(*rest, *dialect)) {
        size_t length = 1;
        if (rest->bytes[0] == '{' && dialect->keeps_sets) {
            length = set_length(*rest);
            dialect->keeps_sets = length > 0; /* or each brace would search the line again */
        } else if (rest->bytes[0] == '\\' && str_starts_with(*rest, "\\|")) {
            length = 2;
        }
        *rest = str_after(*rest, length);
    }
    return trim_blanks(str_between(begin, rest->bytes));
}

void split_cells(Arena *arena, Cells *cells, Str line, Dialect dialect)
{
    const bool by_blanks = dialect.separator == ' ';
    const bool by_bars = dialect.separator == '|';
    line = skip_padding(line, dialect);
    if (by_bars && str_starts_with(line, "|"))
        line = str_after(line, 1);
    for (;; line = str_after(line, by_blanks ? 0 : 1)) {
        line = skip_padding(line, dialect);
        if (line.length == 0 && (by_blanks || by_bars))
            return;
        Str cell;
        if (!take_quoted(&line, dialect, &cell))
            cell = take_bare(&line, &dialect);
        if (!dialect.skips_bars || !(str_is(cell, "|") || str_is(cell, "||")))
            PUSH(arena, *cells, cell);
        if (line.length == 0)
            return;
    }
}

static bool consists_of(Str text, const char *bytes)
{
    for (size_t i = 0; i < text.length; i++)
        if (!text.bytes[i] || !strchr(bytes, text.bytes[i]))
            return false;
    return true;
}

static bool is_decoration(Str line, Str first_cell, Dialect dialect)
{
    if (str_starts_with(first_cell, "```"))
        return true;
    if (!consists_of(line, "-=+:| \t"))
        return false;
    return find_text(line, "---") || find_text(line, "====") ||
           (dialect.separator == '|' && find_text(first_cell, "-"));
}

const CellLine *split_lines(Arena *arena, Str text, Dialect dialect, size_t *count)
{
    ARRAY(CellLine) lines = {0};
    Cells cells = {0};
    for (CellLine line = {0}; next_line(&text, &line.text);) {
        const size_t first = cells.count;
        split_cells(arena, &cells, line.text, dialect);
        line.filled = line.count = cells.count - first;
        while (line.filled && cells.items[first + line.filled - 1].length == 0)
            line.filled--;
        if (line.filled && !is_decoration(line.text, cells.items[first], dialect))
            PUSH(arena, lines, line);
        else
            cells.count = first;
    }
    /* Only now have the cells stopped moving. */
    for (size_t i = 0; i < lines.count; i++)
        lines.items[i].cells =
            i ? lines.items[i - 1].cells + lines.items[i - 1].count : cells.items;
    *count = lines.count;
    return lines.items;
}

Str cell_content(Arena *arena, Str cell)
{
    static const char *const pairs[] = {"\"\"", "\\|", "\\*", "\\_", NULL};
    if (is_plain_name(cell))
        return cell;
    Text content = {.arena = arena};
    for (size_t i = 0; i < cell.length; i++) {
        i += i + 1 < cell.length && is_one_of((Str){cell.bytes + i, 2}, pairs);
        text_putc(&content, cell.bytes[i]);
    }
    return text_str(&content);
}

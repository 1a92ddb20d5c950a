/* Finds the parts of a transition table among its cells: a title, the header, and the rows. */
#ifndef MINLEX_FORMATS_TABLE_LAYOUT_H
#define MINLEX_FORMATS_TABLE_LAYOUT_H

#include "formats/cells.h"

typedef struct {
    bool is_start, accepts;
    Str name;  /* empty if there is none */
    Str stray; /* a cell before the name's that holds more than marks */
    const Str *targets;
    size_t count, filled; /* of targets, as in a CellLine */
} TableRow;

typedef struct {
    Dialect dialect;
    const CellLine *lines;
    size_t line_count;
    size_t header;      /* the rows follow it */
    size_t name_column; /* unless blanks separate: the cells before it hold marks */
    const Str *symbols; /* by column of targets; empty where there is none */
    size_t symbol_count;
    bool allows_short_rows;
} TableLayout;

/* The text must have a start row. */
bool find_table_layout(Reading *reading, Dialect dialect, TableLayout *layout);

TableRow table_row(const TableLayout *layout, size_t line);

/* Whether a cell says that there is no transition. */
bool means_nothing(Str cell);

/* Whether a name would be read as starting with a mark. */
bool starts_with_mark(Str name);

#endif

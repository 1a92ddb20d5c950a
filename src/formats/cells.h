/* Cuts the lines of a table into cells. */
#ifndef MINLEX_FORMATS_CELLS_H
#define MINLEX_FORMATS_CELLS_H

#include "formats/reading.h"

typedef struct {
    char separator;  /* a space stands for any run of blanks */
    bool skips_bars; /* between blanks, as in a table that has one vertical rule */
    bool keeps_sets; /* a separator between braces does not count */
} Dialect;

/* Cells point into the line. They are trimmed, and have lost their quotes but for doubled ones. */
typedef struct {
    Str text;
    const Str *cells;
    size_t count;
    size_t filled; /* the cells up to the last that is not empty */
} CellLine;

typedef ARRAY(Str) Cells;

/* Appends the line's cells. */
void split_cells(Arena *arena, Cells *cells, Str line, Dialect dialect);

/* The lines of the text, without empty rows, horizontal rules and code fences. */
const CellLine *split_lines(Arena *arena, Str text, Dialect dialect, size_t *count);

/* Undoes what spreadsheets and Markdown do to a cell's text: "" and \| and \* and \_. */
Str cell_content(Arena *arena, Str cell);

#endif

// %option locations. The text never changes, so a place is the count of all that comes before it.
#ifndef MINLEX_SLICE_LOCATIONS_H
#define MINLEX_SLICE_LOCATIONS_H

#include "slice/macros.h"
#include "actions/store_location.h"
#include "text/positions.h"

/* Moves the position over a match, which its case may know to have no special byte. */
static YYM_INLINE void yym_pass(const char *yym_from, const char *yym_to, int yym_needs_counting,
                                yyslice_t *yyscanner)
{
    if (yym_needs_counting)
        yym_extend(&yyscanner->yym_position, yym_from, yym_to, yyscanner->yym_limit);
    else
        yym_add_length(&yyscanner->yym_position, yym_from, yym_to);
}

static YYM_INLINE void yym_locate_start(yyslice_t *yyscanner)
{
    yylocation.first_line = yyscanner->yym_position.last_line;
    yylocation.first_column = yyscanner->yym_position.last_column;
    yylocation.first_offset = yyscanner->yym_position.last_offset;
}

static YYM_INLINE void yym_locate_end(yyslice_t *yyscanner)
{
    yylocation.last_line = yyscanner->yym_position.last_line;
    yylocation.last_column = yyscanner->yym_position.last_column;
    yylocation.last_offset = yyscanner->yym_position.last_offset;
}

/* Moves the position back over text before the token. A newline or a tab there hides the column
 * that it stood in, which is then counted from the start of its line. */
static void yym_pass_backwards(const char *yym_from, const char *yym_to, yyslice_t *yyscanner)
{
    yy_location_t *const yym_position = &yyscanner->yym_position, yym_line;
    int yym_is_hidden = 0;

    for (; yym_from > yym_to; yym_from--) {
        yym_is_hidden |= YYM_RESETS_COLUMN(yym_from[-1]);
        yym_position->last_offset--;
        YYM_COUNT_UP(yym_position->last_line, -(yym_from[-1] == '\n'));
        YYM_COUNT_UP(yym_position->last_column, -!YYM_IS_SPECIAL(yym_from[-1]));
    }
    if (!yym_is_hidden)
        return;
    while (yym_from > yyscanner->yym_begin && yym_from[-1] != '\n')
        yym_from--;
    yym_start_input(&yym_line);
    yym_extend(&yym_line, yym_from, yym_to, yym_to);
    yym_position->last_column = yym_line.last_column;
}

/* The token is to end at yym_end, and the cursor has not moved there yet. */
static void yym_locate_less(const char *yym_end, yyslice_t *yyscanner)
{
    yy_location_t *const yym_position = &yyscanner->yym_position;
    const char *const yym_start =
        yyscanner->yym_cursor - (size_t) (yym_position->last_offset - yylocation.first_offset);

    yym_position->last_line = yylocation.first_line;
    yym_position->last_column = yylocation.first_column;
    yym_position->last_offset = yylocation.first_offset;
    if (yym_end < yym_start) {
        yym_pass_backwards(yym_start, yym_end, yyscanner);
        yym_locate_start(yyscanner);
    } else {
        yym_pass(yym_start, yym_end, 1, yyscanner);
    }
    yym_locate_end(yyscanner);
}

void yyset_position(int yym_line, int yym_column, yyslice_t *yyscanner)
{
    yyscanner->yym_position.last_line = yym_line;
    yyscanner->yym_position.last_column = yym_column;
}

#endif

// yyless and input: what an action can do to the cursor.
#ifndef MINLEX_SLICE_CURSOR_H
#define MINLEX_SLICE_CURSOR_H

#include "slice/errors.h"

#if MINLEX_LOCATIONS
#include "slice/locations.h"

#endif
#if MINLEX_LOOK_BEHIND
#include "match/behind.h"

/* This is kept up with the cursor, since the text may be gone by the time of yyslice_resume. */
#define YYM_NOTE_CURSOR_AT(yym_to)                                                                 \
    (yyscanner->yym_before_cursor =                                                                \
         yym_before_end(yyscanner->yym_before_begin, yyscanner->yym_begin, yym_to))

#endif
/* Ends the token after yym_count bytes. That may be beyond it either way, but not beyond the text.
 */
static void yym_less(int yym_count, yyslice_t *yyscanner)
{
    const ptrdiff_t yym_least = yyscanner->yym_begin - yylexeme.text;
    const ptrdiff_t yym_most = yyscanner->yym_limit - yylexeme.text;

    if (yym_count < yym_least || yym_count > yym_most)
        yym_count = (int) (yym_count < yym_least ? yym_least : yym_most);
#if MINLEX_LOCATIONS
    yym_locate_less(yylexeme.text + yym_count, yyscanner);
#endif
    yyscanner->yym_cursor = yylexeme.text + yym_count;
#if MINLEX_LOOK_BEHIND
    YYM_NOTE_CURSOR_AT(yyscanner->yym_cursor);
#endif
    yylexeme.text += yym_count < 0 ? yym_count : 0;
    yylexeme.length = yym_count < 0 ? 0 : yym_count;
}
#if MINLEX_KEEP_input

static int(yyinput)(yyslice_t *yyscanner)
{
    unsigned char yym_c;

    if (yyscanner->yym_cursor == yyscanner->yym_limit)
        return 0;
    yym_c = (unsigned char) *yyscanner->yym_cursor++;
#if MINLEX_LOCATIONS
    yym_pass(yyscanner->yym_cursor - 1, yyscanner->yym_cursor, 1, yyscanner);
#endif
#if MINLEX_LOOK_BEHIND
    YYM_NOTE_CURSOR_AT(yyscanner->yym_cursor);
#endif
#if MINLEX_LINE_STARTS
    yy_set_bol(yym_c == '\n');
#endif
    return yym_c;
}
#endif

#endif

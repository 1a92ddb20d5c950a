// %option yylineno: the newlines before the cursor are counted, wherever that goes.
#ifndef MINLEX_FLEX_FEATURES_LINES_H
#define MINLEX_FLEX_FEATURES_LINES_H

#include "flex/api.h"
#include "base/compiler.h"

/* The sum is unsigned, so that the count of an endless stream wraps round. */
#define YYM_ADD_LINES(yym_count) (yylineno = (int) ((unsigned) yylineno + (unsigned) (yym_count)))
#define YY_LESS_LINENO(yym_count) YYM_UNCOUNT_FROM(yym_count)
#define YY_LINENO_REWIND_TO(yym_place) (void) YYM_ADD_LINES(-yym_count_lines(yym_place, yy_cp))
#if MINLEX_ARRAY
#define YYM_TEXT_MEMORY yytext, sizeof yytext
#else
#define YYM_TEXT_MEMORY YYM_BUFFER->yy_ch_buf, (size_t) G(yy_n_chars)
#endif
#define YYM_UNCOUNT_FROM(yym_offset)                                                               \
    (void) (YYM_BUFFER_IF_ANY &&                                                                   \
            YYM_ADD_LINES(-yym_lines_in_token(yytext, YYM_TEXT_MEMORY, yym_offset, yyleng)))

/* For lines that the cursor has passed. */
#if MINLEX_REENTRANT
#define YYM_PASS_LINES(yym_count) (YYM_ADD_LINES(yym_count), yycolumn = (yym_count) ? 0 : yycolumn)
#else
#define YYM_PASS_LINES(yym_count) YYM_ADD_LINES(yym_count)
#endif

static int yym_count_lines(const char *yym_p, const char *yym_limit)
{
    int yym_count = 0;

    /* In long text the library's search is faster than a loop. */
    for (; yym_limit - yym_p > 32; yym_p++, yym_count++)
        if ((yym_p = (const char *) memchr(yym_p, '\n', (size_t) (yym_limit - yym_p))) == NULL)
            return yym_count;
    for (; yym_p < yym_limit; yym_p++)
        yym_count += *yym_p == '\n';
    return yym_count;
}

/* The newlines from yym_text[yym_from] up to yym_text[yym_to]. An action may have pointed yytext
 * anywhere, so only those within yym_memory count. */
static YYM_UNUSED int yym_lines_in_token(const char *yym_text, const char *yym_memory,
                                         size_t yym_size, int yym_from, int yym_to)
{
    const size_t yym_before = (size_t) yym_text - (size_t) yym_memory;

    if (yym_before > yym_size || yym_from >= yym_to || yym_to < -(int) yym_before)
        return 0;
    yym_from = yym_from > -(int) yym_before ? yym_from : -(int) yym_before;
    yym_to = yym_to < (int) (yym_size - yym_before) ? yym_to : (int) (yym_size - yym_before);
    return yym_from < yym_to ? yym_count_lines(yym_text + yym_from, yym_text + yym_to) : 0;
}

#endif

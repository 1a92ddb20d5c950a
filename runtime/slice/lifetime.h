// Giving a scanner its text.
#ifndef MINLEX_SLICE_LIFETIME_H
#define MINLEX_SLICE_LIFETIME_H

#include "slice/token.h"

#if MINLEX_SKIP_BOM
#include "text/byte_order_mark.h"

#endif
#if MINLEX_ZEROES
/* Volatile, or a compiler would make this a call of memset. */
static YYM_UNUSED void yym_zero(volatile void *yym_memory, size_t yym_size)
{
    while (yym_size > 0)
        ((volatile unsigned char *) yym_memory)[--yym_size] = 0;
}

#endif
#if MINLEX_LANES
static void yym_start_pace(struct yym_pace *yym_pace)
{
    yym_pace->yym_credit = 0;
    yym_pace->yym_pause = YYM_FIRST_PAUSE;
    yym_pace->yym_backoff = 1;
    yym_pace->yym_span = YYM_FIRST_SPAN;
    yym_pace->yym_density = 16 * 6;
    yym_pace->yym_resumptions = 0;
}

#endif
void yyslice_resume(yyslice_t *yyscanner, const char *yym_text, size_t yym_length)
{
    yyscanner->yym_limit = yym_length ? yym_text + yym_length : yym_text; /* it may be NULL */
#if MINLEX_SKIP_BOM
    if (!yyscanner->yym_has_had_text && yym_length &&
        yym_mark_in(yym_text, yyscanner->yym_limit) == YYM_BOM_LENGTH) {
        yym_text += YYM_BOM_LENGTH;
#if MINLEX_LOCATIONS
        yyscanner->yym_position.last_offset += YYM_BOM_LENGTH;
#endif
    }
    yyscanner->yym_has_had_text |= yym_length > 0;
#endif
    yylexeme.text = yyscanner->yym_begin = yyscanner->yym_cursor = yym_text;
    yylexeme.length = yylexeme.kind = 0;
#if MINLEX_STACK
    yyscanner->yym_pending &= YYM_ERROR_IS_DUE;
    if (!yyscanner->yym_pending)
        yyscanner->yym_error = 0;
#else
    yyscanner->yym_pending = yyscanner->yym_error = 0;
#endif
#if MINLEX_YYMORE
    yyscanner->yym_keeps_lexeme = 0;
#endif
#if MINLEX_LOOK_BEHIND
    yyscanner->yym_before_begin = yyscanner->yym_before_cursor;
#endif
#if MINLEX_MEMO
    yyscanner->yym_failures.yym_count = 0;
#endif
#if MINLEX_LANES
    yyscanner->yym_pace.yym_resumptions++;
#endif
#if MINLEX_LOCATIONS
    yym_locate_start(yyscanner);
    yym_locate_end(yyscanner);
#endif
}

void yyslice_init(yyslice_t *yyscanner, const char *yym_text, size_t yym_length)
{
    yyscanner->condition = 0;
    yyscanner->yym_at_line_start = 1;
    yyscanner->yym_has_run = 0;
#if MINLEX_LOOK_BEHIND
    yyscanner->yym_before_cursor = 0;
#endif
#if MINLEX_ZEROES
    yym_zero(&yyextra, sizeof yyextra);
#else
    yyextra = NULL;
#endif
#if MINLEX_STACK
    yyscanner->depth = yyscanner->yym_pending = 0;
#endif
#if MINLEX_SKIP_BOM
    yyscanner->yym_has_had_text = 0;
#endif
#if MINLEX_LOCATIONS
    yym_start_input(&yyscanner->yym_position);
#endif
#if MINLEX_LANES
    yym_start_pace(&yyscanner->yym_pace);
#endif
    yyslice_resume(yyscanner, yym_text, yym_length);
}

#endif

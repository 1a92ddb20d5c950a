#ifndef MINLEX_TEXT_POSITIONS_H
#define MINLEX_TEXT_POSITIONS_H

#include "base/vectors.h"
#include "text/location_type.h"

#include "spec/counts.h"

/* Counting lines, columns and offsets over constant bytes. Most bytes are one column wide and are
 * counted in bulk. The others are special: a newline, a tab if there are tab stops, and a UTF-8
 * continuation byte if columns count code points. These tests take a byte or a vector of bytes. */
#if MINLEX_TAB_SIZE
#define YYM_RESETS_COLUMN(yym_c) (((yym_c) == '\n') | ((yym_c) == '\t'))
#else
#define YYM_RESETS_COLUMN(yym_c) ((yym_c) == '\n')
#endif
#if MINLEX_UNICODE
#define YYM_IS_SPECIAL(yym_c) (YYM_RESETS_COLUMN(yym_c) | (((yym_c) &0xC0) == 0x80))
#else
#define YYM_IS_SPECIAL(yym_c) YYM_RESETS_COLUMN(yym_c)
#endif

/* The sum is unsigned, so that the counts of an endless stream wrap round rather than overflow. */
#define YYM_COUNT_UP(yym_total, yym_more)                                                          \
    ((yym_total) = (int) ((unsigned) (yym_total) + (unsigned) (yym_more)))

/* Makes a span empty, at its end. */
static YYM_INLINE void yym_collapse(yy_location_t *yym_span)
{
    yym_span->first_line = yym_span->last_line;
    yym_span->first_column = yym_span->last_column;
    yym_span->first_offset = yym_span->last_offset;
}

/* Makes a span empty, at the start of an input. */
static YYM_COLD void yym_start_input(yy_location_t *yym_span)
{
    yym_span->last_line = yym_span->last_column = 1;
    yym_span->last_offset = 0;
    yym_collapse(yym_span);
}

/* Extends a span over text that has no special byte. */
static YYM_INLINE void yym_add_length(yy_location_t *yym_span, const char *yym_p,
                                      const char *yym_limit)
{
    YYM_COUNT_UP(yym_span->last_column, yym_limit - yym_p);
    yym_span->last_offset += (yy_offset_t) (yym_limit - yym_p);
}

/* Returns the column of the special byte at yym_p, in a span that has been extended to yym_limit as
 * if that byte and those after it were one column each. */
static YYM_INLINE int yym_column_at(const yy_location_t *yym_span, const char *yym_p,
                                    const char *yym_limit)
{
    int yym_column = yym_span->last_column;

    YYM_COUNT_UP(yym_column, yym_p - yym_limit);
    return yym_column;
}

/* Corrects such a span for that byte. */
static YYM_INLINE void yym_count_special(yy_location_t *yym_span, const char *yym_p,
                                         const char *yym_limit)
{
#if MINLEX_UNICODE
    if (*yym_p & 0x80) {
        YYM_COUNT_UP(yym_span->last_column, -1);
        return;
    }
#endif
#if MINLEX_TAB_SIZE
    if (*yym_p == '\t') {
        const unsigned yym_before = (unsigned) yym_column_at(yym_span, yym_p, yym_limit) - 1;
        YYM_COUNT_UP(yym_span->last_column, YYM_TAB_SIZE - 1 - yym_before % YYM_TAB_SIZE);
        return;
    }
#endif
    YYM_COUNT_UP(yym_span->last_line, 1);
    yym_span->last_column = (int) (yym_limit - yym_p);
}

/* Returns the first special byte from yym_p on, or if there is none before yym_limit, a pointer
 * that is not before it. Memory can be read up to yym_readable, which is not before it either. */
static YYM_INLINE const char *yym_find_special(const char *yym_p, const char *yym_limit,
                                               const char *yym_readable YYM_UNUSED)
{
#ifdef YYM_VECTORS
    if (YYM_MOSTLY(yym_readable - yym_limit >= 16)) {
        for (; yym_p < yym_limit; yym_p += 16) {
            yym_vector yym_block;
            size_t yym_index;
            __builtin_memcpy(&yym_block, yym_p, 16);
            yym_index = yym_first_set((yym_vector) YYM_IS_SPECIAL(yym_block));
            if (yym_index < 16)
                return yym_p + yym_index;
        }
        return yym_p;
    }
#endif
    while (yym_p < yym_limit && !YYM_IS_SPECIAL(*yym_p))
        yym_p++;
    return yym_p;
}

/* Extends a span over any text. */
static YYM_UNUSED void yym_extend(yy_location_t *yym_span, const char *yym_p, const char *yym_limit,
                                  const char *yym_readable)
{
    yym_add_length(yym_span, yym_p, yym_limit);
    for (; (yym_p = yym_find_special(yym_p, yym_limit, yym_readable)) < yym_limit; yym_p++)
        yym_count_special(yym_span, yym_p, yym_limit);
}

#endif

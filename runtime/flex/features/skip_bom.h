// %option skip-bom: a mark at the start of an input never reaches the rules. More text is awaited
// only while what has come could still be one.
#ifndef MINLEX_FLEX_FEATURES_SKIP_BOM_H
#define MINLEX_FLEX_FEATURES_SKIP_BOM_H

#include "flex/room.h"
#include "text/byte_order_mark.h"

#if MINLEX_LOCATIONS
#include "flex/features/locations.h"

#endif
#define YYM_MARK_SEEN(yym_buffer) YYM_FULL(yym_buffer)->yym_mark_seen

/* The buffer starts with a whole mark at yym_p, or else is known to start with none. Returns the
 * place after it. */
static YYM_COLD char *yym_pass_mark(YY_BUFFER_STATE yym_buffer, char *yym_p AND_OWNER)
{
    GUTS;

    YYM_MARK_SEEN(yym_buffer) = YYM_BOM_LENGTH;
    if (yym_mark_in(yym_p, yym_buffer->yy_ch_buf + yym_buffer->yy_n_chars) != YYM_BOM_LENGTH)
        return yym_p;
#if MINLEX_LOCATIONS
    yym_track_bom(YYM_TRACKING, YYM_BOM_LENGTH);
#endif
    return yym_p + YYM_BOM_LENGTH;
}

/* A read has added yym_count bytes to the buffer, and any mark that they complete is cut out. If
 * nothing but a mark or the start of one has come, returns the offset of that, and otherwise -1. */
static YYM_COLD int yym_drop_mark(YY_BUFFER_STATE yym_buffer, int yym_count AND_OWNER)
{
    const int yym_kept = yym_buffer->yy_n_chars - yym_count, yym_before = YYM_MARK_SEEN(yym_buffer);
    const int yym_at = yym_before < yym_kept ? yym_kept - yym_before : 0;
    char *const yym_start = yym_buffer->yy_ch_buf + yym_at;
    int yym_seen;

    if (!yym_count)
        YYM_MARK_SEEN(yym_buffer) = 0; /* any more text starts another input */
    if (!yym_count || yym_before == YYM_BOM_LENGTH)
        return -1;
    yym_seen = yym_mark_in(yym_start, yym_buffer->yy_ch_buf + yym_buffer->yy_n_chars);
    YYM_MARK_SEEN(yym_buffer) = yym_seen < 0 ? YYM_BOM_LENGTH : yym_seen;
    if (yym_seen < YYM_BOM_LENGTH)
        return yym_seen < 0 ? -1 : yym_at;
    yym_move(yym_start, yym_pass_mark(yym_buffer, yym_start AND_OWN),
             (size_t) (yym_buffer->yy_n_chars - yym_at - YYM_BOM_LENGTH));
    yym_set_length(yym_buffer, yym_buffer->yy_n_chars - YYM_BOM_LENGTH);
    return yym_buffer->yy_n_chars == yym_at ? yym_at : -1;
}
#if MINLEX_PUSH

/* Moves the cursor over a mark at the start of what is fed. False if it is too early to tell. */
static int yym_pass_fed_mark(yyscan_t yyscanner)
{
    GUTS;
    int yym_seen;

    if (YYM_BUFFER != MY(yym_fed) || YYM_MARK_SEEN(YYM_BUFFER))
        return 1;
    yym_seen = yym_mark_in(G(yy_c_buf_p), MY(yym_end));
    if (yym_seen >= 0 && yym_seen < YYM_BOM_LENGTH &&
        YYM_BUFFER->yy_buffer_status != YY_BUFFER_EOF_PENDING) {
        TOKEN_START = G(yy_c_buf_p);
        MY(yym_slow_path) |= YYM_WATCHED;
        return 0;
    }
    G(yy_c_buf_p) = yym_pass_mark(YYM_BUFFER, G(yy_c_buf_p), yyscanner);
    return 1;
}
#endif

#endif

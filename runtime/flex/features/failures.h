// Keeps the matcher's memo true of a text that changes. There is one memo, about one buffer.
#ifndef MINLEX_FLEX_FEATURES_FAILURES_H
#define MINLEX_FLEX_FEATURES_FAILURES_H

#include "flex/defaults.h"
#include "match/longest.h"

static void yym_forget_failures(YY_BUFFER_STATE yym_buffer AND_OWNER)
{
    GUTS;
    if (MY(yym_memo_buffer) == yym_buffer)
        MY(yym_memo_buffer) = NULL;
}

/* Whether the memo knows anything about the text from yym_p on. It cannot be moved over text that
 * an action may have changed. */
static int yym_knows_failures(YY_BUFFER_STATE yym_buffer, const char *yym_p AND_OWNER)
{
    GUTS;
    return MY(yym_memo_buffer) == yym_buffer && yym_p <= MY(yym_failures).yym_at;
}

/* A match from yym_start has looked as far as yym_stop, and ends at yym_end in yym_state. */
static void yym_note_match(YY_BUFFER_STATE yym_buffer, const char *yym_start, const char *yym_end,
                           const char *yym_stop, size_t yym_state AND_OWNER)
{
    GUTS;
    const int yym_is_known = yym_knows_failures(yym_buffer, yym_start AND_OWN);

    if (yym_stop - yym_end > YYM_SHORT_LOOK_AHEAD) {
        if (!yym_is_known)
            MY(yym_failures).yym_count = 0;
        yym_add_to_memo(&MY(yym_failures), yym_state, yym_end);
    } else if (yym_is_known) {
        yym_move_memo(&MY(yym_failures), yym_end);
    } else {
        return;
    }
    MY(yym_memo_buffer) = MY(yym_failures).yym_count ? yym_buffer : NULL;
    MY(yym_slow_path) |= YYM_WATCHED;
}

#endif

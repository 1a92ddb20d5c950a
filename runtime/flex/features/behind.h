// Look-behind: each buffer knows the character before its cursor. It cannot be read from the text,
// which an action may change, and a refill drop.
#ifndef MINLEX_FLEX_FEATURES_BEHIND_H
#define MINLEX_FLEX_FEATURES_BEHIND_H

#include "flex/defaults.h"
#include "match/behind.h"

#define YYM_PAST (YYM_FULL(YYM_BUFFER)->yym_past)

/* A match begins, and with it a token, unless yymore has kept one. */
#define YYM_NOTE_TOKEN_START()                                                                     \
    (void) (KEPT_FOR_MATCH || (YYM_PAST.yym_before_token = YYM_PAST.yym_before))

#define YYM_NOTE_PASSED(yym_from, yym_to)                                                          \
    (YYM_PAST.yym_before = yym_before_end(YYM_PAST.yym_before, yym_from, yym_to))

/* input() has taken this text, which is at most a byte. */
#define YYM_NOTE_TAKEN(yym_from, yym_to)                                                           \
    (YYM_PAST.yym_before_taken[YYM_PAST.yym_taken_count++ % YYM_MOST_UNDONE] =                     \
         YYM_PAST.yym_before,                                                                      \
     YYM_NOTE_PASSED(yym_from, yym_to))

/* unput() has given one of those back. */
#define YYM_NOTE_UNDONE()                                                                          \
    (YYM_PAST.yym_before = YYM_PAST.yym_before_taken[--YYM_PAST.yym_taken_count % YYM_MOST_UNDONE])

#if MINLEX_ARRAY
/* What yymore has kept is only in the array. Returns where the cursor would be in that. */
static const char *yym_place_in_kept(const char *yym_kept, int yym_length, const char *yym_text,
                                     const char *yym_cursor)
{
    if (yym_cursor >= yym_text)
        return yym_kept + yym_length;
    return yym_text - yym_cursor < yym_length ? yym_kept + (yym_length - (yym_text - yym_cursor))
                                              : yym_kept;
}

#endif
/* The cursor has moved to another place in the token at yym_text, or before it. */
#if MINLEX_ARRAY
#define YYM_LOOK_BACK(yym_text)                                                                    \
    (YYM_PAST.yym_before = YYM_PAST.yym_before_token,                                              \
     YYM_NOTE_PASSED(yytext, yym_place_in_kept(yytext, KEPT_IN_TOKEN, yym_text, G(yy_c_buf_p))),   \
     YYM_NOTE_PASSED(yym_text, G(yy_c_buf_p)))
#else
#define YYM_LOOK_BACK(yym_text)                                                                    \
    (YYM_PAST.yym_before = YYM_PAST.yym_before_token, YYM_NOTE_PASSED(yym_text, G(yy_c_buf_p)))
#endif

#endif

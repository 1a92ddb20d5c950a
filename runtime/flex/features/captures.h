// Where the match is, for text/captures.h.
#ifndef MINLEX_FLEX_FEATURES_CAPTURES_H
#define MINLEX_FLEX_FEATURES_CAPTURES_H

#include "flex/room.h"

#if MINLEX_TAGGERS
#include "match/taggers.h"

#endif
#define YYM_BEGIN_CAPTURES() (MY(yym_left_token) = NULL)
#define YYM_MATCH_OFFSET KEPT_IN_TOKEN
#define YYM_MATCH_LENGTH ((int) (yy_cp - yy_bp))
#if MINLEX_REJECT
/* An action that rejects may have changed the text, or its length. */
#define YYM_IS_IN_MATCH(yym_from, yym_to) yym_are_in_order(yym_from, yym_to, YYM_MATCH_LENGTH)
#define YYM_TAGGER_ARGUMENTS                                                                       \
    YYM_TRAIL->yym_text,                                                                           \
        YYM_TRAIL->yym_text +                                                                      \
            (YYM_MATCH_LENGTH < yym_chosen.yym_length ? YYM_MATCH_LENGTH : yym_chosen.yym_length), \
        YYM_TRAIL->yym_text + yym_chosen.yym_length

static YYM_INLINE int yym_are_in_order(int yym_from, int yym_to, int yym_length)
{
    return 0 <= yym_from && yym_from <= yym_to && yym_to <= yym_length;
}
#else
#define YYM_IS_IN_MATCH(yym_from, yym_to) 1
#define YYM_TAGGER_ARGUMENTS yy_bp, yy_cp, MY(yym_end)
#endif

#endif

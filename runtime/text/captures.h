// An action whose rules have captures begins by finding them. The interface says where the match
// is, by YYM_MATCH_OFFSET in the token, YYM_MATCH_LENGTH, YYM_IS_IN_MATCH and YYM_TAGGER_ARGUMENTS.
#ifndef MINLEX_TEXT_CAPTURES_H
#define MINLEX_TEXT_CAPTURES_H

#include "base/compiler.h"
#include "text/capture_type.h"

/* A capture as offsets in the token, which stay true when the text moves. */
struct yym_part {
    int yym_is_there, yym_from, yym_to;
};

static YYM_INLINE struct yycapture yym_capture(MINLEX_TEXT_TYPE yym_text, struct yym_part yym_found)
{
    struct yycapture yym_result;

    yym_result.text = yym_found.yym_is_there ? yym_text + yym_found.yym_from : NULL;
    yym_result.length = yym_found.yym_is_there ? yym_found.yym_to - yym_found.yym_from : 0;
    return yym_result;
}

#define YYM_NO_PART(yym_it) ((yym_it).yym_is_there = (yym_it).yym_from = (yym_it).yym_to = 0)
#define YYM_SET_PART(yym_it, yym_condition, yym_opening, yym_closing)                              \
    ((yym_it).yym_is_there = (yym_condition) && YYM_IS_IN_MATCH(yym_opening, yym_closing),         \
     (yym_it).yym_from = YYM_MATCH_OFFSET + (yym_opening),                                         \
     (yym_it).yym_to = YYM_MATCH_OFFSET + (yym_closing))

#endif

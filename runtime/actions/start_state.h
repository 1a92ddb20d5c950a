// The state in which a match starts. The interface defines YYM_CONDITION, YYM_CHARACTER_BEFORE and
// YY_AT_BOL.
#ifndef MINLEX_ACTIONS_START_STATE_H
#define MINLEX_ACTIONS_START_STATE_H

#include "spec/tables.h"

#if MINLEX_LOOK_BEHIND
#define YYM_SITUATION                                                                              \
    ((size_t) YYM_CONDITION * YYM_BEHIND_COUNT + yym_behind_class(YYM_CHARACTER_BEFORE))
#elif MINLEX_CONDITIONS
#define YYM_SITUATION YYM_CONDITION
#else
#define YYM_SITUATION 0
#endif
#if MINLEX_LINE_STARTS
#define YYM_START_INDEX (2 * YYM_SITUATION + (YY_AT_BOL() != 0))
#else
#define YYM_START_INDEX YYM_SITUATION
#endif
#define YYM_START_STATE ((size_t) yym_tables.yym_start[YYM_START_INDEX])

#endif

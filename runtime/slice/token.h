// From a match to a token. These are macros over the variables of yylex, since a shortcut that
// knows its action has its own copy of them.
#ifndef MINLEX_SLICE_TOKEN_H
#define MINLEX_SLICE_TOKEN_H

#include "slice/cursor.h"
#include "match/longest.h"

#if MINLEX_CUTS
#include "match/context.h"

#endif
#if MINLEX_STACK
#include "slice/stack.h"

#endif
#if MINLEX_TAGGERS
#include "match/taggers.h"

#endif
#define YYM_CONDITION yyscanner->condition
#define YYM_CHARACTER_BEFORE yyscanner->yym_before_cursor
#include "actions/start_state.h"

// Each step of a feature that is off is nothing.
#if MINLEX_YYMORE
#define YYM_TOKEN_START yym_token
#define YYM_NEXT_TOKEN (yym_token = yym_start = yym_p)
#else
#define YYM_TOKEN_START yym_start
#define YYM_NEXT_TOKEN (yym_start = yym_p)
#endif
#if MINLEX_LINE_STARTS
#define YYM_NOTE_LINE_START                                                                        \
    if (yym_p > YYM_TOKEN_START)                                                                   \
        yy_set_bol(yym_p[-1] == '\n');
#else
#define YYM_NOTE_LINE_START
#endif
#if MINLEX_LOOK_BEHIND
#define YYM_NOTE_LAST_CHARACTER YYM_NOTE_CURSOR_AT(yym_p);
#else
#define YYM_NOTE_LAST_CHARACTER
#endif
#if MINLEX_LOCATIONS
#define YYM_LOCATE_SKIPPED                                                                         \
    yym_pass(yym_start, yym_p, yym_tables.yym_needs_counting[yym_case], yyscanner);
#if MINLEX_YYMORE
#define YYM_LOCATE_START() (yym_token == yym_start ? yym_locate_start(yyscanner) : (void) 0)
#else
#define YYM_LOCATE_START() yym_locate_start(yyscanner)
#endif
#define YYM_LOCATE_TOKEN                                                                           \
    YYM_LOCATE_START();                                                                            \
    YYM_LOCATE_SKIPPED                                                                             \
    yym_locate_end(yyscanner);                                                                     \
    YY_STORE_LOCATION;
#undef YYM_AFTER_LESS
#define YYM_AFTER_LESS YY_STORE_LOCATION
#else
#define YYM_LOCATE_SKIPPED
#define YYM_LOCATE_TOKEN
#endif
#if MINLEX_CAPTURES
#define YYM_BEGIN_CAPTURES() (void) 0
#define YYM_MATCH_OFFSET ((int) (yym_start - YYM_TOKEN_START))
#define YYM_MATCH_LENGTH ((int) (yym_p - yym_start))
#define YYM_IS_IN_MATCH(yym_from, yym_to) 1
#define YYM_TAGGER_ARGUMENTS yym_start, yym_p, yym_limit
#endif

/* The match from yym_start to yym_p becomes the token. If nothing would look at it, and
 * yym_may_skip, the next match begins at once. */
#define YYM_MAKE_TOKEN(yym_may_skip)                                                               \
    YYM_NOTE_LAST_CHARACTER                                                                        \
    YYM_NOTE_LINE_START                                                                            \
    if (!YYM_TELLS_RULES_APART && yym_case <= YYM_LAST_SKIP && (yym_may_skip)) {                   \
        YYM_LOCATE_SKIPPED                                                                         \
        YYM_NEXT_TOKEN;                                                                            \
        goto yym_begin;                                                                            \
    }                                                                                              \
    YYM_LOCATE_TOKEN                                                                               \
    yyscanner->yym_cursor = yym_p;                                                                 \
    yylexeme.text = YYM_TOKEN_START;                                                               \
    if (YYM_RARELY((size_t) (yym_p - YYM_TOKEN_START) > (size_t) YYM_INT_MAX))                     \
        goto yym_too_long;                                                                         \
    yylexeme.length = (int) (yym_p - YYM_TOKEN_START);                                             \
    YYM_SET_YY_ACT(yym_case)

#include "actions/exits.h"
#if MINLEX_SHORTCUTS_JUMP
#define YYM_ACCEPT_AT(yym_label, yym_action)                                                       \
    do {                                                                                           \
        yym_case = (yym_label);                                                                    \
        YYM_MAKE_TOKEN(1);                                                                         \
        goto yym_action;                                                                           \
    } while (0)
#endif
#define YYM_UNMATCHED goto yym_unmatched

#endif

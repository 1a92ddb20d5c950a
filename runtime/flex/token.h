// From the cursor to a match, and from a match to a token. These are macros over the variables of
// yylex because flex's own are, and because a shortcut that knows its action has its own copy.
#ifndef MINLEX_FLEX_TOKEN_H
#define MINLEX_FLEX_TOKEN_H

#include "flex/parts.h"

#define YYM_CONDITION (G(yy_start) >> 1)
#define YYM_CHARACTER_BEFORE YYM_PAST.yym_before
#include "actions/start_state.h"

/* What yym_advance gives if not a label. */
#define YYM_AT_END 0
#define YYM_FAILED (-1)
#if MINLEX_PUSH
#define YYM_PAUSED (-2)
#endif

#if MINLEX_YYMORE && !MINLEX_ARRAY
/* After yymore, the match at yy_bp continues the last token. */
#define YYM_CONTINUE_TOKEN()                                                                       \
    (YY_MORE_ADJ = G(yy_more_flag) && yy_bp > YYM_TOKEN ? (int) (yy_bp - yytext) : 0,              \
     G(yy_more_flag) = 0)
#endif

// Each step of a feature that is off is nothing.
#if MINLEX_YYLINENO
#define YYM_COUNT_LINES                                                                            \
    if (yym_tables.yym_has_newline[yym_case]) {                                                    \
        const int yym_lines = yym_count_lines(yy_bp, yy_cp);                                       \
        YYM_PASS_LINES(yym_lines);                                                                 \
    }
#else
#define YYM_COUNT_LINES
#endif
#if MINLEX_LINE_STARTS
#define YYM_NOTE_LINE_START                                                                        \
    if (yy_cp > yy_bp - YY_MORE_ADJ)                                                               \
        YY_AT_BOL() = yy_cp[-1] == '\n';
#else
#define YYM_NOTE_LINE_START
#endif
#if MINLEX_LOOK_BEHIND
#define YYM_NOTE_LAST_CHARACTER                                                                    \
    YYM_NOTE_TOKEN_START();                                                                        \
    YYM_NOTE_PASSED(yy_bp, yy_cp);
#else
#define YYM_NOTE_LAST_CHARACTER
#endif
#if MINLEX_YYMORE || MINLEX_ARRAY
#define YYM_DROP_KEPT_TEXT KEPT_FOR_MATCH = 0;
#else
#define YYM_DROP_KEPT_TEXT
#endif
#if MINLEX_ARRAY
#define YYM_CHECK_LENGTH                                                                           \
    if (YYM_RARELY(yy_cp - yy_bp >= YYLMAX - KEPT_FOR_MATCH))                                      \
        goto yym_too_long;
#else
#define YYM_CHECK_LENGTH
#endif
#if MINLEX_LOCATIONS
#define YYM_LOCATE_SKIPPED                                                                         \
    yym_track_skip(YYM_TRACKING, yy_bp, yy_cp, MY(yym_end),                                        \
                   yym_tables.yym_needs_counting[yym_case]);
#define YYM_LOCATE_TOKEN                                                                           \
    yym_track_token(YYM_TRACKING, yy_bp, yy_cp, MY(yym_end),                                       \
                    yym_tables.yym_needs_counting[yym_case], KEPT_IN_TOKEN);                       \
    YY_STORE_LOCATION;
#else
#define YYM_LOCATE_SKIPPED
#define YYM_LOCATE_TOKEN
#endif

/* The match from yy_bp to yy_cp becomes the token. If nothing would look at it, and yym_may_skip,
 * the next match begins at once. */
#define YYM_MAKE_TOKEN(yym_may_skip)                                                               \
    YYM_COUNT_LINES                                                                                \
    YYM_NOTE_LAST_CHARACTER                                                                        \
    YYM_NOTE_LINE_START                                                                            \
    if (!YYM_TELLS_RULES_APART && yym_case <= YYM_LAST_SKIP && (yym_may_skip)) {                   \
        YYM_LOCATE_SKIPPED                                                                         \
        YYM_DROP_KEPT_TEXT                                                                         \
        yy_bp = yy_cp;                                                                             \
        yym_byte = YYM_BYTE_AT(yy_bp);                                                             \
        goto yym_begin;                                                                            \
    }                                                                                              \
    YYM_CHECK_LENGTH                                                                               \
    YY_DO_BEFORE_ACTION;                                                                           \
    YYM_LOCATE_TOKEN                                                                               \
    YYM_SET_YY_ACT(yym_case)

#include "actions/exits.h"
#if MINLEX_SHORTCUTS_JUMP
// The text is writable, so yy_cp is yym_p without its const.
#define YYM_ACCEPT_AT(yym_label, yym_action)                                                       \
    do {                                                                                           \
        if (YYM_RARELY(!*yym_p))                                                                   \
            goto yym_restart;                                                                      \
        yym_case = (yym_label);                                                                    \
        yy_cp = yy_bp + (yym_p - yy_bp);                                                           \
        YYM_MAKE_TOKEN(1);                                                                         \
        goto yym_action;                                                                           \
    } while (0)
#endif

#endif

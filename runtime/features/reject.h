#if MINLEX_NEVER
/* REJECT: a state accepts a list of cases. When that is used up, the states along the match tell
 * which shorter one comes next. Few actions reject, so those are found only then, from a copy of
 * the text that the action cannot have changed. */
#elif MINLEX_AT_MACROS

#define REJECT                                                                                     \
    {                                                                                              \
        goto yym_reject;                                                                           \
    }
#elif MINLEX_AT_FIELDS
MINLEX_FIELD yy_state_type *yym_path; /* the state after each byte of the match */
MINLEX_FIELD int yym_path_size;
#elif MINLEX_AT_HELPERS

#include "match/trace.h"

#define YYM_COPY_OF_MATCH ((char *) (MINLEX_MY(yym_path) + MINLEX_MY(yym_path_size)))
#elif MINLEX_AT_LOCALS
size_t yym_choice = 0;
size_t yym_origin = 0; /* the start state, until the path has been traced */
int yym_reach = 0;     /* the length of the match that yym_choice is about */
#elif MINLEX_AT_MATCHED
yym_choice = yym_case;
if (YYM_IS_HOOKED || yym_tables.yym_choices[yym_choice] > YYM_LAST_RETURN) {
    yym_origin = YYM_START_STATE;
    yym_reach = (int) (yy_cp - yy_bp);
    if (YYM_RARELY(yym_reach >= MINLEX_MY(yym_path_size)) &&
        !yym_grow_trace(&MINLEX_MY(yym_path), &MINLEX_MY(yym_path_size),
                        yym_reach MINLEX_AND_SELF)) {
        YYM_FAIL(NO_MEMORY);
        goto yym_give_up;
    }
    yym_move(YYM_COPY_OF_MATCH, yy_bp, (size_t) yym_reach);
}
/* clang-format off */
yym_chosen:
yym_case = yym_tables.yym_choices[yym_choice];
/* clang-format on */
#elif MINLEX_AT_DETOURS
goto yym_reject; /* so that the label is used whatever the actions say */
yym_reject:
{
    const int yym_prefix = MINLEX_MATCHED_PREFIX;

    YYM_BEFORE_LESS;
#include "event/rejecting"
    yym_less(yym_prefix MINLEX_AND_SELF);
#include "event/rejected"
    yy_bp = MINLEX_G(yy_c_buf_p);
    *yy_bp = MINLEX_G(yy_hold_char);
    if (yym_tables.yym_choices[yym_choice + 1]) {
        yym_choice++;
    } else {
        if (yym_origin)
            yym_trace(MINLEX_MY(yym_path), yym_origin, YYM_COPY_OF_MATCH, yym_reach);
        yym_origin = 0;
        while (yym_reach > 1 &&
               (yym_choice = YYM_ACCEPT((size_t) MINLEX_MY(yym_path)[--yym_reach])) == 0)
            continue;
        YYM_RESOLVE(yym_choice, YYM_COPY_OF_MATCH, yym_reach);
    }
    yy_cp = MINLEX_G(yym_end) - yy_bp < yym_reach ? MINLEX_G(yym_end) : yy_bp + yym_reach;
    goto yym_chosen;
}
#elif MINLEX_AT_DESTROYED
YYM_RELEASE(MINLEX_MY(yym_path));
#elif MINLEX_AT_RESET
MINLEX_MY(yym_path_size) = 0;
#endif

#if MINLEX_LINE_STARTS
#define YY_START_STATE ((size_t) yy_tables.yy_start[2 * YY_G(yy_start) + (YY_AT_BOL() != 0)])
#elif MINLEX_CONDITIONS
#define YY_START_STATE ((size_t) yy_tables.yy_start[YY_G(yy_start)])
#else
#define YY_START_STATE ((size_t) yy_tables.yy_start[0])
#endif

/* One step on a byte of the text, where NUL is as good as any. */
#define YY_STEP_AT(yy_state, yy_p) yy_step(yy_state, *(yy_p) ? YY_CLASS_AT(yy_p) : YY_NUL_CLASS)

/* The matcher keeps no note of the last state that accepted, since it usually stops in one. When it
 * does not, this reads the token again to find that state, and moves the cursor back to it. */
static YY_COLD size_t yy_back_up(size_t yy_state, char *yy_p, char **yy_cursor)
{
    const char *yy_stop = *yy_cursor;
    size_t yy_accepting = 0;

    while (yy_p < yy_stop) {
        yy_state = YY_STEP_AT(yy_state, yy_p);
        yy_p++;
        if (YY_ACCEPT(yy_state)) {
            yy_accepting = yy_state;
            *yy_cursor = yy_p;
        }
    }
    return yy_accepting;
}
#if MINLEX_DOOMED

#include "doomed.h"
#endif

/* yy_start is odd, so that there is room to add whether a line starts. */
#if MINLEX_LINE_STARTS
#define YYM_START_INDEX ((MINLEX_G(yy_start) & ~1) + (YY_AT_BOL() != 0))
#elif MINLEX_CONDITIONS
#define YYM_START_INDEX (MINLEX_G(yy_start) >> 1)
#else
#define YYM_START_INDEX 0
#endif
#define YYM_START_STATE ((size_t) yym_tables.yym_start[YYM_START_INDEX])

/* One step on a byte of the text, where NUL is as good as any. */
#define YYM_STEP_AT(yym_state, yym_p)                                                              \
    yym_step(yym_state, *(yym_p) ? YYM_CLASS_AT(yym_p) : YYM_NUL_CLASS)

/* The matcher keeps no note of the last state that accepted, since it usually stops in one. When it
 * does not, this reads the token again to find that state, and moves the cursor back to it. */
static YYM_APART size_t yym_back_up(size_t yym_state, char *yym_p, char **yym_cursor)
{
    const char *yym_stop = *yym_cursor;
    size_t yym_accepting = 0;

    while (yym_p < yym_stop) {
        yym_state = YYM_STEP_AT(yym_state, yym_p);
        yym_p++;
        if (YYM_ACCEPT(yym_state)) {
            yym_accepting = yym_state;
            *yym_cursor = yym_p;
        }
    }
    return yym_accepting;
}

/* Some rule sets back up after most tokens. A short way that no feature watches needs no more. */
#define YYM_CAN_JUST_BACK_UP()                                                                     \
    (*yy_cp && yy_cp - yy_bp < MINLEX_SHORT_LOOK_AHEAD && !MINLEX_G(yym_unusual))

#if MINLEX_NEVER
/* Trailing context: a match of r/s is cut back to r. If neither has a fixed length, automata for r
 * and for s backwards find the place. Other rules pay nothing for that. */
#elif MINLEX_AT_FIELDS && MINLEX_CUT_SEARCH
MINLEX_FIELD yy_state_type *yym_marks; /* the states along the head */
MINLEX_FIELD int yym_marks_size;
#elif MINLEX_AT_HELPERS && MINLEX_CUT_SEARCH

#if !MINLEX_REJECT
#include "match/trace.h"

#endif
/* The length of the longest r that leaves an s. Start state yym_head is that of r, and the next
 * that of s read backwards. Returns -1 if memory runs out. */
static YYM_COLD int yym_find_cut(int yym_head, const char *yym_p, int yym_length MINLEX_AND_OWNER)
{
    MINLEX_GUTS;
    size_t yym_tail = yym_tables.yym_start[yym_head + 1];

    if (yym_length >= MINLEX_MY(yym_marks_size) &&
        !yym_grow_trace(&MINLEX_MY(yym_marks), &MINLEX_MY(yym_marks_size),
                        yym_length MINLEX_AND_SELF))
        return -1;
    yym_trace(MINLEX_MY(yym_marks), yym_tables.yym_start[yym_head], yym_p, yym_length);
    for (; yym_length > 0; yym_length--) {
        if (YYM_ACCEPT(yym_tail) && YYM_ACCEPT((size_t) MINLEX_MY(yym_marks)[yym_length]))
            break;
        yym_tail = YYM_STEP_AT(yym_tail, yym_p + yym_length - 1);
    }
    return yym_length;
}

#define YYM_FIND_CUT(yym_head) yym_find_cut(yym_head, yy_bp, yym_length MINLEX_AND_OWN)
#elif MINLEX_AT_MATCHED
if (yym_case >= YYM_FIRST_CUT) {
    int yym_length = (int) (yy_cp - yy_bp);
    switch (yym_case) {
#include "slot/cuts"
    }
#if MINLEX_CUT_SEARCH
    if (yym_length < 0) {
        YYM_FAIL(NO_MEMORY);
        goto yym_give_up;
    }
#endif
#if MINLEX_OWN_REWIND
    {
        /* flex counts the context's lines and takes them back, with a macro that the spec names. */
        const char *yym_p = yy_bp;
        while (yym_p < yy_cp && *yym_p != '\n')
            yym_p++;
        if (yym_p < yy_cp) {
#include "event/rewinding"
            YY_LINENO_REWIND_TO(yy_bp + yym_length);
        }
    }
#endif
    yy_cp = yy_bp + yym_length;
}
#elif MINLEX_AT_DESTROYED && MINLEX_CUT_SEARCH
YYM_RELEASE(MINLEX_MY(yym_marks));
#elif MINLEX_AT_RESET && MINLEX_CUT_SEARCH
MINLEX_MY(yym_marks_size) = 0;
#endif

#if MINLEX_NEVER
/* Linear time for rules that can look ahead without bound and then fail. */
#elif MINLEX_AT_MACROS

/* These rules can look ahead without bound and then fail, which again and again would take
 * quadratic time. So a long failure is remembered (Reps, 1998), here as the state it began in. That
 * state is doomed: it moves along the text with the cursor, and a match that meets it can stop. */
struct yym_doom {
    YY_BUFFER_STATE yym_buffer; /* the one that it is about, or NULL */
    int yym_at;                 /* the offset from which no match comes of the states */
    int yym_count;
    int *yym_states;
};

#define YYM_LONG_LOOK_AHEAD 32
#define YYM_DOOM (&MINLEX_MY(yym_doomed))
#elif MINLEX_AT_FIELDS
MINLEX_FIELD struct yym_doom yym_doomed;
#elif MINLEX_AT_HELPERS

static int yym_is_among(size_t yym_state, const int *yym_states, int yym_count)
{
    while (yym_count > 0 && (size_t) yym_states[yym_count - 1] != yym_state)
        yym_count--;
    return yym_count > 0;
}

/* Steps the states on one byte, and returns how many live. */
static YYM_COLD int yym_step_all(int *yym_states, int yym_count, const char *yym_p)
{
    int yym_living = 0, yym_i;

    for (yym_i = 0; yym_i < yym_count; yym_i++) {
        yym_states[yym_living] = (int) YYM_STEP_AT((size_t) yym_states[yym_i], yym_p);
        yym_living += yym_states[yym_living] != 0;
    }
    return yym_living;
}

/* This must happen before an action can change the text that is passed. */
static YYM_COLD void yym_move_doom(struct yym_doom *yym_doom, const char *yym_to)
{
    const char *yym_p = yym_doom->yym_buffer->yy_ch_buf + yym_doom->yym_at;

    for (; yym_p < yym_to && yym_doom->yym_count; yym_p++, yym_doom->yym_at++)
        yym_doom->yym_count = yym_step_all(yym_doom->yym_states, yym_doom->yym_count, yym_p);
    if (!yym_doom->yym_count)
        yym_doom->yym_buffer = NULL;
}

/* Remembers that no match comes from the state at yym_p. False if memory runs out. */
static YYM_COLD int yym_add_doom(struct yym_doom *yym_doom, YY_BUFFER_STATE yym_buffer,
                                 size_t yym_state, const char *yym_p MINLEX_AND_SCANNER)
{
    int *yym_states = yym_doom->yym_states;
    int yym_distinct = 0, yym_i;

    if (!yym_states) /* the second half is for yym_run_warily */
        yym_states = (int *) yyalloc(sizeof(int) * 2 * (YYM_STATE_COUNT + 1) MINLEX_AND_SELF);
    if (!yym_states)
        return 0;
    if (yym_doom->yym_buffer != yym_buffer) {
        yym_doom->yym_buffer = yym_buffer;
        yym_doom->yym_at = (int) (yym_p - yym_buffer->yy_ch_buf);
        yym_doom->yym_count = 0;
    }
    for (; yym_p < yym_buffer->yy_ch_buf + yym_doom->yym_at; yym_p++)
        yym_state = YYM_STEP_AT(yym_state, yym_p);

    yym_states[yym_doom->yym_count] = (int) yym_state;
    for (yym_i = 0; yym_i <= yym_doom->yym_count; yym_i++)
        if (!yym_is_among((size_t) yym_states[yym_i], yym_states, yym_distinct))
            yym_states[yym_distinct++] = yym_states[yym_i];
    yym_doom->yym_states = yym_states;
    yym_doom->yym_count = yym_distinct;
    return 1;
}

/* Matches in step with the doomed states. False if the buffer ends before the match can stop. */
static YYM_COLD int yym_run_warily(const struct yym_doom *yym_doom, size_t *yym_state,
                                   char **yym_cursor)
{
    const struct yy_buffer_state *yym_buffer = yym_doom->yym_buffer;
    const char *yym_from = yym_buffer->yy_ch_buf + yym_doom->yym_at;
    int *yym_states = yym_doom->yym_states + YYM_STATE_COUNT + 1;
    int yym_count = yym_doom->yym_count;
    const char *yym_first = *yym_cursor;

    yym_move(yym_states, yym_doom->yym_states, sizeof(int) * (size_t) yym_count);
    for (; *yym_cursor < yym_buffer->yy_ch_buf + yym_buffer->yy_n_chars; ++*yym_cursor) {
        const size_t yym_next = YYM_STEP_AT(*yym_state, *yym_cursor);
        if (!yym_next)
            return 1;
        if (*yym_cursor >= yym_from) {
            if (*yym_cursor > yym_first && yym_is_among(*yym_state, yym_states, yym_count))
                return 1;
            yym_count = yym_step_all(yym_states, yym_count, *yym_cursor);
        }
        *yym_state = yym_next;
    }
    return 0;
}
#elif MINLEX_AT_CAREFUL_MATCH
if (YYM_DOOM->yym_buffer == YYM_BUFFER && yy_bp - YYM_BUFFER->yy_ch_buf > YYM_DOOM->yym_at) {
    YYM_DOOM->yym_buffer = NULL;
} else if (YYM_DOOM->yym_buffer == YYM_BUFFER) {
    size_t yym_last = yym_state;
    char *yym_stop = yy_cp;
    const int yym_has_stopped = yy_cp == yy_bp && yym_run_warily(YYM_DOOM, &yym_last, &yym_stop);

    MINLEX_G(yym_unusual) |= YYM_WARY;
    yym_state = yym_last;
    yy_cp = yym_stop;
    if (yym_has_stopped)
        goto yym_settle;
}
#elif MINLEX_AT_BACKING_UP
if (YYM_DOOM->yym_buffer == YYM_BUFFER)
    yym_move_doom(YYM_DOOM, yym_match_end);
if (yy_cp - yym_match_end > YYM_LONG_LOOK_AHEAD) {
    if (!yym_add_doom(YYM_DOOM, YYM_BUFFER, yym_state, yym_match_end MINLEX_AND_SELF)) {
        YYM_FAIL(NO_MEMORY);
        return YYM_FAILED;
    }
    MINLEX_G(yym_unusual) |= YYM_WARY;
}
#elif MINLEX_AT_BYTE_TAKEN
if (YYM_DOOM->yym_buffer == yym_buffer &&
    MINLEX_G(yy_c_buf_p) == yym_buffer->yy_ch_buf + YYM_DOOM->yym_at) {
    *MINLEX_G(yy_c_buf_p) = MINLEX_G(yy_hold_char);
    yym_move_doom(YYM_DOOM, MINLEX_G(yy_c_buf_p) + 1);
}
#elif MINLEX_AT_BUFFER_MOVED
if (YYM_DOOM->yym_buffer == yym_buffer && (size_t) YYM_DOOM->yym_at < yym_dropped)
    YYM_DOOM->yym_buffer = NULL;
else if (YYM_DOOM->yym_buffer == yym_buffer)
    YYM_DOOM->yym_at += (int) yym_front - (int) yym_dropped;
#elif MINLEX_AT_TEXT_LOST || MINLEX_AT_BUFFER_MADE || MINLEX_AT_BUFFER_FREED
if (YYM_DOOM->yym_buffer == yym_buffer)
    YYM_DOOM->yym_buffer = NULL;
#elif MINLEX_AT_DESTROYED
YYM_DOOM->yym_buffer = NULL;
YYM_RELEASE(YYM_DOOM->yym_states);
#endif

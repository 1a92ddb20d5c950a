/* These rules can look ahead without bound and then fail, which again and again would take
 * quadratic time. So a long failure is remembered (Reps, 1998), here as the state it began in. That
 * state is doomed: it moves along the text with the cursor, and a match that meets it can stop. */

#define YYM_LONG_LOOK_AHEAD 32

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
static YYM_COLD void yym_move_doomed(YY_BUFFER_STATE yym_buffer, const char *yym_to)
{
    const char *yym_p =
        yym_buffer->yy_ch_buf + (yym_buffer->yym_doomed_count ? yym_buffer->yym_doomed_at : 0);

    for (; yym_p < yym_to && yym_buffer->yym_doomed_count; yym_p++, yym_buffer->yym_doomed_at++)
        yym_buffer->yym_doomed_count =
            yym_step_all(yym_buffer->yym_doomed, yym_buffer->yym_doomed_count, yym_p);
}

/* Remembers that no match comes from the state at yym_p. False if memory runs out. */
static YYM_COLD int yym_doom(YY_BUFFER_STATE yym_buffer, size_t yym_state,
                             const char *yym_p MINLEX_AND_SCANNER)
{
    int *yym_states = yym_buffer->yym_doomed;
    int yym_distinct = 0, yym_i;

    if (!yym_states) /* the second half is for yym_run_warily */
        yym_states = (int *) yyalloc(sizeof(int) * 2 * (YYM_STATE_COUNT + 1) MINLEX_AND_SELF);
    if (!yym_states)
        return 0;
    if (!yym_buffer->yym_doomed_count)
        yym_buffer->yym_doomed_at = (int) (yym_p - yym_buffer->yy_ch_buf);
    for (; yym_p < yym_buffer->yy_ch_buf + yym_buffer->yym_doomed_at; yym_p++)
        yym_state = YYM_STEP_AT(yym_state, yym_p);

    yym_states[yym_buffer->yym_doomed_count] = (int) yym_state;
    for (yym_i = 0; yym_i <= yym_buffer->yym_doomed_count; yym_i++)
        if (!yym_is_among((size_t) yym_states[yym_i], yym_states, yym_distinct))
            yym_states[yym_distinct++] = yym_states[yym_i];
    yym_buffer->yym_doomed = yym_states;
    yym_buffer->yym_doomed_count = yym_distinct;
    return 1;
}

/* Matches in step with the doomed states. False if the buffer ends before the match can stop. */
static YYM_COLD int yym_run_warily(YY_BUFFER_STATE yym_buffer, size_t *yym_state, char **yym_cursor)
{
    const char *yym_from = yym_buffer->yy_ch_buf + yym_buffer->yym_doomed_at;
    int *yym_states = yym_buffer->yym_doomed + YYM_STATE_COUNT + 1;
    int yym_count = yym_buffer->yym_doomed_count;
    const char *yym_first = *yym_cursor;

    memcpy(yym_states, yym_buffer->yym_doomed, sizeof(int) * (size_t) yym_count);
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

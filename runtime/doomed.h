/* These rules can look ahead without bound and then fail, which again and again would take
 * quadratic time. So a long failure is remembered (Reps, 1998), here as the state it began in. That
 * state is doomed: it moves along the text with the cursor, and a match that meets it can stop. */

#define YY_LONG_LOOK_AHEAD 32

static int yy_is_among(size_t yy_state, const int *yy_states, int yy_count)
{
    while (yy_count > 0 && (size_t) yy_states[yy_count - 1] != yy_state)
        yy_count--;
    return yy_count > 0;
}

/* Steps the states on one byte, and returns how many live. */
static YY_COLD int yy_step_all(int *yy_states, int yy_count, const char *yy_p)
{
    int yy_living = 0, yy_i;

    for (yy_i = 0; yy_i < yy_count; yy_i++) {
        yy_states[yy_living] = (int) YY_STEP_AT((size_t) yy_states[yy_i], yy_p);
        yy_living += yy_states[yy_living] != 0;
    }
    return yy_living;
}

/* This must happen before an action can change the text that is passed. */
static YY_COLD void yy_move_doomed(YY_BUFFER_STATE yy_buffer, const char *yy_to)
{
    const char *yy_p =
        yy_buffer->yy_ch_buf + (yy_buffer->yy_doomed_count ? yy_buffer->yy_doomed_at : 0);

    for (; yy_p < yy_to && yy_buffer->yy_doomed_count; yy_p++, yy_buffer->yy_doomed_at++)
        yy_buffer->yy_doomed_count =
            yy_step_all(yy_buffer->yy_doomed, yy_buffer->yy_doomed_count, yy_p);
}

/* Remembers that no match comes from the state at yy_p. False if memory runs out. */
static YY_COLD int yy_doom(YY_BUFFER_STATE yy_buffer, size_t yy_state,
                           const char *yy_p MINLEX_AND_SCANNER)
{
    int *yy_states = yy_buffer->yy_doomed;
    int yy_distinct = 0, yy_i;

    if (!yy_states) /* the second half is for yy_run_warily */
        yy_states = (int *) yyalloc(sizeof(int) * 2 * (YY_STATE_COUNT + 1) MINLEX_AND_SELF);
    if (!yy_states)
        return 0;
    if (!yy_buffer->yy_doomed_count)
        yy_buffer->yy_doomed_at = (int) (yy_p - yy_buffer->yy_ch_buf);
    for (; yy_p < yy_buffer->yy_ch_buf + yy_buffer->yy_doomed_at; yy_p++)
        yy_state = YY_STEP_AT(yy_state, yy_p);

    yy_states[yy_buffer->yy_doomed_count] = (int) yy_state;
    for (yy_i = 0; yy_i <= yy_buffer->yy_doomed_count; yy_i++)
        if (!yy_is_among((size_t) yy_states[yy_i], yy_states, yy_distinct))
            yy_states[yy_distinct++] = yy_states[yy_i];
    yy_buffer->yy_doomed = yy_states;
    yy_buffer->yy_doomed_count = yy_distinct;
    return 1;
}

/* Matches in step with the doomed states. False if the buffer ends before the match can stop. */
static YY_COLD int yy_run_warily(YY_BUFFER_STATE yy_buffer, size_t *yy_state, char **yy_cursor)
{
    const char *yy_from = yy_buffer->yy_ch_buf + yy_buffer->yy_doomed_at;
    int *yy_states = yy_buffer->yy_doomed + YY_STATE_COUNT + 1;
    int yy_count = yy_buffer->yy_doomed_count;
    const char *yy_first = *yy_cursor;

    memcpy(yy_states, yy_buffer->yy_doomed, sizeof(int) * (size_t) yy_count);
    for (; *yy_cursor < yy_buffer->yy_ch_buf + yy_buffer->yy_n_chars; ++*yy_cursor) {
        const size_t yy_next = YY_STEP_AT(*yy_state, *yy_cursor);
        if (!yy_next)
            return 1;
        if (*yy_cursor >= yy_from) {
            if (*yy_cursor > yy_first && yy_is_among(*yy_state, yy_states, yy_count))
                return 1;
            yy_count = yy_step_all(yy_states, yy_count, *yy_cursor);
        }
        *yy_state = yy_next;
    }
    return 0;
}

/* Notes the state after each of the first yy_length bytes, in an array that grows as needed. False
 * if memory runs out. */
static YY_COLD int yy_trace(yy_state_type **yy_states, int *yy_size, size_t yy_state,
                            const char *yy_p, int yy_length MINLEX_AND_SCANNER)
{
    int yy_i;

    if (yy_length >= *yy_size) {
        const int yy_grown = yy_length < INT_MAX / 4 ? 2 * yy_length + 64 : yy_length + 1;
        if (*yy_states)
            yyfree(*yy_states MINLEX_AND_SELF);
        *yy_states =
            (size_t) yy_grown > (size_t) -1 / sizeof **yy_states
                ? NULL
                : (yy_state_type *) yyalloc(sizeof **yy_states * (size_t) yy_grown MINLEX_AND_SELF);
        *yy_size = *yy_states ? yy_grown : 0;
        if (!*yy_states)
            return 0;
    }
    (*yy_states)[0] = (yy_state_type) yy_state;
    for (yy_i = 0; yy_i < yy_length; yy_i++) {
        yy_state = YY_STEP_AT(yy_state, yy_p + yy_i);
        (*yy_states)[yy_i + 1] = (yy_state_type) yy_state;
    }
    return 1;
}
#if MINLEX_CUT_SEARCH

/* For r/s, the length of the longest r that leaves an s. Start state yy_head is that of r, and
 * the next that of s read backwards. Returns -1 if memory runs out. */
static YY_COLD int yy_find_cut(yy_state_type **yy_states, int *yy_size, int yy_head,
                               const char *yy_p, int yy_length MINLEX_AND_SCANNER)
{
    size_t yy_tail = yy_tables.yy_start[yy_head + 1];

    if (!yy_trace(yy_states, yy_size, yy_tables.yy_start[yy_head], yy_p, yy_length MINLEX_AND_SELF))
        return -1;
    for (; yy_length > 0; yy_length--) {
        if (YY_ACCEPT(yy_tail) && YY_ACCEPT((size_t) (*yy_states)[yy_length]))
            break;
        yy_tail = YY_STEP_AT(yy_tail, yy_p + yy_length - 1);
    }
    return yy_length;
}

#define YY_FIND_CUT(yy_head)                                                                       \
    yy_find_cut(&YY_G(yy_marks), &YY_G(yy_marks_size), yy_head, yy_bp, yy_length MINLEX_AND_SELF)
#endif

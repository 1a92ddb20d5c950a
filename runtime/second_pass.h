/* Notes the state after each of the first yym_length bytes, in an array that grows as needed. False
 * if memory runs out. */
static YYM_COLD int yym_trace(yy_state_type **yym_states, int *yym_size, size_t yym_state,
                              const char *yym_p, int yym_length MINLEX_AND_SCANNER)
{
    int yym_i;

    if (yym_length >= *yym_size) {
        const int yym_grown = yym_length < YYM_INT_MAX / 4 ? 2 * yym_length + 64 : yym_length + 1;
        if (*yym_states)
            yyfree(*yym_states MINLEX_AND_SELF);
        *yym_states = (size_t) yym_grown > (size_t) -1 / sizeof **yym_states
                          ? NULL
                          : (yy_state_type *) yyalloc(sizeof **yym_states *
                                                      (size_t) yym_grown MINLEX_AND_SELF);
        *yym_size = *yym_states ? yym_grown : 0;
        if (!*yym_states)
            return 0;
    }
    (*yym_states)[0] = (yy_state_type) yym_state;
    for (yym_i = 0; yym_i < yym_length; yym_i++) {
        yym_state = YYM_STEP_AT(yym_state, yym_p + yym_i);
        (*yym_states)[yym_i + 1] = (yy_state_type) yym_state;
    }
    return 1;
}
#if MINLEX_CUT_SEARCH

/* For r/s, the length of the longest r that leaves an s. Start state yym_head is that of r, and
 * the next that of s read backwards. Returns -1 if memory runs out. */
static YYM_COLD int yym_find_cut(yy_state_type **yym_states, int *yym_size, int yym_head,
                                 const char *yym_p, int yym_length MINLEX_AND_SCANNER)
{
    size_t yym_tail = yym_tables.yym_start[yym_head + 1];

    if (!yym_trace(yym_states, yym_size, yym_tables.yym_start[yym_head], yym_p,
                   yym_length MINLEX_AND_SELF))
        return -1;
    for (; yym_length > 0; yym_length--) {
        if (YYM_ACCEPT(yym_tail) && YYM_ACCEPT((size_t) (*yym_states)[yym_length]))
            break;
        yym_tail = YYM_STEP_AT(yym_tail, yym_p + yym_length - 1);
    }
    return yym_length;
}

#define YYM_FIND_CUT(yym_head)                                                                     \
    yym_find_cut(&YYM_G(yym_marks), &YYM_G(yym_marks_size), yym_head, yy_bp,                       \
                 yym_length MINLEX_AND_SELF)
#endif

/* Makes room for the states along yym_length bytes, and after them for the bytes. */
static YYM_COLD int yym_grow_trace(yy_state_type **yym_states, int *yym_size,
                                   int yym_length MINLEX_AND_SCANNER)
{
    const int yym_grown = yym_length < YYM_INT_MAX / 4 ? 2 * yym_length + 64 : yym_length + 1;
    const size_t yym_each = sizeof **yym_states + 1;

    if (*yym_states)
        yyfree(*yym_states MINLEX_AND_SELF);
    *yym_states = (size_t) yym_grown > (size_t) -1 / yym_each
                      ? NULL
                      : (yy_state_type *) yyalloc(yym_each * (size_t) yym_grown MINLEX_AND_SELF);
    *yym_size = *yym_states ? yym_grown : 0;
    return *yym_states != NULL;
}

/* Notes the state before the first byte and after each. */
static void yym_trace(yy_state_type *yym_states, size_t yym_state, const char *yym_p,
                      int yym_length)
{
    int yym_i;

    yym_states[0] = (yy_state_type) yym_state;
    for (yym_i = 0; yym_i < yym_length; yym_i++) {
        yym_state = YYM_STEP_AT(yym_state, yym_p + yym_i);
        yym_states[yym_i + 1] = (yy_state_type) yym_state;
    }
}

/* Gives back all but the first yym_count bytes of the token. */
MINLEX_STATIC int MINLEX_METHOD yym_less(int yym_count MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    char *yym_cursor = YYM_G(yy_c_buf_p);
    int yym_offset = yym_count = yym_count < 0 ? 0 : yym_count;

    if (!YY_CURRENT_BUFFER)
        return 0;
    *yym_cursor = YYM_G(yy_hold_char);
#if MINLEX_ARRAY && MINLEX_YYMORE
    yym_offset += YYM_G(yy_more_len) - YYM_G(yy_more_offset);
    yym_offset = yym_offset < 0 ? 0 : yym_offset;
    if (yym_count < YYM_G(yy_more_offset)) {
        YYM_G(yy_more_offset) = yym_count;
        YYM_G(yy_more_len) = yym_offset;
    }
#endif
    if (YYM_G(yym_taken) && yym_cursor - YYM_G(yym_token) - YYM_G(yym_taken) >= yym_offset) {
        /* What input() took stays taken: the token moves up to join the text after it. */
        memmove(YYM_G(yym_token) + YYM_G(yym_taken), YYM_G(yym_token),
                (size_t) (yym_cursor - YYM_G(yym_token) - YYM_G(yym_taken)));
        YYM_G(yym_token) += YYM_G(yym_taken);
    }
    YYM_G(yym_taken) = 0;

    if (yym_offset > YYM_G(yym_end) - YYM_G(yym_token)) {
        yym_count -= yym_offset - (int) (YYM_G(yym_end) - YYM_G(yym_token));
        yym_offset = (int) (YYM_G(yym_end) - YYM_G(yym_token));
    }
    YYM_G(yy_c_buf_p) = YYM_G(yym_token) + yym_offset;
#if MINLEX_YYLINENO
    YYM_ADD_LINES(yym_count_lines(yym_cursor, YYM_G(yy_c_buf_p)) -
                  yym_count_lines(YYM_G(yy_c_buf_p), yym_cursor));
#endif
    YYM_G(yy_hold_char) = *YYM_G(yy_c_buf_p);
    *YYM_G(yy_c_buf_p) = '\0';
#if MINLEX_ARRAY
    yym_count = yym_count < YYLMAX ? yym_count : YYLMAX - 1;
    yytext[yym_count] = '\0';
#else
    yytext = YYM_G(yym_token);
#endif
#if MINLEX_PUSH
    YYM_G(yym_paused_length) = 0;
#endif
    return yyleng = yym_count;
}
#if MINLEX_KEEP_unput

#ifndef YY_NO_UNPUT
MINLEX_STATIC void MINLEX_METHOD yyunput(int yym_c, char *yym_text MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    YY_BUFFER_STATE yym_buffer;

    (void) yym_text;
    if (!YYM_HAS_BUFFER())
        return;
    yym_buffer = YY_CURRENT_BUFFER_LVALUE;
    /* Room in proportion to the text that has to move keeps the cost of each byte constant. */
    if (YYM_G(yy_c_buf_p) == yym_buffer->yy_ch_buf)
        YYM_RELOCATE((size_t) yym_buffer->yy_n_chars / 2 + 64, 0, return );

    *YYM_G(yy_c_buf_p)-- = YYM_G(yy_hold_char);
    YYM_G(yy_hold_char) = (char) yym_c;
    if (YYM_G(yym_taken)) /* input() left a NUL there, which may be the one that ends yytext */
        YYM_G(yym_taken)--;
    else
        *YYM_G(yy_c_buf_p) = (char) yym_c;
#if MINLEX_YYLINENO
    if (yym_c == '\n')
        YYM_ADD_LINES(-1);
#endif
#if MINLEX_PUSH
    YYM_G(yym_paused_length) = 0;
#endif
}
#endif
#endif
#if MINLEX_KEEP_input

#ifndef YY_NO_INPUT
MINLEX_STATIC int MINLEX_METHOD MINLEX_INPUT(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    int yym_c;

    for (;;) {
        if (!YYM_HAS_BUFFER())
            return 0;
        if (YYM_G(yy_c_buf_p) < YYM_G(yym_end))
            break;
        /* Of a long stretch that was taken, only the NUL that ends yytext need stay. */
        if (YYM_G(yym_taken) > 0x10000 && YY_CURRENT_BUFFER_LVALUE->yy_fill_buffer) {
            YY_BUFFER_STATE yym_buffer = YY_CURRENT_BUFFER_LVALUE;
            yym_set_length(yym_buffer, yym_buffer->yy_n_chars - (YYM_G(yym_taken) - 1));
            YYM_G(yy_c_buf_p) = YYM_LOAD_LENGTH(yym_buffer);
            if (YYM_G(yym_token) > YYM_G(yym_end))
                YYM_SET_TOKEN(YYM_G(yym_end));
            YYM_G(yym_taken) = 1;
            yym_buffer->yym_doomed_count = 0;
        }
        yym_c = yy_get_next_buffer(MINLEX_SELF);
        if (yym_c < 0 || (yym_c == 0 && YYM_WRAP_UP()))
            return 0;
    }

    yym_c = (YY_CHAR) YYM_G(yy_hold_char);
#if MINLEX_DOOMED
    if (YY_CURRENT_BUFFER_LVALUE->yym_doomed_count) {
        *YYM_G(yy_c_buf_p) = YYM_G(yy_hold_char);
        if (YYM_G(yy_c_buf_p) - YY_CURRENT_BUFFER_LVALUE->yy_ch_buf ==
            YY_CURRENT_BUFFER_LVALUE->yym_doomed_at)
            yym_move_doomed(YY_CURRENT_BUFFER_LVALUE, YYM_G(yy_c_buf_p) + 1);
    }
#endif
    *YYM_G(yy_c_buf_p)++ = '\0';
    YYM_G(yy_hold_char) = *YYM_G(yy_c_buf_p);
    YYM_G(yym_taken)++;
    YYM_G(yym_ready) = 0;
#if MINLEX_LINE_STARTS
    YY_AT_BOL() = yym_c == '\n';
#endif
#if MINLEX_YYLINENO
    if (yym_c == '\n') {
        YYM_ADD_LINES(1);
#if MINLEX_REENTRANT
        yycolumn = 0;
#endif
    }
#endif
    return yym_c;
}
#endif
#endif

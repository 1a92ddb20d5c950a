/* Gives back all but the first yy_count bytes of the token. */
MINLEX_STATIC int MINLEX_METHOD yy_less(int yy_count MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    char *yy_cursor = YY_G(yy_c_buf_p);
    int yy_offset = yy_count = yy_count < 0 ? 0 : yy_count;

    if (!YY_CURRENT_BUFFER)
        return 0;
    *yy_cursor = YY_G(yy_hold_char);
    if (YY_G(yy_taken) && yy_cursor - yytext_ptr >= YY_G(yy_taken)) {
        /* What input() took stays taken: the token moves up to join the text after it. */
        memmove(yytext_ptr + YY_G(yy_taken), yytext_ptr,
                (size_t) (yy_cursor - yytext_ptr - YY_G(yy_taken)));
        yytext_ptr += YY_G(yy_taken);
    }
    YY_G(yy_taken) = 0;

#if MINLEX_ARRAY && MINLEX_YYMORE
    yy_offset += YY_G(yy_more_len) - YY_G(yy_more_offset);
    yy_offset = yy_offset < 0 ? 0 : yy_offset;
    if (yy_count < YY_G(yy_more_offset)) {
        YY_G(yy_more_offset) = yy_count;
        YY_G(yy_more_len) = yy_offset;
    }
#endif
    if (yy_offset > YY_G(yy_end) - yytext_ptr) {
        yy_count -= yy_offset - (int) (YY_G(yy_end) - yytext_ptr);
        yy_offset = (int) (YY_G(yy_end) - yytext_ptr);
    }
    YY_G(yy_c_buf_p) = yytext_ptr + yy_offset;
#if MINLEX_YYLINENO
    YY_ADD_LINES(yy_count_lines(yy_cursor, YY_G(yy_c_buf_p)) -
                 yy_count_lines(YY_G(yy_c_buf_p), yy_cursor));
#endif
    YY_G(yy_hold_char) = *YY_G(yy_c_buf_p);
    *YY_G(yy_c_buf_p) = '\0';
#if MINLEX_ARRAY
    yy_count = yy_count < YYLMAX ? yy_count : YYLMAX - 1;
    yytext[yy_count] = '\0';
#endif
#if MINLEX_PUSH
    YY_G(yy_paused_length) = 0;
#endif
    return yyleng = yy_count;
}
#if MINLEX_KEEP_unput

#ifndef YY_NO_UNPUT
MINLEX_STATIC void MINLEX_METHOD yyunput(int yy_c, char *yy_text MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    YY_BUFFER_STATE yy_buffer;

    (void) yy_text;
    if (!YY_HAS_BUFFER())
        return;
    yy_buffer = YY_CURRENT_BUFFER_LVALUE;
    /* Room in proportion to the text that has to move keeps the cost of each byte constant. */
    if (YY_G(yy_c_buf_p) == yy_buffer->yy_ch_buf)
        YY_RELOCATE((size_t) yy_buffer->yy_n_chars / 2 + 64, 0, return );

    *YY_G(yy_c_buf_p)-- = YY_G(yy_hold_char);
    YY_G(yy_hold_char) = (char) yy_c;
    if (YY_G(yy_taken)) /* input() left a NUL there, which may be the one that ends yytext */
        YY_G(yy_taken)--;
    else
        *YY_G(yy_c_buf_p) = (char) yy_c;
#if MINLEX_YYLINENO
    if (yy_c == '\n')
        YY_ADD_LINES(-1);
#endif
#if MINLEX_PUSH
    YY_G(yy_paused_length) = 0;
#endif
}
#endif
#endif
#if MINLEX_KEEP_input

#ifndef YY_NO_INPUT
MINLEX_STATIC int MINLEX_METHOD MINLEX_INPUT(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    int yy_c;

    for (;;) {
        if (!YY_HAS_BUFFER())
            return 0;
        if (YY_G(yy_c_buf_p) < YY_G(yy_end))
            break;
        /* Of a long stretch that was taken, only the NUL that ends yytext need stay. */
        if (YY_G(yy_taken) > 0x10000 && YY_CURRENT_BUFFER_LVALUE->yy_fill_buffer) {
            YY_BUFFER_STATE yy_buffer = YY_CURRENT_BUFFER_LVALUE;
            yy_set_length(yy_buffer, yy_buffer->yy_n_chars - (YY_G(yy_taken) - 1));
            YY_G(yy_c_buf_p) = YY_LOAD_LENGTH(yy_buffer);
            yytext_ptr = yytext_ptr < YY_G(yy_end) ? yytext_ptr : YY_G(yy_end);
            YY_G(yy_taken) = 1;
            yy_buffer->yy_doomed_count = 0;
        }
        yy_c = yy_get_next_buffer(MINLEX_SELF);
        if (yy_c < 0 || (yy_c == 0 && YY_WRAP_UP()))
            return 0;
    }

    yy_c = (YY_CHAR) YY_G(yy_hold_char);
#if MINLEX_DOOMED
    if (YY_CURRENT_BUFFER_LVALUE->yy_doomed_count) {
        *YY_G(yy_c_buf_p) = YY_G(yy_hold_char);
        if (YY_G(yy_c_buf_p) - YY_CURRENT_BUFFER_LVALUE->yy_ch_buf ==
            YY_CURRENT_BUFFER_LVALUE->yy_doomed_at)
            yy_move_doomed(YY_CURRENT_BUFFER_LVALUE, YY_G(yy_c_buf_p) + 1);
    }
#endif
    *YY_G(yy_c_buf_p)++ = '\0';
    YY_G(yy_hold_char) = *YY_G(yy_c_buf_p);
    YY_G(yy_taken)++;
    YY_G(yy_ready) = 0;
#if MINLEX_LINE_STARTS
    YY_AT_BOL() = yy_c == '\n';
#endif
#if MINLEX_YYLINENO
    if (yy_c == '\n') {
        YY_ADD_LINES(1);
#if MINLEX_REENTRANT
        yycolumn = 0;
#endif
    }
#endif
    return yy_c;
}
#endif
#endif

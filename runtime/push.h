/* The buffer that is fed, made if need be; NULL once its input has ended. */
static YY_BUFFER_STATE yy_open_feed(yyscan_t yyscanner)
{
    MINLEX_GUTS;

#if MINLEX_NO_EXIT
    if (YY_G(yy_error))
        return NULL;
#endif
    if (!YY_CURRENT_BUFFER && !YY_G(yy_fed))
        yyrestart(NULL, yyscanner);
    if (!YY_G(yy_fed) || YY_G(yy_fed)->yy_buffer_status == YY_BUFFER_EOF_PENDING)
        return NULL;
    return YY_G(yy_fed);
}

int yyfeed(const char *yy_bytes, size_t yy_length, yyscan_t yyscanner)
{
    MINLEX_GUTS;
    YY_BUFFER_STATE yy_buffer = yy_open_feed(yyscanner);
    char *yy_tail;

    if (!yy_buffer)
        return -1;
    if (yy_length > (size_t) (yy_buffer->yy_buf_size - yy_buffer->yy_n_chars) ||
        !yy_buffer->yy_is_our_buffer) {
        /* Spare room in proportion to the text that has to move keeps the cost of each byte
         * constant. While an action has another buffer current, this one has no token. */
        const int yy_is_current = yy_buffer == YY_CURRENT_BUFFER;
        const char *yy_kept = yy_is_current ? yytext_ptr : yy_buffer->yy_buf_pos;
        const size_t yy_spare =
            (size_t) (yy_buffer->yy_ch_buf + yy_buffer->yy_n_chars - yy_kept) / 2;
        const size_t yy_back = yy_length > YY_MAX_BUFFER ? yy_length : yy_length + yy_spare;

        yy_tail = yy_buffer->yy_buf_pos;
        if (yy_is_current) {
            YY_RELOCATE(0, yy_back, return -1);
        } else if (yy_relocate(yy_buffer, &yy_tail, &yy_buffer->yy_buf_pos, 0, yy_back,
                               yyscanner)) {
            YY_FAIL(NO_MEMORY);
            return -1;
        }
    }

    yy_tail = yy_buffer->yy_ch_buf + yy_buffer->yy_n_chars;
    if (yy_length)
        memcpy(yy_tail, yy_bytes, yy_length);
    yy_set_length(yy_buffer, yy_buffer->yy_n_chars + (int) yy_length);
    if (yy_buffer == YY_CURRENT_BUFFER) {
        YY_LOAD_LENGTH(yy_buffer);
        if (YY_G(yy_c_buf_p) == yy_tail) { /* the last token's yytext ends here */
            YY_G(yy_hold_char) = *yy_tail;
            *yy_tail = '\0';
        }
    }
    return 0;
}

int yyfeed_end(yyscan_t yyscanner)
{
    YY_BUFFER_STATE yy_buffer = yy_open_feed(yyscanner);

    if (!yy_buffer)
        return -1;
    yy_buffer->yy_buffer_status = YY_BUFFER_EOF_PENDING;
    return 0;
}

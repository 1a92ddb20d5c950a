/* The buffer that is fed, made if need be; NULL once its input has ended. */
static YY_BUFFER_STATE yym_open_feed(yyscan_t yyscanner)
{
    MINLEX_GUTS;

#if MINLEX_NO_EXIT
    if (YYM_G(yym_error))
        return NULL;
#endif
    if (!YY_CURRENT_BUFFER && !YYM_G(yym_fed))
        yyrestart(NULL, yyscanner);
    if (!YYM_G(yym_fed) || YYM_G(yym_fed)->yy_buffer_status == YY_BUFFER_EOF_PENDING)
        return NULL;
    return YYM_G(yym_fed);
}

int yyfeed(const char *yym_bytes, size_t yym_length, yyscan_t yyscanner)
{
    MINLEX_GUTS;
    YY_BUFFER_STATE yym_buffer = yym_open_feed(yyscanner);
    char *yym_tail;

    if (!yym_buffer)
        return -1;
    if (yym_length > (size_t) (yym_buffer->yy_buf_size - yym_buffer->yy_n_chars) ||
        !yym_buffer->yy_is_our_buffer) {
        /* Spare room in proportion to the text that has to move keeps the cost of each byte
         * constant. While an action has another buffer current, this one has no token. */
        const int yym_is_current = yym_buffer == YY_CURRENT_BUFFER;
        const char *yym_kept = yym_is_current ? YYM_G(yym_token) : yym_buffer->yy_buf_pos;
        const size_t yym_spare =
            (size_t) (yym_buffer->yy_ch_buf + yym_buffer->yy_n_chars - yym_kept) / 2;
        const size_t yym_back = yym_length > YYM_MAX_BUFFER ? yym_length : yym_length + yym_spare;

        yym_tail = yym_buffer->yy_buf_pos;
        if (yym_is_current) {
            YYM_RELOCATE(0, yym_back, return -1);
        } else if (yym_relocate(yym_buffer, &yym_tail, &yym_buffer->yy_buf_pos, 0, yym_back,
                                yyscanner)) {
            YYM_FAIL(NO_MEMORY);
            return -1;
        }
    }

    yym_tail = yym_buffer->yy_ch_buf + yym_buffer->yy_n_chars;
    if (yym_length)
        memcpy(yym_tail, yym_bytes, yym_length);
    yym_set_length(yym_buffer, yym_buffer->yy_n_chars + (int) yym_length);
    if (yym_buffer == YY_CURRENT_BUFFER) {
        YYM_LOAD_LENGTH(yym_buffer);
        if (YYM_G(yy_c_buf_p) == yym_tail) { /* the last token's yytext ends here */
            YYM_G(yy_hold_char) = *yym_tail;
            *yym_tail = '\0';
        }
    }
    return 0;
}

int yyfeed_end(yyscan_t yyscanner)
{
    YY_BUFFER_STATE yym_buffer = yym_open_feed(yyscanner);

    if (!yym_buffer)
        return -1;
    yym_buffer->yy_buffer_status = YY_BUFFER_EOF_PENDING;
    return 0;
}

/* What follows is off the usual path. */
{
#if MINLEX_DOOMED || MINLEX_PUSH
yy_begin_warily:
#if MINLEX_PUSH
    if (YY_G(yy_paused_length) && YY_G(yy_paused_start) == yy_state) {
        yy_state = YY_G(yy_paused_state);
        yy_cp += YY_G(yy_paused_length);
        YY_G(yy_paused_length) = 0;
        goto yy_resume;
    }
    YY_G(yy_paused_length) = 0;
#endif
#if MINLEX_DOOMED
    {
        YY_BUFFER_STATE yy_buffer = YY_CURRENT_BUFFER_LVALUE;
        size_t yy_last = yy_state;
        char *yy_stop = yy_cp;
        int yy_stopped;

        if (yy_bp - yy_buffer->yy_ch_buf > yy_buffer->yy_doomed_at)
            yy_buffer->yy_doomed_count = 0;
        if (!yy_buffer->yy_doomed_count)
            goto yy_resume;
        YY_G(yy_ready) = 0;
        yy_stopped = yy_run_warily(yy_buffer, &yy_last, &yy_stop);
        yy_state = yy_last;
        yy_cp = yy_stop;
#if MINLEX_MAX_TOKEN
        if (yy_cp - yy_bp > YY_MAX_TOKEN - YY_MORE_ADJ)
            goto yy_too_long;
#endif
        if (yy_stopped)
            goto yy_settle;
    }
#else
    goto yy_resume;
#endif
#endif

yy_stalled: /* at a NUL, at the end of the buffer, or in a state that does not accept */
#if MINLEX_DEBUG
    if (yy_flex_debug && !*yy_cp)
        YY_DEBUG_NOTE("--(end of buffer or a NUL)\n");
#endif
    if (yy_cp < YY_G(yy_end)) {
        const size_t yy_next = *yy_cp ? 0 : yy_step(yy_state, YY_NUL_CLASS);
        if (yy_next) {
            yy_state = yy_next;
            yy_cp++;
            if (yy_can_move(yy_state))
                goto yy_resume;
#if MINLEX_MAX_TOKEN
            if (yy_cp - yy_bp > YY_MAX_TOKEN - YY_MORE_ADJ)
                goto yy_too_long;
#endif
        }
    } else if (yy_can_move(yy_state)) { /* otherwise the token is certain, and a read might block */
        const int yy_length = (int) (yy_cp - yy_bp);
        int yy_count;

        yytext_ptr = yy_bp - YY_MORE_ADJ;
        YY_G(yy_c_buf_p) = yy_bp;
        YY_G(yy_hold_char) = *yy_bp;
#if MINLEX_PUSH
        if (YY_CURRENT_BUFFER_LVALUE == YY_G(yy_fed) &&
            YY_G(yy_fed)->yy_buffer_status != YY_BUFFER_EOF_PENDING) {
            YY_G(yy_paused_start) = YY_START_STATE;
            YY_G(yy_paused_state) = yy_state;
            YY_G(yy_paused_length) = yy_length;
#if MINLEX_YYMORE
            YY_G(yy_more_flag) = YY_G(yy_more_len) > 0;
#if MINLEX_ARRAY
            yyleng = YY_G(yy_more_offset);
#endif
#endif
            YY_G(yy_ready) = 0;
            return YY_NEED_INPUT;
        }
#endif
        yy_count = yy_get_next_buffer(MINLEX_SELF);
        if (yy_count < 0)
            goto yy_give_up;
        yy_bp = YY_G(yy_c_buf_p);
        yy_cp = yy_bp + yy_length;
        if (yy_count > 0)
            goto yy_resume;
        if (yy_length == 0)
            goto yy_end_of_input;
    }

#if MINLEX_DOOMED
yy_settle :
#endif
{
    char *yy_match_end = yy_cp;
    if (!YY_ACCEPT(yy_state)) {
#if MINLEX_DEBUG
        if (yy_flex_debug)
            YY_DEBUG_NOTE("--scanner backing up\n");
#endif
        yy_state = yy_back_up(YY_START_STATE, yy_bp, &yy_match_end);
    }
#if MINLEX_DOOMED
    if (YY_CURRENT_BUFFER_LVALUE->yy_doomed_count)
        yy_move_doomed(YY_CURRENT_BUFFER_LVALUE, yy_match_end);
    if (yy_cp - yy_match_end > YY_LONG_LOOK_AHEAD) {
        if (!yy_doom(YY_CURRENT_BUFFER_LVALUE, yy_state, yy_match_end MINLEX_AND_SELF))
            goto yy_out_of_memory;
        YY_G(yy_ready) = 0;
        yy_wary = 1;
    }
#endif
    yy_cp = yy_match_end;
}
    yy_case = YY_ACCEPT(yy_state);
    goto yy_matched;
#if MINLEX_REJECT

    goto yy_reject; /* so that the label is used whatever the actions say */
yy_reject:
#if MINLEX_YYMORE && MINLEX_ARRAY
    yyless(YY_G(yy_more_offset));
#else
    yyless(YY_MORE_ADJ);
#endif
    yy_bp = YY_G(yy_c_buf_p);
    *yy_bp = YY_G(yy_hold_char);
    if (yy_tables.yy_choices[yy_choice + 1])
        yy_choice++;
    else
        while (yy_reach > 1 && (yy_choice = YY_ACCEPT((size_t) YY_G(yy_path)[--yy_reach])) == 0)
            continue;
    yy_cp = YY_G(yy_end) - yy_bp < yy_reach ? YY_G(yy_end) : yy_bp + yy_reach;
    goto yy_chosen;
#endif
#if MINLEX_MAX_TOKEN || MINLEX_ARRAY

yy_too_long:
    YY_FAIL(TOKEN_TOO_LONG);
    goto yy_give_up;
#endif
#if MINLEX_DOOMED || MINLEX_REJECT || MINLEX_CUT_SEARCH

yy_out_of_memory:
    YY_FAIL(NO_MEMORY);
    goto yy_give_up;
#endif

yy_resume:
    yy_byte = YY_BYTE_AT(yy_cp);
    goto yy_scan;

yy_end_of_input:
    if (!YY_WRAP_UP())
        continue;
/* As in flex, the NUL that ends the buffer counts. */
#if MINLEX_ARRAY && MINLEX_YYMORE
    yyleng = YY_G(yy_more_offset) + 1;
#else
    yyleng = YY_MORE_ADJ + 1;
#endif
#if MINLEX_ARRAY
    yytext[yyleng - 1] = '\0';
#endif
#if MINLEX_DEBUG
    if (yy_flex_debug)
        YY_DEBUG_EOF(YY_START);
#endif
#if MINLEX_NO_EXIT
    yy_case = (size_t) YY_STATE_EOF(YY_START);
    goto yy_dispatch;

yy_give_up:
    return YY_SCAN_ERROR;
#else
yy_give_up: /* YY_FATAL_ERROR has returned */
    yy_case = (size_t) YY_STATE_EOF(YY_START);
    goto yy_dispatch;
#endif
}

/* What follows is off the usual path. */
{
#if MINLEX_DOOMED || MINLEX_PUSH
yym_begin_warily:
#if MINLEX_PUSH
    if (YYM_G(yym_paused_length) && YYM_G(yym_paused_start) == yym_state) {
        yym_state = YYM_G(yym_paused_state);
        yy_cp += YYM_G(yym_paused_length);
        YYM_G(yym_paused_length) = 0;
        goto yym_resume;
    }
    YYM_G(yym_paused_length) = 0;
#endif
#if MINLEX_DOOMED
    {
        YY_BUFFER_STATE yym_buffer = YY_CURRENT_BUFFER_LVALUE;
        size_t yym_last = yym_state;
        char *yym_stop = yy_cp;
        int yym_stopped;

        if (yy_bp - yym_buffer->yy_ch_buf > yym_buffer->yym_doomed_at)
            yym_buffer->yym_doomed_count = 0;
        if (!yym_buffer->yym_doomed_count)
            goto yym_resume;
        YYM_G(yym_ready) = 0;
        yym_stopped = yym_run_warily(yym_buffer, &yym_last, &yym_stop);
        yym_state = yym_last;
        yy_cp = yym_stop;
#if MINLEX_MAX_TOKEN
        if (yy_cp - yy_bp > YYM_MAX_TOKEN - YY_MORE_ADJ)
            goto yym_too_long;
#endif
        if (yym_stopped)
            goto yym_settle;
    }
#else
    goto yym_resume;
#endif
#endif

yym_stalled: /* at a NUL, at the end of the buffer, or in a state that does not accept */
#if MINLEX_DEBUG
    if (yy_flex_debug && !*yy_cp)
        YYM_DEBUG_NOTE("--(end of buffer or a NUL)\n");
#endif
    if (yy_cp < YYM_G(yym_end)) {
        const size_t yym_next = *yy_cp ? 0 : yym_step(yym_state, YYM_NUL_CLASS);
        if (yym_next) {
            yym_state = yym_next;
            yy_cp++;
            if (yym_can_move(yym_state))
                goto yym_resume;
#if MINLEX_MAX_TOKEN
            if (yy_cp - yy_bp > YYM_MAX_TOKEN - YY_MORE_ADJ)
                goto yym_too_long;
#endif
        }
    } else if (yym_can_move(
                   yym_state)) { /* otherwise the token is certain, and a read might block */
        const int yym_length = (int) (yy_cp - yy_bp);
        int yym_count;

        YYM_SET_TOKEN(yy_bp - YY_MORE_ADJ);
        YYM_G(yy_c_buf_p) = yy_bp;
        YYM_G(yy_hold_char) = *yy_bp;
#if MINLEX_PUSH
        if (YY_CURRENT_BUFFER_LVALUE == YYM_G(yym_fed) &&
            YYM_G(yym_fed)->yy_buffer_status != YY_BUFFER_EOF_PENDING) {
            YYM_G(yym_paused_start) = YYM_START_STATE;
            YYM_G(yym_paused_state) = yym_state;
            YYM_G(yym_paused_length) = yym_length;
#if MINLEX_YYMORE
            YYM_G(yy_more_flag) = YYM_G(yy_more_len) > 0;
#if MINLEX_ARRAY
            yyleng = YYM_G(yy_more_offset);
#endif
#endif
            YYM_G(yym_ready) = 0;
            return YY_NEED_INPUT;
        }
#endif
        yym_count = yy_get_next_buffer(MINLEX_SELF);
        if (yym_count < 0)
            goto yym_give_up;
        yy_bp = YYM_G(yy_c_buf_p);
        yy_cp = yy_bp + yym_length;
        if (yym_count > 0)
            goto yym_resume;
        if (yym_length == 0)
            goto yym_end_of_input;
    }

#if MINLEX_DOOMED
yym_settle :
#endif
{
    char *yym_match_end = yy_cp;
    if (!YYM_ACCEPT(yym_state)) {
#if MINLEX_DEBUG
        if (yy_flex_debug)
            YYM_DEBUG_NOTE("--scanner backing up\n");
#endif
        yym_state = yym_back_up(YYM_START_STATE, yy_bp, &yym_match_end);
    }
#if MINLEX_DOOMED
    if (YY_CURRENT_BUFFER_LVALUE->yym_doomed_count)
        yym_move_doomed(YY_CURRENT_BUFFER_LVALUE, yym_match_end);
    if (yy_cp - yym_match_end > YYM_LONG_LOOK_AHEAD) {
        if (!yym_doom(YY_CURRENT_BUFFER_LVALUE, yym_state, yym_match_end MINLEX_AND_SELF))
            goto yym_out_of_memory;
        YYM_G(yym_ready) = 0;
        yym_wary = 1;
    }
#endif
    yy_cp = yym_match_end;
}
    yym_case = YYM_ACCEPT(yym_state);
    goto yym_matched;
#if MINLEX_REJECT

    goto yym_reject; /* so that the label is used whatever the actions say */
yym_reject:
#if MINLEX_YYMORE && MINLEX_ARRAY
    yyless(YYM_G(yy_more_offset));
#else
    yyless(YY_MORE_ADJ);
#endif
    yy_bp = YYM_G(yy_c_buf_p);
    *yy_bp = YYM_G(yy_hold_char);
    if (yym_tables.yym_choices[yym_choice + 1])
        yym_choice++;
    else
        while (yym_reach > 1 &&
               (yym_choice = YYM_ACCEPT((size_t) YYM_G(yym_path)[--yym_reach])) == 0)
            continue;
    yy_cp = YYM_G(yym_end) - yy_bp < yym_reach ? YYM_G(yym_end) : yy_bp + yym_reach;
    goto yym_chosen;
#endif
#if MINLEX_MAX_TOKEN || MINLEX_ARRAY

yym_too_long:
    YYM_FAIL(TOKEN_TOO_LONG);
    goto yym_give_up;
#endif
#if MINLEX_DOOMED || MINLEX_REJECT || MINLEX_CUT_SEARCH

yym_out_of_memory:
    YYM_FAIL(NO_MEMORY);
    goto yym_give_up;
#endif

yym_resume:
    yym_byte = YYM_BYTE_AT(yy_cp);
    goto yym_scan;

yym_end_of_input:
    if (!YYM_WRAP_UP())
        continue;
/* As in flex, the NUL that ends the buffer counts. */
#if MINLEX_ARRAY && MINLEX_YYMORE
    yyleng = YYM_G(yy_more_offset) + 1;
#else
    yyleng = YY_MORE_ADJ + 1;
#endif
#if MINLEX_ARRAY
    yytext[yyleng - 1] = '\0';
#endif
#if MINLEX_DEBUG
    if (yy_flex_debug)
        YYM_DEBUG_EOF(YY_START);
#endif
#if MINLEX_NO_EXIT
    yym_case = (size_t) YY_STATE_EOF(YY_START);
    goto yym_dispatch;

yym_give_up:
    return YY_SCAN_ERROR;
#else
yym_give_up: /* YY_FATAL_ERROR has returned */
    yym_case = (size_t) YY_STATE_EOF(YY_START);
    goto yym_dispatch;
#endif
}

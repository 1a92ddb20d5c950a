/* Find the next match. */
{
    yy_wary = !YY_G(yy_ready);
    if (YY_RARELY(yy_wary)) {
#if MINLEX_NO_EXIT
        if (YY_G(yy_error))
            return YY_SCAN_ERROR;
#endif
        if (!YY_HAS_BUFFER())
            goto yy_give_up;
        YY_G(yy_taken) = 0;
        YY_G(yy_ready) = 1;
    }
    yy_cp = YY_G(yy_c_buf_p);
    yy_byte = (YY_CHAR) YY_G(yy_hold_char);
    *yy_cp = (char) yy_byte;
#if MINLEX_YYMORE
    YY_G(yy_more_len) = YY_G(yy_more_flag) && yy_cp > yytext_ptr ? (int) (yy_cp - yytext_ptr) : 0;
#if MINLEX_ARRAY
    YY_G(yy_more_offset) = YY_G(yy_more_flag) ? yyleng : 0;
#endif
    YY_G(yy_more_flag) = 0;
#endif
    yy_bp = yy_cp;
    yy_state = YY_START_STATE;
#if MINLEX_DOOMED || MINLEX_PUSH
    if (YY_RARELY(yy_wary))
        goto yy_begin_warily;
#endif

yy_scan:
    yy_state = yy_run(yy_state, yy_byte, &yy_cp, YY_G(yy_end));
#if MINLEX_MAX_TOKEN
    if (YY_RARELY(yy_cp - yy_bp > YY_MAX_TOKEN - YY_MORE_ADJ))
        goto yy_too_long;
#endif
    yy_case = YY_ACCEPT(yy_state);
    if (YY_RARELY(!*yy_cp || !yy_case))
        goto yy_stalled;

yy_matched:;
#if MINLEX_REJECT
    yy_choice = yy_case;
    yy_reach = (int) (yy_cp - yy_bp);
    if (!yy_trace(&YY_G(yy_path), &YY_G(yy_path_size), YY_START_STATE, yy_bp,
                  yy_reach MINLEX_AND_SELF))
        goto yy_out_of_memory;
yy_chosen:
    yy_case = yy_tables.yy_choices[yy_choice];
#endif
#if MINLEX_CUTS
    if (yy_case >= YY_FIRST_CUT) {
        int yy_length = (int) (yy_cp - yy_bp);
        switch (yy_case) {
#include "slot/cuts"
        }
#if MINLEX_CUT_SEARCH
        if (yy_length < 0)
            goto yy_out_of_memory;
#endif
        yy_cp = yy_bp + yy_length;
    }
#endif
}

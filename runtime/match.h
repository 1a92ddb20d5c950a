/* Find the next match. */
{
    yym_wary = !YYM_G(yym_ready);
    if (YYM_RARELY(yym_wary)) {
#if MINLEX_NO_EXIT
        if (YYM_G(yym_error))
            return YY_SCAN_ERROR;
#endif
        if (!YYM_HAS_BUFFER())
            goto yym_give_up;
        YYM_G(yym_taken) = 0;
        YYM_G(yym_ready) = 1;
    }
    yy_cp = YYM_G(yy_c_buf_p);
    yym_byte = (YY_CHAR) YYM_G(yy_hold_char);
    *yy_cp = (char) yym_byte;
#if MINLEX_YYMORE
#if !MINLEX_ARRAY
    if (YYM_G(yy_more_flag) && yytext > YYM_G(yym_token) && yytext <= yy_cp)
        YYM_G(yym_token) = yytext;
#endif
    YYM_G(yy_more_len) =
        YYM_G(yy_more_flag) && yy_cp > YYM_G(yym_token) ? (int) (yy_cp - YYM_G(yym_token)) : 0;
#if MINLEX_ARRAY
    YYM_G(yy_more_offset) = YYM_G(yy_more_flag) ? yyleng : 0;
#endif
    YYM_G(yy_more_flag) = 0;
#endif
    yy_bp = yy_cp;
    yym_state = YYM_START_STATE;
#if MINLEX_DOOMED || MINLEX_PUSH
    if (YYM_RARELY(yym_wary))
        goto yym_begin_warily;
#endif

yym_scan:
    yym_state = yym_run(yym_state, yym_byte, &yy_cp, YYM_G(yym_end));
#if MINLEX_MAX_TOKEN
    if (YYM_RARELY(yy_cp - yy_bp > YYM_MAX_TOKEN - YY_MORE_ADJ))
        goto yym_too_long;
#endif
    yym_case = YYM_ACCEPT(yym_state);
    if (YYM_RARELY(!*yy_cp || !yym_case))
        goto yym_stalled;

yym_matched:;
#if MINLEX_REJECT
    yym_choice = yym_case;
    yym_reach = (int) (yy_cp - yy_bp);
    if (!yym_trace(&YYM_G(yym_path), &YYM_G(yym_path_size), YYM_START_STATE, yy_bp,
                   yym_reach MINLEX_AND_SELF))
        goto yym_out_of_memory;
yym_chosen:
    yym_case = yym_tables.yym_choices[yym_choice];
#endif
#if MINLEX_CUTS
    if (yym_case >= YYM_FIRST_CUT) {
        int yym_length = (int) (yy_cp - yy_bp);
        switch (yym_case) {
#include "slot/cuts"
        }
#if MINLEX_CUT_SEARCH
        if (yym_length < 0)
            goto yym_out_of_memory;
#endif
        yy_cp = yy_bp + yym_length;
    }
#endif
}

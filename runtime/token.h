/* Make it the token. */
{
#if MINLEX_YYLINENO
    if (yym_tables.yym_has_newline[yym_case])
        YYM_PASS_LINES(yy_bp, yy_cp);
#endif
#if MINLEX_LINE_STARTS
    if (yy_cp > yy_bp - YY_MORE_ADJ)
        YY_AT_BOL() = yy_cp[-1] == '\n';
#endif
#if MINLEX_SKIPS
#if !YYM_IS_HOOKED
    /* Nothing would look at this token. */
    if (yym_case <= YYM_LAST_SKIP && !yym_wary) {
#if MINLEX_YYMORE
        YYM_G(yy_more_len) = 0;
#if MINLEX_ARRAY
        YYM_G(yy_more_offset) = 0;
#endif
#endif
        yy_bp = yy_cp;
        yym_state = YYM_START_STATE;
        yym_byte = YYM_BYTE_AT(yy_cp);
        goto yym_scan;
    }
#endif
#endif

#if MINLEX_ARRAY
#if MINLEX_YYMORE
    yyleng = YYM_G(yy_more_offset);
#else
    yyleng = 0;
#endif
    if (yy_cp - yy_bp >= YYLMAX - yyleng)
        goto yym_too_long;
    memcpy(yytext + yyleng, yy_bp, (size_t) (yy_cp - yy_bp));
    yyleng += (int) (yy_cp - yy_bp);
    yytext[yyleng] = '\0';
#else
    yyleng = (int) (yy_cp - yy_bp) + YY_MORE_ADJ;
#endif
    YYM_SET_TOKEN(yy_bp - YY_MORE_ADJ);
    YYM_G(yy_c_buf_p) = yy_cp;
    YYM_G(yy_hold_char) = *yy_cp;
    *yy_cp = '\0';
#ifdef YYM_RULE_NUMBER
    yy_act = (int) YYM_RULE_NUMBER(yym_case);
#endif
#if MINLEX_DEBUG
    if (yy_flex_debug && yym_tables.yym_rule_line[yym_case])
        YYM_DEBUG_RULE((long) yym_tables.yym_rule_line[yym_case]);
    else if (yy_flex_debug)
        YYM_DEBUG_DEFAULT();
#endif
}

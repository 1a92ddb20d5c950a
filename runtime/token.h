/* Make it the token. */
{
#if MINLEX_YYLINENO
    if (yy_tables.yy_has_newline[yy_case])
        YY_PASS_LINES(yy_bp, yy_cp);
#endif
#if MINLEX_LINE_STARTS
    if (yy_cp > yy_bp - YY_MORE_ADJ)
        YY_AT_BOL() = yy_cp[-1] == '\n';
#endif
#if MINLEX_SKIPS
#if !YY_IS_HOOKED
    /* Nothing would look at this token. */
    if (yy_case <= YY_LAST_SKIP && !yy_wary) {
#if MINLEX_YYMORE
        YY_G(yy_more_len) = 0;
#if MINLEX_ARRAY
        YY_G(yy_more_offset) = 0;
#endif
#endif
        yy_bp = yy_cp;
        yy_state = YY_START_STATE;
        yy_byte = YY_BYTE_AT(yy_cp);
        goto yy_scan;
    }
#endif
#endif

#if MINLEX_ARRAY
#if MINLEX_YYMORE
    yyleng = YY_G(yy_more_offset);
#else
    yyleng = 0;
#endif
    if (yy_cp - yy_bp >= YYLMAX - yyleng)
        goto yy_too_long;
    memcpy(yytext + yyleng, yy_bp, (size_t) (yy_cp - yy_bp));
    yyleng += (int) (yy_cp - yy_bp);
    yytext[yyleng] = '\0';
    yytext_ptr = yy_bp - YY_MORE_ADJ;
#else
    yytext = yy_bp - YY_MORE_ADJ;
    yyleng = (int) (yy_cp - yy_bp) + YY_MORE_ADJ;
#endif
    YY_G(yy_c_buf_p) = yy_cp;
    YY_G(yy_hold_char) = *yy_cp;
    *yy_cp = '\0';
#ifdef YY_RULE_NUMBER
    yy_act = (int) YY_RULE_NUMBER(yy_case);
#endif
#if MINLEX_DEBUG
    if (yy_flex_debug && yy_tables.yy_rule_line[yy_case])
        YY_DEBUG_RULE((long) yy_tables.yy_rule_line[yy_case]);
    else if (yy_flex_debug)
        YY_DEBUG_DEFAULT();
#endif
}

#if MINLEX_NEVER
/* %option yylineno: the newlines before the cursor are counted, wherever that goes. */
#elif MINLEX_AT_MACROS

/* Unsigned, so that the count of an endless stream wraps round rather than overflows. */
#define YYM_ADD_LINES(yym_count) (yylineno = (int) ((unsigned) yylineno + (unsigned) (yym_count)))
#define YYM_UNCOUNT_FROM(yym_offset)                                                               \
    (YYM_BUFFER_IF_ANY ? YYM_ADD_LINES(-yym_lines_in_token(MINLEX_BOUNDS, yym_offset, yyleng)) : 0)
#define YY_LESS_LINENO(yym_count) (void) YYM_UNCOUNT_FROM(yym_count)
#define YY_LINENO_REWIND_TO(yym_place) (void) YYM_ADD_LINES(-yym_count_lines(yym_place, yy_cp))

static int yym_count_lines(const char *yym_p, const char *yym_limit)
{
    int yym_count = 0;

    /* In long text the library's search is faster than a loop. */
    for (; yym_limit - yym_p > 32; yym_p++, yym_count++)
        if ((yym_p = (const char *) memchr(yym_p, '\n', (size_t) (yym_limit - yym_p))) == NULL)
            return yym_count;
    for (; yym_p < yym_limit; yym_p++)
        yym_count += *yym_p == '\n';
    return yym_count;
}

/* Those of yytext[yym_from] up to yytext[yym_to] that lie within the memory that holds yytext. */
static YYM_UNUSED int yym_lines_in_token(const char *yym_text, const char *yym_memory,
                                         size_t yym_size, int yym_from, int yym_to)
{
    const size_t yym_before = (size_t) yym_text - (size_t) yym_memory;

    if (yym_before > yym_size || yym_from >= yym_to || yym_to < -(int) yym_before)
        return 0;
    yym_from = yym_from > -(int) yym_before ? yym_from : -(int) yym_before;
    yym_to = yym_to < (int) (yym_size - yym_before) ? yym_to : (int) (yym_size - yym_before);
    return yym_from < yym_to ? yym_count_lines(yym_text + yym_from, yym_text + yym_to) : 0;
}
#elif MINLEX_AT_TEXT_PASSED
if (yym_tables.yym_has_newline[yym_case]) {
    const int yym_lines = yym_count_lines(yy_bp, yy_cp);
    YYM_ADD_LINES(yym_lines);
#if MINLEX_REENTRANT
    yycolumn = yym_lines ? 0 : yycolumn;
#endif
}
#elif MINLEX_AT_REWINDING
YYM_ADD_LINES(yym_count_lines(yy_bp + yym_length, yy_cp));
#elif MINLEX_AT_REJECTING
(void) YYM_UNCOUNT_FROM(yym_prefix);
#elif MINLEX_AT_TEXT_GIVEN_BACK
YYM_ADD_LINES(yym_count_lines(yym_cursor, MINLEX_G(yy_c_buf_p))); /* if it went forward */
#elif MINLEX_AT_BYTE_TAKEN
if (yym_c == '\n') {
    YYM_ADD_LINES(1);
#if MINLEX_REENTRANT
    yycolumn = 0;
#endif
}
#elif MINLEX_AT_BYTE_PUT_BACK
if (yym_c == '\n')
    YYM_ADD_LINES(-1);
#elif MINLEX_AT_RESET && !MINLEX_REENTRANT
yylineno = 1;
#endif

static int yy_count_lines(const char *yy_p, const char *yy_limit)
{
    int yy_count = 0;

    /* In long text the library's search is faster than a loop. */
    for (; yy_limit - yy_p > 32; yy_p++, yy_count++)
        if ((yy_p = (const char *) memchr(yy_p, '\n', (size_t) (yy_limit - yy_p))) == NULL)
            return yy_count;
    for (; yy_p < yy_limit; yy_p++)
        yy_count += *yy_p == '\n';
    return yy_count;
}

/* Unsigned, so that the count of an endless stream wraps round rather than overflows. */
#define YY_ADD_LINES(yy_count) (yylineno = (int) ((unsigned) yylineno + (unsigned) (yy_count)))
#if MINLEX_REENTRANT
#define YY_PASS_LINES(yy_from, yy_to)                                                              \
    do {                                                                                           \
        const int yy_lines = yy_count_lines(yy_from, yy_to);                                       \
        YY_ADD_LINES(yy_lines);                                                                    \
        yycolumn = yy_lines ? 0 : yycolumn;                                                        \
    } while (0)
#else
#define YY_PASS_LINES(yy_from, yy_to) YY_ADD_LINES(yy_count_lines(yy_from, yy_to))
#endif

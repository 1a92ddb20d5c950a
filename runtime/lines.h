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

/* Unsigned, so that the count of an endless stream wraps round rather than overflows. */
#define YYM_ADD_LINES(yym_count) (yylineno = (int) ((unsigned) yylineno + (unsigned) (yym_count)))
#if MINLEX_REENTRANT
#define YYM_PASS_LINES(yym_from, yym_to)                                                           \
    do {                                                                                           \
        const int yym_lines = yym_count_lines(yym_from, yym_to);                                   \
        YYM_ADD_LINES(yym_lines);                                                                  \
        yycolumn = yym_lines ? 0 : yycolumn;                                                       \
    } while (0)
#else
#define YYM_PASS_LINES(yym_from, yym_to) YYM_ADD_LINES(yym_count_lines(yym_from, yym_to))
#endif

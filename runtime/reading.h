#if MINLEX_READ || !MINLEX_ALWAYS_INTERACTIVE && !MINLEX_NEVER_INTERACTIVE
/* A strict ISO C mode hides these. */
#if !defined __cplusplus && !defined _WIN32
#if defined __STRICT_ANSI__ && !defined fileno
extern int fileno(FILE *);
#endif
#if MINLEX_UNISTD
#if defined YY_NO_UNISTD_H && !defined isatty
extern int isatty(int);
#endif
#else
#ifndef isatty
extern int isatty(int);
#endif
#endif
#endif

#endif
#if MINLEX_ALWAYS_INTERACTIVE
#define YY_IS_INTERACTIVE(yy_file) 1
#elif MINLEX_NEVER_INTERACTIVE
#define YY_IS_INTERACTIVE(yy_file) 0
#elif MINLEX_INTERACTIVE
#define YY_IS_INTERACTIVE(yy_file) (isatty(fileno(yy_file)) > 0 || ftell(yy_file) < 0)
#else
#define YY_IS_INTERACTIVE(yy_file) (isatty(fileno(yy_file)) > 0)
#endif

#ifndef YY_INPUT
#define YY_INPUT(yy_to, yy_result, yy_room)                                                        \
    if (((yy_result) = yy_read(yy_to, yy_room MINLEX_AND_SELF)) < 0)                               \
        YY_FAIL(READ);

/* Returns how many bytes came: 0 at the end of the file, and -1 on an error. */
static YY_COLD int yy_read(char *yy_to, int yy_room MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    int yy_count = 0;
#if MINLEX_READ

    do
        yy_count = (int) read(fileno(yyin), yy_to, (unsigned) yy_room);
    while (yy_count < 0 && errno == EINTR);
    return yy_count;
#else
    int yy_c = 0;

    for (;;) {
        errno = 0;
        if (!YY_CURRENT_BUFFER_LVALUE->yy_is_interactive)
            yy_count = (int) fread(yy_to, 1, (size_t) yy_room, yyin);
        else
            while (yy_count < yy_room && yy_c != '\n' && (yy_c = getc(yyin)) != EOF)
                yy_to[yy_count++] = (char) yy_c;

        if (!ferror(yyin))
            return yy_count;
        if (errno != EINTR)
            return yy_count ? yy_count : -1;
        clearerr(yyin);
        if (yy_count)
            return yy_count;
    }
#endif
}
#endif

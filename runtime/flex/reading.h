// Where the input comes from if the user has no YY_INPUT.
#ifndef MINLEX_FLEX_READING_H
#define MINLEX_FLEX_READING_H

#include "flex/errors.h"
#include "flex/pragmas.h"

#if MINLEX_CXX
#ifndef YY_INPUT
#define YY_INPUT(yym_to, yym_result, yym_room)                                                     \
    if (((yym_result) = (int) LexerInput(yym_to, yym_room)) < 0)                                   \
        YYM_FAIL(READ);
#endif
#else
#if MINLEX_READ || (!MINLEX_ALWAYS_INTERACTIVE && !MINLEX_NEVER_INTERACTIVE)
// A strict ISO C mode, or leaving out unistd.h, hides these. They may be declared all the same.
#ifndef __cplusplus
YYM_OWN_CODE_BEGINS
YYM_IGNORE("-Wredundant-decls")
#if defined __STRICT_ANSI__ && !defined fileno && !defined _WIN32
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
YYM_OWN_CODE_ENDS
#endif

#endif
#if MINLEX_ALWAYS_INTERACTIVE
#define YYM_IS_INTERACTIVE(yym_file) 1
#elif MINLEX_NEVER_INTERACTIVE
#define YYM_IS_INTERACTIVE(yym_file) 0
#else
#define YYM_IS_INTERACTIVE(yym_file) ((yym_file) && isatty(fileno(yym_file)) > 0)
#endif

#ifndef YY_INPUT
#define YY_INPUT(yym_to, yym_result, yym_room)                                                     \
    if (((yym_result) = yym_read(yym_to, yym_room AND_SELF)) < 0)                                  \
        YYM_FAIL(READ);

/* Returns how many bytes came: 0 at the end of the file, and -1 on an error. */
static YYM_COLD int yym_read(char *yym_to, int yym_room AND_SCANNER)
{
    GUTS;
    FILE *yym_file = yyin ? yyin : stdin;
    int yym_count = 0;
#if MINLEX_READ

    do
        yym_count = (int) read(fileno(yym_file), yym_to, (unsigned) yym_room);
    while (yym_count < 0 && errno == EINTR);
    return yym_count;
#else
    int yym_by_line = YYM_BUFFER->yy_is_interactive || (!yyin && YYM_IS_INTERACTIVE(yym_file));
    int yym_c = 0;

#if MINLEX_INTERACTIVE
    /* What cannot seek is a pipe or the like, and its writer may be waiting for an answer. */
    yym_by_line = yym_by_line || !yym_can_seek(yym_file);
#endif
    for (;;) {
        errno = 0;
        if (!yym_by_line)
            yym_count = (int) fread(yym_to, 1, (size_t) yym_room, yym_file);
        else
            while (yym_count < yym_room && yym_c != '\n' && (yym_c = getc(yym_file)) != EOF)
                yym_to[yym_count++] = (char) yym_c;

        if (!ferror(yym_file))
            return yym_count;
        if (errno != EINTR)
            return yym_count ? yym_count : -1;
        clearerr(yym_file);
        if (yym_count)
            return yym_count;
    }
#endif
}
#endif
#endif

#endif

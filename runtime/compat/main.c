/* The main that -lfl gives a program without one: it scans all of standard input. */
#include <stdio.h>
#include <stdlib.h>

#if defined __GNUC__ && defined __ELF__
/* A scanner compiled as C++ has a mangled yylex, so take whichever the program defines. */
int yylex(void) __attribute__((weak));
int cxx_yylex(void) __asm__("_Z5yylexv") __attribute__((weak));
#define SCANNER (yylex ? yylex : cxx_yylex)
#else
int yylex(void);
#define SCANNER yylex
#endif

int main(void)
{
    int (*const scan)(void) = SCANNER;
    if (!scan) {
        fputs("this program was linked with neither a main nor a yylex\n", stderr);
        return EXIT_FAILURE;
    }
    while (scan() != 0)
        continue;
    return EXIT_SUCCESS;
}

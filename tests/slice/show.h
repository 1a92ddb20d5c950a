/* Ends a scanner with a main that prints the tokens of each argument, and the code of any error. */
#include <stdio.h>
#include <string.h>

int main(int argc, char **argv)
{
    const char *gap = "";
    yyslice_t scanner;
    int i, kind;

    memset(&scanner, 0x5A, sizeof scanner);
    yyslice_init(&scanner, NULL, 0);
    for (i = 1; i < argc; i++) {
        yyslice_resume(&scanner, argv[i], strlen(argv[i]));
        for (; (kind = yylex(&scanner)) != 0; gap = " ") {
            const int error = yyget_error(&scanner);
            if (kind != scanner.lexeme.kind)
                return 1;
            printf("%s", gap);
            if (kind != YY_SCAN_ERROR)
                printf("%d", kind);
            if (error != YY_ERROR_NONE)
                printf("E%d", error);
            printf("(%.*s)", scanner.lexeme.length, scanner.lexeme.text);
        }
    }
    return yyget_error(&scanner);
}

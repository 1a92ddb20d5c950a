/* Makes a scanner fill in a global yylloc: by %option locations, or if BY_HAND is
 * defined by the hook that programs usually write for that. */
#ifndef MINLEX_BENCH_LOCATIONS_H
#define MINLEX_BENCH_LOCATIONS_H

typedef struct {
    int first_line, first_column, last_line, last_column;
} Place;

Place yylloc = {1, 1, 1, 1};

#ifdef BY_HAND
#define YY_USER_ACTION                                                                             \
    yylloc.first_line = yylloc.last_line;                                                          \
    yylloc.first_column = yylloc.last_column;                                                      \
    for (int i = 0; yytext[i] != '\0'; i++) {                                                      \
        if (yytext[i] == '\n') {                                                                   \
            yylloc.last_line++;                                                                    \
            yylloc.last_column = 1;                                                                \
        } else {                                                                                   \
            yylloc.last_column++;                                                                  \
        }                                                                                          \
    }
#else
#define YY_BISON_LOCATION yylloc
#endif

#endif

// What a pure parser passes to yylex. minlex expands these macros itself.
#ifndef MINLEX_SLICE_DIALECT_H
#define MINLEX_SLICE_DIALECT_H

#include "slice/types.h"

#if MINLEX_BISON_LOCATIONS
#define YYLEX_PARAMETERS YYSTYPE *yylval_param, YYLTYPE *yylloc_param, yyslice_t *yyscanner
#define YYLEX_ARGUMENTS yylval_param, yylloc_param, yyscanner
#elif MINLEX_BISON_BRIDGE
#define YYLEX_PARAMETERS YYSTYPE *yylval_param, yyslice_t *yyscanner
#define YYLEX_ARGUMENTS yylval_param, yyscanner
#else
#define YYLEX_PARAMETERS yyslice_t *yyscanner
#define YYLEX_ARGUMENTS yyscanner
#endif

#endif

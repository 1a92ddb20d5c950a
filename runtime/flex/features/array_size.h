#ifndef MINLEX_FLEX_FEATURES_ARRAY_SIZE_H
#define MINLEX_FLEX_FEATURES_ARRAY_SIZE_H

#include "flex/api.h"

#ifndef YYLMAX
#define YYLMAX 8192
#endif
#if !MINLEX_REENTRANT
char yytext[YYLMAX];
#endif

#endif

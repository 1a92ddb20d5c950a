// %option debug: while yy_flex_debug is set, the scanner tells standard error what it does.
#ifndef MINLEX_FLEX_FEATURES_DEBUG_H
#define MINLEX_FLEX_FEATURES_DEBUG_H

#include "flex/defaults.h"

#if MINLEX_CXX
#define YYM_DEBUG_NOTE(yym_note) (std::cerr << (yym_note))
#define YYM_DEBUG_EOF() (std::cerr << "--EOF (start condition " << YY_START << ")\n")
#define YYM_DEBUG_RULE(yym_line)                                                                   \
    (std::cerr << "--accepting rule at line " << (yym_line) << "(\"" << yytext << "\")\n")
#define YYM_DEBUG_DEFAULT() (std::cerr << "--accepting default rule (\"" << yytext << "\")\n")
#else
#define YYM_DEBUG_NOTE(yym_note) fprintf(stderr, "%s", yym_note)
#define YYM_DEBUG_EOF() fprintf(stderr, "--EOF (start condition %d)\n", YY_START)
#define YYM_DEBUG_RULE(yym_line)                                                                   \
    fprintf(stderr, "--accepting rule at line %ld (\"%s\")\n", yym_line, yytext)
#define YYM_DEBUG_DEFAULT() fprintf(stderr, "--accepting default rule (\"%s\")\n", yytext)
#endif

#endif

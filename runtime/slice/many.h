// yylex_many: tokens into an array. It needs to know how yylex is called, so not with YY_DECL.
#ifndef MINLEX_SLICE_MANY_H
#define MINLEX_SLICE_MANY_H

#include "slice/yylex.h"
#include "slice/lifetime.h"

#ifndef YY_DECL
size_t yylex_many(yyslice_t *yyscanner, yylexeme_t *yym_lexemes, size_t yym_room)
{
    size_t yym_count = 0;
#if MINLEX_BISON_BRIDGE
    YYSTYPE yylval_param[1]; /* an array has no room for these */
#endif
#if MINLEX_BISON_LOCATIONS
    YYLTYPE yylloc_param[1];

#ifndef __cplusplus
    yym_zero(yylloc_param, sizeof yylloc_param);
#endif
#endif

    for (; yym_count < yym_room; yym_count++, yym_lexemes++) {
        if (!yylex(YYLEX_ARGUMENTS)) {
            if (yym_count > 0)
                yyscanner->yym_pending |= YYM_END_IS_DUE;
            break;
        }
        yym_lexemes->text = yylexeme.text;
        yym_lexemes->length = yylexeme.length;
        yym_lexemes->kind = yylexeme.kind;
    }
    return yym_count;
}
#endif

#endif

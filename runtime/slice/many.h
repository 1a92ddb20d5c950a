// yylex_many: tokens into an array. It needs to know how yylex is called, so not with YY_DECL.
#ifndef MINLEX_SLICE_MANY_H
#define MINLEX_SLICE_MANY_H

#include "slice/each.h"
#include "slice/lifetime.h"

#if MINLEX_LANES
#include "slice/pace.h"

#endif
#ifndef YY_DECL
size_t yylex_many(yyslice_t *yyscanner, yylexeme_t *yym_lexemes, size_t yym_room)
{
    size_t yym_count;
#if MINLEX_BISON_BRIDGE
    YYSTYPE yylval_param[1]; /* an array has no room for these */
#endif
#if MINLEX_BISON_LOCATIONS
    YYLTYPE yylloc_param[1];

#ifndef __cplusplus
    yym_zero(yylloc_param, sizeof yylloc_param);
#endif
#endif

#if MINLEX_LANES && defined YYM_HAS_LANES
    yym_count = YYM_BEGINS_ARE_PLAIN ? yym_lex_paced(yym_lexemes, yym_room, YYLEX_ARGUMENTS)
                                     : yym_lex_each(yym_lexemes, yym_room, YYLEX_ARGUMENTS);
#else
    yym_count = yym_lex_each(yym_lexemes, yym_room, YYLEX_ARGUMENTS);
#endif
    if (yym_count > 0 && yym_count < yym_room)
        yyscanner->yym_pending |= YYM_END_IS_DUE;
    return yym_count;
}
#endif

#endif

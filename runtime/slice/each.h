// Tokens into an array, one call of yylex each.
#ifndef MINLEX_SLICE_EACH_H
#define MINLEX_SLICE_EACH_H

#include "slice/yylex.h"

#ifndef YY_DECL
static YYM_INLINE void yym_copy_lexeme(yylexeme_t *yym_to, const yylexeme_t *yym_from)
{
    yym_to->text = yym_from->text;
    yym_to->length = yym_from->length;
    yym_to->kind = yym_from->kind;
}

/* Returns how many it has stored, which is less than the room only if yylex has returned 0. */
static size_t yym_lex_each(yylexeme_t *yym_lexemes, size_t yym_room, YYLEX_PARAMETERS)
{
    size_t yym_count = 0;

    while (yym_count < yym_room && yylex(YYLEX_ARGUMENTS))
        yym_copy_lexeme(&yym_lexemes[yym_count++], &yylexeme);
    return yym_count;
}
#endif

#endif

// The declarations that may need the user's types and macros.
#ifndef MINLEX_SLICE_PROTOTYPES_H
#define MINLEX_SLICE_PROTOTYPES_H

#include "slice/dialect.h"
#include "slice/state.h"

#if !defined YY_DECL && !defined MINLEX_YYLEX_GUARD
#define MINLEX_YYLEX_GUARD
#if MINLEX_EXTERN_C
#ifdef __cplusplus
extern "C" {
#endif
#endif
int yylex(YYLEX_PARAMETERS);
size_t yylex_many(yyslice_t *yyscanner, yylexeme_t *yym_lexemes, size_t yym_room);
#if MINLEX_EXTERN_C
#ifdef __cplusplus
}
#endif
#endif
#endif

#endif

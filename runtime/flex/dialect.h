// How the state of a scanner is reached, and all else in which plain, reentrant and C++ scanners
// differ by a word. minlex expands the macros of this file itself, and prints none of it.
#ifndef MINLEX_FLEX_DIALECT_H
#define MINLEX_FLEX_DIALECT_H

#include "spec/settings.h"

// SCANNER and SELF are the parameter and the argument of a function. G(field) is a variable of
// flex's, and MY(field) a member of struct yym_fields. GUTS makes both reachable.
#if MINLEX_REENTRANT
#define SCANNER yyscan_t yyscanner
#define AND_SCANNER , yyscan_t yyscanner
#define SELF yyscanner
#define AND_SELF , yyscanner
#define GUTS struct yyguts_t *yyg YYM_UNUSED = (struct yyguts_t *) yyscanner
#define G(field) yyg->field
#define FIELD
#define OWN_FIELDS yyg->yym_own
#else
#define SCANNER void
#define AND_SCANNER
#define SELF
#define AND_SELF
#define GUTS
#define G(field) field
#define FIELD static
#define OWN_FIELDS yym_own
#endif

// The class is fixed by the FlexLexer.h that projects already have, so a C++ scanner's own fields
// hang from a member that only flex's matcher needs. A function that is no member reaches them,
// but none of flex's variables, through AND_OWNER and AND_OWN.
#if MINLEX_CXX
#define STATIC
#define METHOD yyFlexLexer::
#define STREAM std::istream &
#define SOURCE_OF(stream) stream.rdbuf()
#define SET_YYIN(source) yyin.rdbuf(source)
#define AND_OWNER , yy_state_type *yy_state_buf YYM_UNUSED
#define AND_OWN , yy_state_buf
#define MY(field) YYM_OWN->field
#define INPUT yyinput
#else
#define STATIC static
#define METHOD
#define STREAM FILE *
#define SOURCE_OF(stream) stream
#define SET_YYIN(source) yyin = source
#define AND_OWNER AND_SCANNER
#define AND_OWN AND_SELF
#define MY(field) OWN_FIELDS.field
#define INPUT YYM_INPUT_NAME
#endif

// A class and a push scanner may read once a byte, and the others seldom do.
#if MINLEX_CXX || MINLEX_PUSH
#define PER_READ YYM_APART
#else
#define PER_READ YYM_COLD
#endif

// TOKEN_START points to the token in the buffer. yymore has kept KEPT_FOR_MATCH bytes for the match
// that is under way, and KEPT_IN_TOKEN of yytext are older than the last match.
#if MINLEX_ARRAY
#define TOKEN_START G(yytext_ptr)
#define KEPT_FOR_MATCH G(yy_more_offset)
#define KEPT_IN_TOKEN G(yy_prev_more_offset)
#else
#define TOKEN_START yytext
#define KEPT_FOR_MATCH YY_MORE_ADJ
#define KEPT_IN_TOKEN YY_MORE_ADJ
#endif

#if MINLEX_REENTRANT
#define TEXT_FIELD yytext_r
#else
#define TEXT_FIELD yytext
#endif

#if MINLEX_BISON_LOCATIONS
#define YYLEX_PARAMETERS YYSTYPE *yylval_param, YYLTYPE *yylloc_param AND_SCANNER
#elif MINLEX_BISON_BRIDGE
#define YYLEX_PARAMETERS YYSTYPE *yylval_param AND_SCANNER
#else
#define YYLEX_PARAMETERS SCANNER
#endif

#endif

#if MINLEX_NEVER
/* Options of which flex tells the user's code by a macro. */
#elif MINLEX_AT_MACROS
#if MINLEX_NO_INPUT

#ifndef YY_NO_INPUT
#define YY_NO_INPUT 1
#endif
#endif
#if !MINLEX_UNISTD

#ifndef YY_NO_UNISTD_H
#define YY_NO_UNISTD_H 1
#endif
#endif
#if MINLEX_YYCLASS

#undef YY_DECL
#define YY_DECL int MINLEX_YYCLASS_NAME::yylex()
#endif
#elif MINLEX_AT_HEADER_MACROS && MINLEX_YYCLASS

#ifndef YY_DECL
#define YY_DECL int MINLEX_YYCLASS_NAME::yylex()
#endif
#endif

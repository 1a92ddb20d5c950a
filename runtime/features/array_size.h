#if MINLEX_NEVER
/* After the user's declarations, which may set the size; or before them, if they need to know it.
 */
#endif
#ifndef YYLMAX
#define YYLMAX 8192
#endif
#if !MINLEX_REENTRANT
char yytext[YYLMAX];
#endif

#if MINLEX_NEVER
/* Words that differ between plain, reentrant and C++ scanners. minlex expands them itself. */
#endif
#if MINLEX_REENTRANT
#define MINLEX_SCANNER yyscan_t yyscanner
#define MINLEX_AND_SCANNER , yyscan_t yyscanner
#define MINLEX_SELF yyscanner
#define MINLEX_AND_SELF , yyscanner
#define MINLEX_GUTS struct yyguts_t *yyg YYM_UNUSED = (struct yyguts_t *) yyscanner
#else
#define MINLEX_SCANNER void
#define MINLEX_AND_SCANNER
#define MINLEX_SELF
#define MINLEX_AND_SELF
#define MINLEX_GUTS
#endif
#if MINLEX_CXX
#define MINLEX_METHOD yyFlexLexer::
#define MINLEX_STATIC
#define MINLEX_FILE std::istream &
#else
#define MINLEX_METHOD
#define MINLEX_STATIC static
#define MINLEX_FILE FILE *
#endif

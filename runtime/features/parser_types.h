#if MINLEX_NEVER
/* %option value-type and location-type. A parser's header may look whether these macros exist, so
 * they come after the user's declarations. */
#elif MINLEX_AT_DECLARED
#if MINLEX_VALUE_TYPE
#define YYSTYPE MINLEX_YYSTYPE
#endif
#if MINLEX_LOCATION_TYPE
#define YYLTYPE MINLEX_YYLTYPE
#endif
#endif

#if MINLEX_NEVER
/* %pointer: yytext is the token where it stands in the buffer, and yymore keeps it there. */
#elif MINLEX_AT_WORDS
#define MINLEX_YYTEXT char *yytext
#define MINLEX_TEXT yytext
#define MINLEX_PREFIX_LENGTH YY_MORE_ADJ
#define MINLEX_MATCHED_PREFIX YY_MORE_ADJ
#define MINLEX_BOUNDS yytext, YYM_BUFFER->yy_ch_buf, (size_t) MINLEX_G(yy_n_chars)
#if MINLEX_REENTRANT
#define MINLEX_TEXT_FIELD yytext_r
#else
#define MINLEX_TEXT_FIELD yytext
#endif
#elif MINLEX_AT_HEADER_MACROS

#undef yytext_ptr
#define yytext_ptr MINLEX_TEXT_FIELD
#elif MINLEX_AT_MACROS

#define yytext_ptr MINLEX_TEXT_FIELD
#if MINLEX_YYMORE
#define yymore() (MINLEX_G(yy_more_flag) = 1)
#define YY_MORE_ADJ MINLEX_G(yy_more_len)
#else
#define YY_MORE_ADJ 0
#endif
#define YY_RESTORE_YY_MORE_OFFSET

/* Makes the text from yy_bp to yy_cp the token. The NUL goes first, since a compiler must take it
 * that a store through a char pointer changes any variable. */
#define YY_DO_BEFORE_ACTION                                                                        \
    MINLEX_G(yy_hold_char) = *yy_cp;                                                               \
    *yy_cp = '\0';                                                                                 \
    MINLEX_G(yy_c_buf_p) = yy_cp;                                                                  \
    yytext = yy_bp - YY_MORE_ADJ;                                                                  \
    yyleng = (int) (yy_cp - yytext);
#elif MINLEX_AT_FLEX_FIELDS
char *MINLEX_TEXT_FIELD;
#if MINLEX_YYMORE || MINLEX_REENTRANT
MINLEX_FIELD int yy_more_flag;
MINLEX_FIELD int yy_more_len; /* bytes of earlier tokens that this one continues */
#endif
#elif MINLEX_AT_INPUT_WANTED
yyleng = (int) (yy_cp - yytext) + 1; /* as in flex, the NUL that ends the buffer counts */
#elif MINLEX_AT_MATCH_BEGINS && MINLEX_YYMORE
YY_MORE_ADJ = 0;
if (MINLEX_G(yy_more_flag) && yy_cp > YYM_TOKEN)
    YY_MORE_ADJ = (int) (yy_cp - yytext);
MINLEX_G(yy_more_flag) = 0;
#elif MINLEX_AT_PAUSING && MINLEX_YYMORE
MINLEX_G(yy_more_flag) = YY_MORE_ADJ > 0;
#elif MINLEX_AT_TOKEN_SKIPPED && MINLEX_YYMORE || MINLEX_AT_BUFFER_LOADED && MINLEX_YYMORE
YY_MORE_ADJ = 0;
#elif MINLEX_AT_RESET && MINLEX_YYMORE
MINLEX_G(yy_more_flag) = YY_MORE_ADJ = 0;
#endif

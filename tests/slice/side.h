/* The words of frame.l that differ. A slice scanner's spec may not even name those of flex. */
#ifdef YY_ERROR_STACK_OVERFLOW
typedef yyslice_t *Scanner;
#define GUTS
#define TEXT yylexeme.text
#define LENGTH yylexeme.length
#else
typedef yyscan_t Scanner;
#define GUTS struct yyguts_t *yyg = (struct yyguts_t *) yyscanner
#define TEXT yytext
#define LENGTH yyleng
#define ECHO return -3 /* YY_SCAN_ERROR */
#endif

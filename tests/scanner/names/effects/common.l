%{
/* Comes before each of the other specs here, which run on "ab cd\nef\ngh ij\n". */
#ifdef YY_TYPEDEF_YY_SCANNER_T
#define SELF yyscanner
#define AND_SELF , yyscanner
#define FIELD(name) yyg->name
#define START yyscan_t yyscanner; struct yyguts_t *yyg; yylex_init(&yyscanner); yyg = yyscanner
#else
#define SELF
#define AND_SELF
#define FIELD(name) name
#define START
#endif
#define SHOW(number) printf("%s = %ld\n", #number, (long) (number))
#define SHOW_TOKEN() printf("<%s> %d\n", yytext, yyleng)
#define MAIN int main(void) { START; while (yylex(SELF)) continue; return 0; }
%}

/* Prints every token. Now and then an action, or the caller, meddles with the scanner or its text. */
%option noyywrap yylineno
%x COMMENT
%{
static unsigned seed = 1;
static long tokens, queued;
static int rarely(void) { return ((seed = seed * 1103515245 + 12345) >> 16) % 300 == 0; }
%}
%%
"if"|"for"|"return"     return 1;
[A-Za-z_]+/"("          return 2;
[A-Za-z_][A-Za-z0-9_]*  {
    if (rarely()) { yytext[yyleng - 1] = '+'; yyless(1); }
    else if (rarely()) { unput('*'); unput('/'); yyless(0); }
    else if (rarely()) yymore();
    else if (rarely()) input();
    return 3;
}
[0-9]+("."[0-9]+)?      return 4;
\"([^"\\\n]|\\.)*\"     return 5;
"/*"                    BEGIN(COMMENT);
<COMMENT>"*/"           BEGIN(INITIAL);
<COMMENT>[^*]+|"*"
[ \t\n]+
"..."|"->"|.            return 6;
%%
int main(void)
{
    static char text[400000];
    size_t length = 0;
    int token;
#ifdef IN_PLACE
    length = fread(text, 1, sizeof text - 2, stdin);
    yy_scan_buffer(text, length + 2);
#endif
    while ((token = yylex()) != 0) {
        printf("%d %d %d %s\n", token, yylineno, yyleng, yytext);
        if (length && yytext > text && yytext + yyleng + 300 < text + length && rarely())
            yytext[yyleng + 1 + seed % 290] = " a\"\n"[seed >> 20 & 3];
#ifdef YY_AHEAD
        queued += yy_ahead_at == yy_c_buf_p;
#endif
        tokens++;
    }
    fprintf(stderr, queued ? "%ld" : "none", 100 * queued / tokens);
#ifdef YY_AHEAD
    yylex_destroy();
    return !queued;
#else
    return yylex_destroy();
#endif
}

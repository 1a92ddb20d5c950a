/* Counts lines, words and bytes, like wc. */
%option noyywrap
%{
static long lines, words, bytes;
%}
%%
[^[:space:]]+   { words++; bytes += yyleng; }
\n              { lines++; bytes++; }
.               { bytes++; }
%%
int main(void)
{
    yylex();
    printf("%ld %ld %ld\n", lines, words, bytes);
    return yylex_destroy();
}

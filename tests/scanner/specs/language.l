/* The usual shapes of a programming language: keywords, loops of all widths, and a comment whose
   look-ahead can fail without bound. */
%option noinput nounput
%x RAW
%%
if|else|while                   return 1;
for                             return 2;
return                          return 3;
a_rather_long_keyword           return 4;
[a-zA-Z_][a-zA-Z_0-9]*          return 5;
[0-9]+("."[0-9]+)?              return 6;
\"([^"\\\n]|\\.)*\"             return 7;
"/*"([^*]|"*"+[^*/])*"*"+"/"    ;
"//".*                          ;
"<<="|">>="|"..."|"->"|"++"     return 8;
[-+*/=<>(){};,.]                return yytext[0];
`                               BEGIN(RAW);
<RAW>[^`]+                      return 9;
<RAW>`                          BEGIN(INITIAL);
[ \t\n]+                        ;
.                               return 10;

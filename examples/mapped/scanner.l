/* The tokens of a file of settings. Their values point into the text, so nothing is copied. */
%option slice locations bison-locations skip-bom
%{
#include "parser.h"

#define YY_RETURN_ERROR return YYUNDEF
#define VALUE(part) (yylval->text = (part).text, yylval->length = (part).length)
%}

%%

[a-zA-Z_][a-zA-Z_0-9]*      { VALUE(yylexeme); return NAME; }
-?[0-9]+("."[0-9]+)?        { VALUE(yylexeme); return NUMBER; }
\"(?<inside>[^"\n]*)\"      { VALUE(yycapture(inside)); return STRING; }
[{}=;]                      return yylexeme.text[0];
[ \t\r\n]+|#.*              ;

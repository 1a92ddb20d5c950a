/* Python, with a start condition for comments and for each kind of string. */
%option noyywrap nodefault
%x COMMENT SINGLE DOUBLE LONG_SINGLE LONG_DOUBLE
%{
#include <stddef.h>

enum {
    T_END, T_STRING = 256, T_NEWLINE, T_INVALID, T_NAME, T_NUMBER, T_EQUAL, T_NOT_EQUAL,
    T_LESS_EQUAL, T_GREATER_EQUAL, T_ARROW, T_POWER, T_FLOOR_DIVIDE, T_SHIFT, T_UPDATE, K_FALSE,
    K_NONE, K_TRUE, K_AND, K_AS, K_ASSERT, K_ASYNC, K_AWAIT, K_BREAK, K_CLASS, K_CONTINUE, K_DEF,
    K_DEL, K_ELIF, K_ELSE, K_EXCEPT, K_FINALLY, K_FOR, K_FROM, K_GLOBAL, K_IF, K_IMPORT, K_IN, K_IS,
    K_LAMBDA, K_NONLOCAL, K_NOT, K_OR, K_PASS, K_RAISE, K_RETURN, K_TRY, K_WHILE, K_WITH, K_YIELD,
};

size_t tally;
static int depth;
#define YY_USER_INIT depth = 0;
%}

NAME        [a-zA-Z_\x80-\xff][a-zA-Z_0-9\x80-\xff]*
DIGITS      [0-9][0-9_]*
DECIMAL     ({DIGITS}("."{DIGITS}?)?|"."{DIGITS})([eE][-+]?{DIGITS})?[jJ]?
NUMBER      {DECIMAL}|"0"[xXoObB][0-9a-fA-F_]+
PREFIX      [rRbBuUfF]|[rR][bBfF]|[bBfF][rR]

%%

[ \t\f\r]+|"\\\n"                       ;
"\n"[ \t]*                              { if (depth == 0) return T_NEWLINE; }

"#"                                     BEGIN(COMMENT);
<COMMENT>[^\n]+                         ;
<COMMENT>"\n"[ \t]*                     { BEGIN(INITIAL); if (depth == 0) return T_NEWLINE; }

{PREFIX}?[']                            BEGIN(SINGLE);
<SINGLE>[']                             { BEGIN(INITIAL); return T_STRING; }
<SINGLE>[^'\\\n]+                       tally += (size_t) yyleng;

{PREFIX}?["]                            BEGIN(DOUBLE);
<DOUBLE>["]                             { BEGIN(INITIAL); return T_STRING; }
<DOUBLE>[^"\\\n]+                       tally += (size_t) yyleng;

{PREFIX}?[']{3}                         BEGIN(LONG_SINGLE);
<LONG_SINGLE>[']{3}                     { BEGIN(INITIAL); return T_STRING; }
<LONG_SINGLE>[^'\\]+|[']                tally += (size_t) yyleng;

{PREFIX}?["]{3}                         BEGIN(LONG_DOUBLE);
<LONG_DOUBLE>["]{3}                     { BEGIN(INITIAL); return T_STRING; }
<LONG_DOUBLE>[^"\\]+|["]                tally += (size_t) yyleng;

<SINGLE,DOUBLE,LONG_SINGLE,LONG_DOUBLE>"\\"([^\n]|"\n")?  tally++;
<SINGLE,DOUBLE>"\n"                     { BEGIN(INITIAL); return T_INVALID; }

"False"                                 return K_FALSE;
"None"                                  return K_NONE;
"True"                                  return K_TRUE;
"and"                                   return K_AND;
"as"                                    return K_AS;
"assert"                                return K_ASSERT;
"async"                                 return K_ASYNC;
"await"                                 return K_AWAIT;
"break"                                 return K_BREAK;
"class"                                 return K_CLASS;
"continue"                              return K_CONTINUE;
"def"                                   return K_DEF;
"del"                                   return K_DEL;
"elif"                                  return K_ELIF;
"else"                                  return K_ELSE;
"except"                                return K_EXCEPT;
"finally"                               return K_FINALLY;
"for"                                   return K_FOR;
"from"                                  return K_FROM;
"global"                                return K_GLOBAL;
"if"                                    return K_IF;
"import"                                return K_IMPORT;
"in"                                    return K_IN;
"is"                                    return K_IS;
"lambda"                                return K_LAMBDA;
"nonlocal"                              return K_NONLOCAL;
"not"                                   return K_NOT;
"or"                                    return K_OR;
"pass"                                  return K_PASS;
"raise"                                 return K_RAISE;
"return"                                return K_RETURN;
"try"                                   return K_TRY;
"while"                                 return K_WHILE;
"with"                                  return K_WITH;
"yield"                                 return K_YIELD;

{NAME}                                  return T_NAME;
{NUMBER}                                return T_NUMBER;
"=="                                    return T_EQUAL;
"!="                                    return T_NOT_EQUAL;
"<="                                    return T_LESS_EQUAL;
">="                                    return T_GREATER_EQUAL;
"->"                                    return T_ARROW;
"**"                                    return T_POWER;
"//"                                    return T_FLOOR_DIVIDE;
"<<"|">>"                               return T_SHIFT;
([-+*/%&|^@:]|"**"|"//"|"<<"|">>")"="   return T_UPDATE;
[(\[{]                                  { depth++; return yytext[0]; }
[)\]}]                                  { depth -= depth > 0; return yytext[0]; }
[-+*/%&|^~<>=@,:.;]                     return yytext[0];
.                                       return T_INVALID;

/* A lexer with Unicode identifiers. Its twin in bytes has other definitions, and no such option. */
%option unicode
%option noyywrap nodefault
%{
#include <stddef.h>

enum { T_END, T_NAME, T_NUMBER, T_STRING, T_KEYWORD, T_OPERATOR, T_OTHER };

size_t tally;
%}

FIRST       [\p{XID_Start}_]
NEXT        \p{XID_Continue}

%%

[ \t\r\n]+                              ;
if|else|for|while|return|struct         return T_KEYWORD;
{FIRST}{NEXT}*                          { tally += (size_t) yyleng; return T_NAME; }
[0-9]+(\.[0-9]+)?                       return T_NUMBER;
\"([^"\\\n]|\\.)*\"                     return T_STRING;
[-+*/<>=!]=?|&&|\|\|                    return T_OPERATOR;
.                                       return T_OTHER;
(?-u:.)                                 return T_OTHER;

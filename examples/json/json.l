/* The tokens of JSON (RFC 8259). Bytes above 127 pass through strings unchecked. */
%option noyywrap nodefault
%{
#include "json.h"

size_t newlines;
%}

WHOLE       "0"|[1-9][0-9]*
FRACTION    "."[0-9]+
EXPONENT    [eE][-+]?[0-9]+
PLAIN       [^"\\\x00-\x1f]
ESCAPE      "\\"(["\\/bfnrt]|"u"[0-9a-fA-F]{4})

%%

[ \t\r]+                            ;
"\n"[ \t\r]*                        newlines++;

"{"                                 return JSON_BEGIN_OBJECT;
"}"                                 return JSON_END_OBJECT;
"["                                 return JSON_BEGIN_ARRAY;
"]"                                 return JSON_END_ARRAY;
":"                                 return JSON_COLON;
","                                 return JSON_COMMA;
"true"                              return JSON_TRUE;
"false"                             return JSON_FALSE;
"null"                              return JSON_NULL;
"-"?{WHOLE}{FRACTION}?{EXPONENT}?   return JSON_NUMBER;
["]({PLAIN}|{ESCAPE})*["]           return JSON_STRING;

.                                   return JSON_INVALID;

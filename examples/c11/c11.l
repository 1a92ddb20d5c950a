/* The tokens of C11 (section 6.4). Directives come out as the tokens that they are made of. A
 * backslash-newline may stand between tokens, in comments and in literals. */
%option noyywrap nodefault
%{
#include "c11.h"

size_t comment_bytes;
%}

DIGIT       [0-9]
HEX         [0-9a-fA-F]
UNIVERSAL   "\\u"{HEX}{4}|"\\U"{HEX}{8}
LETTER      [a-zA-Z_]|{UNIVERSAL}
NAME        {LETTER}({LETTER}|{DIGIT})*

WHOLE       [1-9]{DIGIT}*|"0"[0-7]*|"0"[xX]{HEX}+
LONG        [lL]|"ll"|"LL"
INTEGER     {WHOLE}([uU]{LONG}?|{LONG}[uU]?)?

EXPONENT    [eE][-+]?{DIGIT}+
DECIMAL     ({DIGIT}*"."{DIGIT}+|{DIGIT}+"."){EXPONENT}?|{DIGIT}+{EXPONENT}
HEXADECIMAL "0"[xX]({HEX}*"."{HEX}+|{HEX}+"."?)[pP][-+]?{DIGIT}+

SPLICE      "\\""\r"?"\n"
ESCAPE      "\\"(['"?\\abfnrtv0-7]|"x"{HEX})|{UNIVERSAL}|{SPLICE}

%%

[ \t\n\v\f\r]+                          ;
{SPLICE}                                ;
"/*"([^*]|"*"+[^*/])*"*"+"/"            comment_bytes += (size_t) yyleng;
"//"([^\n]|{SPLICE})*                   comment_bytes += (size_t) yyleng;
"/*"([^*]|"*"+[^*/])*"*"*               return C11_INVALID; /* never closed */

"auto"                                  return C11_AUTO;
"break"                                 return C11_BREAK;
"case"                                  return C11_CASE;
"char"                                  return C11_CHAR;
"const"                                 return C11_CONST;
"continue"                              return C11_CONTINUE;
"default"                               return C11_DEFAULT;
"do"                                    return C11_DO;
"double"                                return C11_DOUBLE;
"else"                                  return C11_ELSE;
"enum"                                  return C11_ENUM;
"extern"                                return C11_EXTERN;
"float"                                 return C11_FLOAT;
"for"                                   return C11_FOR;
"goto"                                  return C11_GOTO;
"if"                                    return C11_IF;
"inline"                                return C11_INLINE;
"int"                                   return C11_INT;
"long"                                  return C11_LONG;
"register"                              return C11_REGISTER;
"restrict"                              return C11_RESTRICT;
"return"                                return C11_RETURN;
"short"                                 return C11_SHORT;
"signed"                                return C11_SIGNED;
"sizeof"                                return C11_SIZEOF;
"static"                                return C11_STATIC;
"struct"                                return C11_STRUCT;
"switch"                                return C11_SWITCH;
"typedef"                               return C11_TYPEDEF;
"union"                                 return C11_UNION;
"unsigned"                              return C11_UNSIGNED;
"void"                                  return C11_VOID;
"volatile"                              return C11_VOLATILE;
"while"                                 return C11_WHILE;
"_Alignas"                              return C11_ALIGNAS;
"_Alignof"                              return C11_ALIGNOF;
"_Atomic"                               return C11_ATOMIC;
"_Bool"                                 return C11_BOOL;
"_Complex"                              return C11_COMPLEX;
"_Generic"                              return C11_GENERIC;
"_Imaginary"                            return C11_IMAGINARY;
"_Noreturn"                             return C11_NORETURN;
"_Static_assert"                        return C11_STATIC_ASSERT;
"_Thread_local"                         return C11_THREAD_LOCAL;

{NAME}                                  return C11_IDENTIFIER;
{INTEGER}                               return C11_INTEGER;
({DECIMAL}|{HEXADECIMAL})[flFL]?        return C11_FLOATING;
[LuU]?"'"([^'\\\n]|{ESCAPE})+"'"        return C11_CHARACTER;
([LuU]|"u8")?["]([^"\\\n]|{ESCAPE})*["]  return C11_STRING;

"["|"<:"                                return C11_LEFT_BRACKET;
"]"|":>"                                return C11_RIGHT_BRACKET;
"("                                     return C11_LEFT_PAREN;
")"                                     return C11_RIGHT_PAREN;
"{"|"<%"                                return C11_LEFT_BRACE;
"}"|"%>"                                return C11_RIGHT_BRACE;
"."                                     return C11_DOT;
"->"                                    return C11_ARROW;
"++"                                    return C11_INCREMENT;
"--"                                    return C11_DECREMENT;
"&"                                     return C11_AMPERSAND;
"*"                                     return C11_STAR;
"+"                                     return C11_PLUS;
"-"                                     return C11_MINUS;
"~"                                     return C11_TILDE;
"!"                                     return C11_NOT;
"/"                                     return C11_SLASH;
"%"                                     return C11_PERCENT;
"<<"                                    return C11_SHIFT_LEFT;
">>"                                    return C11_SHIFT_RIGHT;
"<"                                     return C11_LESS;
">"                                     return C11_GREATER;
"<="                                    return C11_LESS_EQUAL;
">="                                    return C11_GREATER_EQUAL;
"=="                                    return C11_EQUAL;
"!="                                    return C11_NOT_EQUAL;
"^"                                     return C11_CARET;
"|"                                     return C11_BAR;
"&&"                                    return C11_AND;
"||"                                    return C11_OR;
"?"                                     return C11_QUESTION;
":"                                     return C11_COLON;
";"                                     return C11_SEMICOLON;
"..."                                   return C11_ELLIPSIS;
"="                                     return C11_ASSIGN;
"*="                                    return C11_MULTIPLY_ASSIGN;
"/="                                    return C11_DIVIDE_ASSIGN;
"%="                                    return C11_MODULO_ASSIGN;
"+="                                    return C11_ADD_ASSIGN;
"-="                                    return C11_SUBTRACT_ASSIGN;
"<<="                                   return C11_SHIFT_LEFT_ASSIGN;
">>="                                   return C11_SHIFT_RIGHT_ASSIGN;
"&="                                    return C11_AND_ASSIGN;
"^="                                    return C11_XOR_ASSIGN;
"|="                                    return C11_OR_ASSIGN;
","                                     return C11_COMMA;
"#"|"%:"                                return C11_HASH;
"##"|"%:%:"                             return C11_HASH_HASH;

.                                       return C11_INVALID;

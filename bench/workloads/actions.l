/* The front end of a C compiler, in which every action works: it keeps the line and column, interns
 * names, converts numbers and decodes strings. */
%option noyywrap nodefault
%{
#include <stddef.h>
#include <string.h>

enum {
    T_END, T_NAME = 256, T_INTEGER, T_REAL, T_STRING, T_CHARACTER, T_TYPE, T_QUALIFIER, T_STORAGE,
    T_AGGREGATE, T_COMPARE, T_UPDATE, T_STEP, T_SHIFT, T_LOGIC, T_ARROW, T_INVALID, K_IF, K_ELSE,
    K_FOR, K_WHILE, K_DO, K_SWITCH, K_CASE, K_DEFAULT, K_BREAK, K_CONTINUE, K_GOTO, K_RETURN, K_SIZEOF,
};
enum { SYMBOL_SLOTS = 1 << 12, LONGEST_NAME = 32, LONGEST_STRING = 256 };

size_t tally;
static size_t line, column, depth;
static char symbols[SYMBOL_SLOTS][LONGEST_NAME], string[LONGEST_STRING];
#define YY_USER_INIT line = column = depth = 0;

static int deliver(int kind, size_t value, int length)
{
    tally = tally * 3 + value + line + column;
    column += (size_t) length;
    return kind;
}

static void pass_lines(const char *text, int length)
{
    const char *const end = text + length;
    for (const char *found; (found = (const char *) memchr(text, '\n', (size_t) (end - text))); line++) {
        text = found + 1;
        column = 0;
    }
    column += (size_t) (end - text);
}

/* A name takes the place of any other with its hash. */
static size_t intern(const char *text, int length)
{
    const size_t kept = length < LONGEST_NAME ? (size_t) length : LONGEST_NAME;
    size_t hash = 0;
    for (int i = 0; i < length; i++)
        hash = hash * 33 + (unsigned char) text[i];
    if (memcmp(symbols[hash % SYMBOL_SLOTS], text, kept) != 0)
        memcpy(symbols[hash % SYMBOL_SLOTS], text, kept);
    return hash % SYMBOL_SLOTS;
}

static size_t number(const char *text, int length, size_t base)
{
    size_t value = 0;
    for (int i = 0; i < length; i++) {
        const size_t digit = (size_t) (text[i] <= '9' ? text[i] - '0' : (text[i] | 32) - 'a' + 10);
        if (digit < base)
            value = value * base + digit;
    }
    return value;
}

static size_t decode(const char *text, int length)
{
    size_t size = 0;
    for (int i = 1; i < length - 1 && size < LONGEST_STRING; i++) {
        const int escaped = text[i] == '\\';
        i += escaped;
        string[size++] = escaped && text[i] == 'n' ? '\n' : text[i];
    }
    return size ? size + (unsigned char) string[size - 1] : 0;
}
%}

SUFFIX      [uUlL]*

%%

[ \t\r\f]+                              column += (size_t) yyleng;
"\\"?"\n"                               { line++; column = 0; }
"/*"([^*]|"*"+[^*/])*"*"+"/"            pass_lines(yytext, yyleng);
"//"[^\n]*                              column += (size_t) yyleng;

"if"                                    return deliver(K_IF, depth, yyleng);
"else"                                  return deliver(K_ELSE, depth, yyleng);
"for"                                   return deliver(K_FOR, depth, yyleng);
"while"                                 return deliver(K_WHILE, depth, yyleng);
"do"                                    return deliver(K_DO, depth, yyleng);
"switch"                                return deliver(K_SWITCH, depth, yyleng);
"case"                                  return deliver(K_CASE, depth, yyleng);
"default"                               return deliver(K_DEFAULT, depth, yyleng);
"break"                                 return deliver(K_BREAK, depth, yyleng);
"continue"                              return deliver(K_CONTINUE, depth, yyleng);
"goto"                                  return deliver(K_GOTO, depth, yyleng);
"return"                                return deliver(K_RETURN, depth, yyleng);
"sizeof"                                return deliver(K_SIZEOF, depth, yyleng);
"void"|"char"|"short"|"int"|"long"      return deliver(T_TYPE, (size_t) yytext[0], yyleng);
"float"|"double"|"signed"|"unsigned"    return deliver(T_TYPE, (size_t) yytext[2], yyleng);
"const"|"volatile"|"restrict"           return deliver(T_QUALIFIER, (size_t) yytext[0], yyleng);
"static"|"extern"|"typedef"|"inline"    return deliver(T_STORAGE, (size_t) yytext[0], yyleng);
"struct"|"union"|"enum"                 return deliver(T_AGGREGATE, (size_t) yytext[0], yyleng);
[a-zA-Z_][a-zA-Z_0-9]*                  return deliver(T_NAME, intern(yytext, yyleng), yyleng);

"0"[xX][0-9a-fA-F]+{SUFFIX}             return deliver(T_INTEGER, number(yytext, yyleng, 16), yyleng);
[0-9]+{SUFFIX}                          return deliver(T_INTEGER, number(yytext, yyleng, 10), yyleng);
[0-9]+"."[0-9]*[fF]?                    return deliver(T_REAL, number(yytext, yyleng, 10), yyleng);
["]([^"\\\n]|"\\"[^\n])*["]             return deliver(T_STRING, decode(yytext, yyleng), yyleng);
[']([^'\\\n]|"\\"[^\n])+[']             return deliver(T_CHARACTER, decode(yytext, yyleng), yyleng);

[<>=!]"="                               return deliver(T_COMPARE, (size_t) yytext[0], yyleng);
([-+*/%&|^]|"<<"|">>")"="               return deliver(T_UPDATE, (size_t) yytext[0], yyleng);
"++"|"--"                               return deliver(T_STEP, (size_t) yytext[0], yyleng);
"<<"|">>"                               return deliver(T_SHIFT, (size_t) yytext[0], yyleng);
"&&"|"||"                               return deliver(T_LOGIC, (size_t) yytext[0], yyleng);
"->"                                    return deliver(T_ARROW, 0, yyleng);
[(\[{]                                  return deliver(yytext[0], depth++, yyleng);
[)\]}]                                  return deliver(yytext[0], --depth, yyleng);
[-+*/%&|^~!<>=?:;,.#]                   return deliver(yytext[0], 0, yyleng);
.                                       return deliver(T_INVALID, 0, yyleng);

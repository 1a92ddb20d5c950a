/* URLs, one on each line, taken apart with captures. */
%option noyywrap nodefault
%{
#include <stddef.h>

enum { T_END, T_URL, T_OTHER };

size_t tally;
#define USE(name) (tally += yycapture(name).text ? (size_t) (yycapture(name).text - yytext) * 3 + (size_t) yycapture(name).length : 1)
%}

AUTHORITY   ((?<user>[a-z0-9._-]+)"@")?(?<host>[a-z0-9.-]+)(":"(?<port>[0-9]+))?
REST        (?<path>"/"[^?#\x20\n]*)?("?"(?<query>[^#\x20\n]*))?("#"(?<fragment>[^\x20\n]*))?

%%

(?<scheme>[a-z]+)"://"{AUTHORITY}{REST}     { USE(scheme); USE(user); USE(host); USE(port); USE(path); USE(query); USE(fragment); return T_URL; }
"\n"                                        ;
.                                           return T_OTHER;

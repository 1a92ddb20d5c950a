/* The lines of a web server's log, in the combined format, taken apart with captures. */
%option noyywrap nodefault
%{
#include <stddef.h>

enum { T_END, T_LINE, T_OTHER };

size_t tally;
#define USE(name) (tally += yycapture(name).text ? (size_t) (yycapture(name).text - yytext) * 3 + (size_t) yycapture(name).length : 1)
%}

WORD        [^\x20\n]+
QUOTED      ([^"\\\n]|[\\][^\n])*
CLIENT      (?<address>[0-9.]+)"\x20"{WORD}"\x20"(?<user>{WORD})
REQUEST     ["](?<method>[A-Z]+)"\x20"(?<path>{WORD})"\x20HTTP/"[0-9.]+["]
RESULT      (?<status>[0-9]{3})"\x20"(?<size>[0-9]+|"-")

%%

{CLIENT}" ["(?<time>[^\x5D\n]+)"] "{REQUEST}" "{RESULT}" "["](?<referrer>{QUOTED})["]" "["](?<agent>{QUOTED})["]     { USE(address); USE(user); USE(time); USE(method); USE(path); USE(status); USE(size); USE(referrer); USE(agent); return T_LINE; }
"\n"    ;
.       return T_OTHER;

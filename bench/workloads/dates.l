/* Dates and times in the forms of RFC 3339, one on each line, taken apart with captures. */
%option noyywrap nodefault
%{
#include <stddef.h>

enum { T_END, T_DATE, T_OTHER };

size_t tally;
#define USE(name) (tally += yycapture(name).text ? (size_t) (yycapture(name).text - yytext) * 3 + (size_t) yycapture(name).length : 1)
%}

DATE        (?<year>[0-9]{4})"-"(?<month>[0-9]{2})"-"(?<day>[0-9]{2})
TIME        (?<hour>[0-9]{2})":"(?<minute>[0-9]{2})":"(?<second>[0-9]{2})
ZONE        "Z"|[-+][0-9]{2}":"[0-9]{2}

%%

{DATE}("T"{TIME}("."(?<fraction>[0-9]+))?(?<zone>{ZONE})?)?     { USE(year); USE(month); USE(day); USE(hour); USE(minute); USE(second); USE(fraction); USE(zone); return T_DATE; }
"\n"                                                            ;
.                                                               return T_OTHER;

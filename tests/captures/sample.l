/* Each way in which a capture is found, for compilers and fuzzers. */
%option noyywrap
%{
#include <stdio.h>

#define PUT(name) fwrite(yycapture(name).text, 1, (size_t) yycapture(name).length, stdout)
%}
DATE    (?<year>[0-9]{4})-(?<month>[0-9]{2})
%%
{DATE}                                      PUT(year); PUT(month);
(?<key>[a-z]+)=(?<value>[^ \n]*)/[ \n]+     PUT(key); PUT(value);
\"(?<text>([^"\\]|\\.)*)\"(?<tail>[a-z]*)   |
'(?<text>.*)'(?<unused>.*)'.*               { int length = yycapture(text).length; return length; }
"<"((?<x>a*)|(?<y>[ab]))*">"                if (yycapture(x).text) PUT(x);
(?<skipped>" "+)#*
(?<returned>"!"+)"?"*                       return 1;
%%

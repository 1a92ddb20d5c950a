/* Every feature of slice scanners at once, with no library. */
%option slice stack locations tab-size=8 unicode skip-bom noexit condition-names
%option extra-type="struct tally"
%top{
#ifndef TALLY
#define TALLY
struct tally {
    long words[40];
};
#endif
}
%x QUOTE
%%
if|else|while|return|a_rather_long_keyword  return 1;
[a-zA-Z_][a-zA-Z_0-9]*          { yyextra.words[0]++; return 2; }
(?<whole>[0-9]+)"."(?<part>[0-9]+)(e[0-9]+)?    return 100 + yycapture(whole).length + yycapture(part).length;
[0-9]+/" "*[a-z]+               return 3;
[0-9]+                          return 4;
[α-ω]+                          return 5;
^"#".*$                         return 6;
"/*"(?until:"*/")
"<="                            { yyless(1); return 7; }
\\                              return yyinput(yyscanner);
\"                              { yymore(); yy_push_state(QUOTE, yyscanner); }
<QUOTE>[^"]+                    yymore();
<QUOTE>\"                       { yy_pop_state(yyscanner); return 8; }
<QUOTE><<EOF>>                  { yy_pop_state(yyscanner); return 9; }
"("                             return 10;
")"                             return 11;
"+"                             return 12;
[ \t\n]+

/* Rules for lanes.c.in: every kind of plain action, and actions that do what lanes cannot foresee. */
%option slice stack
%x QUOTED NESTED
%s LOUD
%{
enum { WORD = 300, KEYWORD, NUMBER, STRING, DIRECTIVE, OTHER, ZERO = 0 };
#define ELLIPSIS 258
#define ARROW (OTHER + 1)
%}
%%
[ \t]+                      ;
\n                          return '\n';
^"#"[a-z]*                  return DIRECTIVE;
"/*"([^*]|"*"+[^*/])*"*"+"/"  ;
if|in|else                  return KEYWORD;
loud                        { BEGIN(LOUD); return KEYWORD; }
<LOUD>"!"                   BEGIN(INITIAL);
<LOUD>[0-9]+                return 7;
less                        { NOTE(); yyless(2); return OTHER; }
back                        { NOTE(); if (effects % 11 < 3) yyless(-(int) (effects % 7)); }
more                        { NOTE(); yymore(); return OTHER; }
eat                         { NOTE(); (void) input(); (void) input(); }
stop                        return ZERO;
swap                        { NOTE(); swap_text(yyscanner); return OTHER; }
[a-z\x80-\xFF]+             return WORD;
[0-9]+("."[0-9]+)?          return NUMBER;
[0-9]+/"%"                  return OTHER;
"..."                       return ELLIPSIS;
"->"                        return ARROW;
[-.;,*/\0]|"+"+             return yylexeme.text[0];
'[^']*'                     return STRING;
\"                          BEGIN(QUOTED);
<QUOTED>[^"\\]+             ;
<QUOTED>\\.                 { NOTE(); }
<QUOTED>\"                  { BEGIN(INITIAL); return STRING; }
<INITIAL,NESTED>"("         { NOTE(); yy_push_state(NESTED); }
<*>")"                      { NOTE(); yy_pop_state(); return ')'; }
<NESTED>[^()]               return 'n';
"?"                         { NOTE(); BEGIN(effects % 2 ? LOUD : QUOTED); }
"^"                         { NOTE(); yy_set_bol(1); return '^'; }
<<EOF>>                     { NOTE(); return 0; }

/* PLACE marks each place where user code stands. The hooks come from the command line. */
%top{
PLACE(top)
}
%{
#define YYM_ON_REQUEST yy_act sizeof yytext /* these are there for a spec that names them */
PLACE(section1)
%}
%x OTHER
%%
    PLACE(section2)
a   { PLACE(action) }
<<EOF>> { PLACE(eof) }
%%
PLACE(section3)

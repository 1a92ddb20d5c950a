/* Uses every part of the runtime, so that compilers and linters see it all. */
%option stack yylineno
%x QUOTE
%{
typedef int YYSTYPE;
typedef int YYLTYPE;
#define YY_USER_ACTION last_rule = yy_act;
static int last_rule;
%}
%%
^#.*$
"if"|"while"|"continue"  return 1;
[a-z]+/[ ]*"("           { yyless(1); return last_rule; }
[a-z]+                   { if (yyleng > 9) REJECT; return 2; }
[0-9]/[0-9]+             unput('1');
"<"[^>]{1,40}">"         yy_set_bol(1);
\"                       { BEGIN(QUOTE); yymore(); }
<QUOTE>[^"]*\"           { BEGIN(INITIAL); return 3; }
<QUOTE><<EOF>>           yyterminate();
[ \t\n]+

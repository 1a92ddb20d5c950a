// The code before the first rule, within yylex.

/* Squeezes runs of blanks, and drops those that end a line. main and yywrap come from LEXLIB. */
%%
[ \t]+$     ;
[ \t]+      putchar(' ');

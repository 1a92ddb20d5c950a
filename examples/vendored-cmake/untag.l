/* Takes the tags out of HTML. */
%option main
%%
"<"[^<>]*">"    ;
"&lt;"          putchar('<');
"&gt;"          putchar('>');
"&amp;"         putchar('&');

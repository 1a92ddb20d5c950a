/* Finds the URLs in a text, and prints the parts of each. */
%option main

%{
static void show(const char *label, struct yycapture part)
{
    if (part.text)
        printf("  %-9s %.*s\n", label, part.length, part.text);
}
%}

CHARACTER   [A-Za-z0-9._~%!$&*+=:@-]
AUTHORITY   ((?<user>[A-Za-z0-9._-]+)@)?(?<host>[A-Za-z0-9.-]+)(:(?<port>[0-9]+))?
PATH        (?<path>("/"{CHARACTER}*)+)
QUERY       "?"(?<query>({CHARACTER}|[/?])*)
FRAGMENT    "#"(?<fragment>({CHARACTER}|[/?])*)

%%

(?<scheme>[a-z]+)"://"{AUTHORITY}{PATH}?{QUERY}?{FRAGMENT}? {
    puts(yytext);
    show("scheme", yycapture(scheme));
    show("user", yycapture(user));
    show("host", yycapture(host));
    show("port", yycapture(port));
    show("path", yycapture(path));
    show("query", yycapture(query));
    show("fragment", yycapture(fragment));
}

[a-z]+|.|\n     ;

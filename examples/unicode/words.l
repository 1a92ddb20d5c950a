/* Lists the identifiers, numbers and symbols of UTF-8 text, and the bytes that are not UTF-8. */
%option unicode main nodefault

%%

(?i:début|τέλος)                    printf("keyword %s\n", yytext);
[\p{XID_Start}_]\p{XID_Continue}*   printf("identifier %s\n", yytext);
\p{Nd}+                             printf("number %s\n", yytext);
\p{White_Space}+                    ;
.                                   printf("symbol %s\n", yytext);
(?-u:.)                             printf("stray byte %02x\n", (unsigned char) yytext[0]);

/* The whole library. Whatever goes wrong in the scanner comes back from yylex as YY_SCAN_ERROR.
 * That includes a line that no rule matches, so build it with -Wno-unmatched-input. */
%option noexit max-token=256 reentrant prefix="settings_yy" yylineno noyywrap nodefault
%option extra-type="SettingHandler *"
%{
#include "settings.h"
%}

NAME    [[:alpha:]_][[:alnum:]_.]*

%%

{NAME}[ \t]*=.*     {
                        char *value = strchr(yytext, '=') + 1;
                        yytext[strcspn(yytext, " \t=")] = '\0';
                        yyextra(yytext, value + strspn(value, " \t"));
                    }
[ \t]+|#.*|\n       ;

%%

SettingsResult settings_read(FILE *file, SettingHandler *handle)
{
    SettingsResult result = {NULL, 0};
    yyscan_t scanner;

    if (yylex_init_extra(handle, &scanner) != 0) {
        result.error = yystrerror(YY_ERROR_NO_MEMORY);
        return result;
    }
    yyset_in(file, scanner);
    if (yylex(scanner) == YY_SCAN_ERROR) {
        result.error = yystrerror(yyget_error(scanner));
        result.line = yyget_lineno(scanner);
    }
    yylex_destroy(scanner);
    return result;
}

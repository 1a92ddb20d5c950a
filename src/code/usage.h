/* What the user's code names, outside comments and strings. That decides which features a scanner
 * needs, and which liberties the generator may take. */
#ifndef MINLEX_CODE_USAGE_H
#define MINLEX_CODE_USAGE_H

#include "code/user_code.h"

typedef struct {
    bool reject, yymore;
    bool names_yymore;                     /* whatever the options claim */
    bool rule_numbers;                     /* yy_act */
    bool action_hooks;                     /* YY_USER_ACTION, YY_RULE_SETUP or YY_BREAK */
    bool capture_macros;                   /* yycapture is named in a macro */
    bool makes_tokens;                     /* it defines YY_DO_BEFORE_ACTION */
    bool rewinds_lines;                    /* YY_LINENO_REWIND_TO */
    bool asks_array_size, sets_array_size; /* the declarations, through YYLMAX or sizeof yytext */
    /* Another file may know struct yyguts_t: the code names it outside a function, or includes a
     * header that is not the C library's. */
    bool shares_guts;

    /* The same words may mean something else in the next action: the rules section has
     * preprocessor lines or code between rules, or a macro knows where it is expanded. */
    bool order_matters;
    bool names_know_place;

    Span input_call; /* the first call of input() in an action, if any */
} Usage;

Usage find_usage(const UserCode *code);

#endif

/* Tokens as the rows of a table, or as a JSON array. */
#ifndef MINLEX_INSPECT_TOKENS_TOKEN_LIST_H
#define MINLEX_INSPECT_TOKENS_TOKEN_LIST_H

#include "inspect/tokens/tokens.h"

typedef struct {
    const Spec *spec;
    bool as_json;
    const char **rule_texts; /* by rule, the default rule too */
    size_t condition_width, rule_width;
    size_t count;
} TokenList;

/* The caller may empty `out` between these calls. */
TokenList token_list_begin(Text *out, const Spec *spec, bool as_json);
void token_list_add(Text *out, TokenList *list, const Token *token);
void token_list_end(Text *out, const TokenList *list);

#endif

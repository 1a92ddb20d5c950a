/* How the spec defines the macros that run around each action. */
#ifndef MINLEX_CODE_HOOKS_H
#define MINLEX_CODE_HOOKS_H

#include "code/user_code.h"

typedef struct {
    /* YY_USER_ACTION has one definition, of whole statements that keep no state, so it means the
     * same before the switch as in each case. */
    bool is_plain;
    bool is_in_yylex; /* a hook is defined at the start of the rules */
} Hooks;

Hooks find_hooks(const UserCode *code);

#endif

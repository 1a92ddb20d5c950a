/* The switches of yylex. */
#ifndef MINLEX_EMIT_ACTIONS_H
#define MINLEX_EMIT_ACTIONS_H

#include "emit/output.h"
#include "lexer/lexer.h"

/* The cases that cut off trailing context. */
void write_cuts(Output *output, const Lexer *lexer);

/* A switch of its own for the actions that only return, which compilers turn into a table. */
void write_returns(Output *output, const Lexer *lexer);

/* The cases of all other actions, in the order of the spec. Those marked, by ActionId, get a label.
 */
void write_actions(Output *output, const Lexer *lexer, const bool *is_entered);

bool has_returns_apart(const Lexer *lexer);

/* Whether YY_USER_ACTION can stand once before the switch, and not in each case. */
bool can_hook_once(const Lexer *lexer);

#endif

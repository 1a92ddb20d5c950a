/* The primitives of the small grammars in this folder. The cursor is the text that is still unread,
 * so a parser backtracks by working on a copy. Comments and line ends are passed over, and an
 * operator such as `->` is one token.
 *
 * A function named take_... advances the cursor if it returns true, and leaves it alone if not. */
#ifndef MINLEX_CODE_C_GRAMMAR_H
#define MINLEX_CODE_C_GRAMMAR_H

#include "code/c_tokens.h"

CToken c_read(Str *code);
CToken c_peek(Str code);

/* `choices` is a list with spaces between, such as "if while". */
bool c_is_any(CToken token, const char *choices);
bool c_take_any(Str *code, const char *choices);

/* Takes the same tokens as `phrase` has, such as "(void)". */
bool c_take(Str *code, const char *phrase);

/* Takes an identifier or a keyword. */
bool c_take_name(Str *code, Str *name);

/* Takes one token, which may stand in parentheses, and the semicolon after it. */
bool c_take_operand(Str *code, CToken *operand);

/* Takes tokens for as long as they are among the choices, and returns how many. */
size_t c_skip_all(Str *code, const char *choices);

/* Whether it is a keyword that starts a statement or an expression, and never a declaration. */
bool c_is_statement_keyword(CToken token);

#endif

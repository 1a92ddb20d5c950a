/* The warnings that take an automaton to find. docs/warnings.md describes them. */
#ifndef MINLEX_INSPECT_WARNINGS_CHECKS_H
#define MINLEX_INSPECT_WARNINGS_CHECKS_H

#include "lexer/lexer.h"

/* Reports what the spec's options ask for. Under -Werror that may be errors. */
void check_lexer(Arena *arena, const Lexer *lexer, Diagnostics *diagnostics);

#endif

/* All that a scanner has of an automaton: its keywords, its tables and its shortcuts. */
#ifndef MINLEX_EMIT_ENCODING_H
#define MINLEX_EMIT_ENCODING_H

#include "lexer/lexer.h"
#include "shortcuts/shortcuts.h"

typedef struct {
    Vocabulary vocabulary;
    Tables tables;
    Shortcuts shortcuts;
} Encoding;

/* `automaton` is one of the lexer's three. */
Encoding encode_scanner(Arena *arena, const Lexer *lexer, const ByteDfa *automaton);

/* Whether what follows a match with this label can be written out where it is known. */
bool can_inline(const Lexer *lexer, Label label);

#endif

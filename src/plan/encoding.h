/* All that a scanner has of an automaton: its keywords, its tables and its shortcuts. */
#ifndef MINLEX_PLAN_ENCODING_H
#define MINLEX_PLAN_ENCODING_H

#include "lexer/lexer.h"
#include "shortcuts/shortcuts.h"

typedef struct {
    Vocabulary vocabulary;
    Tables tables;
    Shortcuts shortcuts;
} Encoding;

/* `automaton` is one of the lexer's three. */
Encoding encode_scanner(Arena *arena, const Lexer *lexer, const ByteDfa *automaton);

#endif

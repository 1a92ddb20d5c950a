/* Writing a scanner and its header. `name` is what #line calls the file itself. */
#ifndef MINLEX_EMIT_EMIT_H
#define MINLEX_EMIT_EMIT_H

#include "emit/scanner_tables.h"

/* `tables` encode `lexer->merged`. */
Str emit_scanner(Arena *arena, const Lexer *lexer, const Tables *tables, const char *name);
Str emit_header(Arena *arena, const Lexer *lexer, const char *name);

#endif

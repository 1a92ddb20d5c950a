/* Writing a scanner and its header. `name` is what #line calls the file itself. */
#ifndef MINLEX_EMIT_EMIT_H
#define MINLEX_EMIT_EMIT_H

#include "emit/encoding.h"

/* `encoding` is that of `lexer->merged`. */
Str emit_scanner(Arena *arena, const Lexer *lexer, const Encoding *encoding, const char *name);
Str emit_header(Arena *arena, const Lexer *lexer, const char *name);

#endif

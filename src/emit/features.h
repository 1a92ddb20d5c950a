/* Which parts of the runtime a scanner has, and what its global names are. */
#ifndef MINLEX_EMIT_FEATURES_H
#define MINLEX_EMIT_FEATURES_H

#include "emit/template.h"
#include "lexer/lexer.h"

void enable_features(Template *template, const Lexer *lexer);
bool has_prefix(const Options *options);

/* The names that take the prefix, each starting with "yy". */
StringList global_names(Arena *arena, const Options *options);

#endif

/* The names that a scanner exports, and that its prefix changes. */
#ifndef MINLEX_PLAN_NAMES_H
#define MINLEX_PLAN_NAMES_H

#include "lexer/lexer.h"

typedef struct {
    const char *name, *prefixed;
    bool overrides_macro; /* the prefix wins over a macro of the user's that has this name */
} GlobalName;

typedef ARRAY(GlobalName) GlobalNames;

GlobalNames global_names(Arena *arena, const Options *options);

/* Whether a struct that the spec has asked for has a member of this name, which a macro would hide.
 */
bool is_public_member(const Lexer *lexer, Str name);

bool has_prefix(const Options *options);

/* `name` starts with "yy". */
const char *with_prefix(Arena *arena, const Options *options, const char *name);

#endif

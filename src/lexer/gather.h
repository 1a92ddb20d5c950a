/* Collects the C of a spec for the readers in src/code. */
#ifndef MINLEX_LEXER_GATHER_H
#define MINLEX_LEXER_GATHER_H

#include "code/user_code.h"
#include "spec/spec.h"

UserCode gather_code(Arena *arena, const Spec *spec);

#endif

/* Splits a piece of the user's code at the lines of the preprocessor. */
#ifndef MINLEX_CODE_PASSAGES_H
#define MINLEX_CODE_PASSAGES_H

#include "code/user_code.h"

typedef enum {
    PASSAGE_CODE,      /* all that stands between two directives */
    PASSAGE_MACRO,     /* a #define, or a -D */
    PASSAGE_DIRECTIVE, /* any other */
} PassageKind;

typedef struct {
    PassageKind kind;
    Str name;       /* of the macro, or of the directive, as in "ifdef" */
    Str parameters; /* of a function-like macro, with the parentheses */
    Str body;       /* the code, or the rest of the line */
} Passage;

/* Takes the first passage off the piece. Returns false when none is left. */
bool take_passage(Piece *piece, Passage *passage);

bool defines_macro(const UserCode *code, const char *name);

#endif

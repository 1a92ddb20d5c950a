/* Whether code that waits for EOF copes all the same when input() returns 0. */
#ifndef MINLEX_CODE_EOF_FLOW_H
#define MINLEX_CODE_EOF_FLOW_H

#include "base/array.h"
#include "base/text.h"

typedef enum {
    ROLE_NONE,
    ROLE_INPUT, /* stands for a whole expression that has the value of input() */
    ROLE_EOF,   /* an EOF that such a value is compared with */
} WordRole;

/* A token, with operators whole. */
typedef struct {
    Str text;
    WordRole role;
} CodeWord;

typedef ARRAY(CodeWord) CodeWords;

/* The first EOF that the code depends on, or an empty text. It does not depend on one in a
 * condition that decides alike for 0 and for EOF, or in a loop that 0 ends. */
Str first_needed_eof(Arena *arena, const CodeWords *words);

#endif

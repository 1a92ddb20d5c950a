/* Where the user's code names the parts of flex's matcher that this one does not have.
 * docs/from-flex.md lists them. */
#ifndef MINLEX_CODE_INTERNALS_H
#define MINLEX_CODE_INTERNALS_H

#include "code/user_code.h"

typedef enum {
    INTERNAL_TABLE,
    INTERNAL_STATE, /* a state number, or what the matcher keeps with one */
    INTERNAL_LABEL,
    INTERNAL_LOCAL, /* of the function in which YY_INPUT stands */
} InternalKind;

typedef struct {
    InternalKind kind;
    Span name;    /* where it is first used, or else where it is first named */
    bool is_idle; /* named only to quiet a compiler, as in `(void) x`, so that any x will do */
} Internal;

typedef ARRAY(Internal) Internals;

/* Lists each name once, and none that the code declares for itself. */
Internals find_internals(Arena *arena, const UserCode *code);

/* What it is in flex, as in "one of flex's tables". */
const char *describe_internal(InternalKind kind);

#endif

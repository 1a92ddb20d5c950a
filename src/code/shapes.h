/* Which actions are so simple that the generator may treat them as data. */
#ifndef MINLEX_CODE_SHAPES_H
#define MINLEX_CODE_SHAPES_H

#include "code/usage.h"

typedef enum {
    FORM_EMPTY,
    FORM_RETURN, /* only returns a value that may be a constant */
    FORM_OTHER,
} Form;

typedef struct {
    Form form;
    uint32_t meaning; /* equal for actions that provably do the same */
    Str value;        /* for FORM_RETURN of one number, character or name: that token; else empty */
} Shape;

/* One for each action, and a last one for the default rule's. */
const Shape *find_shapes(Arena *arena, const UserCode *code, const Usage *usage);

#endif

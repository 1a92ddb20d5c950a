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
} Shape;

/* By action, the default one too. */
const Shape *find_shapes(Arena *arena, const UserCode *code, const Usage *usage);

#endif

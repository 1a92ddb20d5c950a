/* What the user's code asks of a slice scanner, which has less than flex's interface. */
#ifndef MINLEX_CODE_SLICE_USES_H
#define MINLEX_CODE_SLICE_USES_H

#include "code/user_code.h"

typedef struct {
    Span name;           /* where it first stands; a -D has no source */
    const char *instead; /* a sentence on why there is none, and what to write */
} MissingName;

typedef struct {
    ARRAY(MissingName) missing; /* each name once */
    bool omits_scanner;         /* it calls input() or the stack as a plain flex scanner would */
    bool names_extra;
    bool defines_extra_type;
    const char *extra_type; /* what YY_EXTRA_TYPE stands for, if it is defined just once */
} SliceUses;

SliceUses find_slice_uses(Arena *arena, const UserCode *code);

#endif

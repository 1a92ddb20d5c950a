/* What naming something in an action may do to the scanner. This knows the scanner's interface,
 * and follows the macros and functions that the spec defines; it cannot see into other files. */
#ifndef MINLEX_CODE_TRAITS_H
#define MINLEX_CODE_TRAITS_H

#include "base/intern.h"
#include "code/user_code.h"

enum {
    TRAIT_STEERS = 1,   /* it changes the start condition, or what is read next */
    TRAIT_REJECTS = 2,  /* it may run REJECT */
    TRAIT_LEAVES = 4,   /* the rest of the action may not run */
    TRAIT_IS_CALLED = 8 /* it has its other traits only before a parenthesis */
};

typedef struct {
    Interner names;
    U32Array of_name;
    bool is_for_slice;
} Traits;

Traits find_traits(Arena *arena, const UserCode *code);

/* `rest` is the code after the name. */
unsigned traits_of(const Traits *traits, Str name, Str rest);

#endif

/* A guard is a condition on the rest of the input, as a reduced decision diagram (Bryant, 1986): a
 * row says which guard is left after each byte, and whether it holds if the input ends there.
 *
 * Equal rows are one guard, so a guard is GUARD_HOLDS or GUARD_FAILS as soon as no further input
 * could change the answer. Look-ahead is bounded, so every path comes to one of those two. */
#ifndef MINLEX_LEXER_GUARDS_H
#define MINLEX_LEXER_GUARDS_H

#include "automata/byte_classes.h"
#include "base/intern.h"
#include "spec/spec.h"

typedef uint32_t GuardId;
enum { GUARD_FAILS, GUARD_HOLDS };

typedef struct {
    ByteClasses classes;
    Interner rows;       /* by guard: a guard for each class, and one for the end */
    uint64_t cells_left; /* once this is 0, no result means anything */

    Interner assertions; /* each is known by its two patterns */
    U32Array of_assertion;
    Interner questions; /* the combinations that have been worked out */
    U32Array answers;
} Guards;

/* Makes one for each assertion that looks ahead. Returns false if they outgrow the limits. */
bool build_guards(Arena *arena, const Spec *spec, Guards *guards);

/* All that the alternative asks of what follows it. */
GuardId guard_of(Guards *guards, const Alternative *alternative);

GuardId guard_either(Guards *guards, GuardId one, GuardId other);

static inline const GuardId *guard_row(const Guards *guards, GuardId guard)
{
    return (const GuardId *) (const void *) guards->rows.keys.items[guard].bytes;
}

static inline GuardId guard_after(const Guards *guards, GuardId guard, unsigned char byte)
{
    return guard_row(guards, guard)[guards->classes.of_byte[byte]];
}

static inline bool guard_holds_at_end(const Guards *guards, GuardId guard)
{
    return guard_row(guards, guard)[guards->classes.count] == GUARD_HOLDS;
}

#endif

/* Thompson's construction, from pattern trees to an NFA over byte classes. */
#ifndef MINLEX_AUTOMATA_THOMPSON_H
#define MINLEX_AUTOMATA_THOMPSON_H

#include "automata/byte_classes.h"
#include "automata/nfa.h"
#include "base/intern.h"
#include "regex/regex.h"

typedef enum { FORWARD, BACKWARD } Direction;

typedef struct {
    Arena *arena;
    Nfa nfa;
    Interner byte_sets;
} Thompson;

Thompson thompson_begin(Arena *arena);

/* Adds states that match the pattern and then go on to `next`, and returns the first. The caller
 * checks `regex->size` beforehand. */
NfaStateId thompson_add(Thompson *thompson, const Regex *regex, Direction direction,
                        NfaStateId next);

/* Keeps the set a union of byte classes, though no state reads it. */
void thompson_distinguish(Thompson *thompson, const ByteSet *bytes);

/* Chooses the byte classes, and makes them the symbols of `thompson->nfa`. */
ByteClasses thompson_finish(Thompson *thompson);

#endif

/* All that a lexer does with the beginning of its input, as one minimal DFA that names no rule. If
 * these are equivalent, two lexers split every input alike.
 *
 * Without trailing context, a state's label says which action runs for a match that ends there.
 * With it, a token need not end where its match does, and `a/b` beside `a` may do just what `a`
 * does alone. So the DFA reads a whole input with one mark in it, and the label says which action
 * runs for a first token that ends at the mark. Look-ahead is treated in the same way.
 *
 * Under REJECT a label lists the actions for one length of match. Only with both REJECT and
 * trailing context can lexers that are alike have different DFAs. */
#ifndef MINLEX_INSPECT_COMPARE_BEHAVIOUR_H
#define MINLEX_INSPECT_COMPARE_BEHAVIOUR_H

#include "base/intern.h"
#include "inspect/shared/actions.h"
#include "lexer/lexer.h"

/* What the lexers that are compared have in common, so that their labels agree. */
typedef struct {
    Interner actions;  /* see action_key */
    Interner outcomes; /* lists of actions */
    bool uses_marks;
    uint32_t max_states;
    Progress *progress;
} Vocabulary;

/* The DFA has the lexer's scanning starts, and the mark is the symbol after its byte classes.
 * Returns false if it outgrows the limits. */
bool find_behaviour(Arena *arena, const Lexer *lexer, const Effects *effects,
                    Vocabulary *vocabulary, ByteDfa *behaviour);

#endif

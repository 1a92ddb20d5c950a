/* What a scanner adds to an automaton: which rule wins in each state, and what happens then. */
#ifndef MINLEX_LEXER_LEXER_H
#define MINLEX_LEXER_LEXER_H

#include "automata/subset.h"
#include "captures/captures.h"
#include "code/internals.h"
#include "code/slice_uses.h"
#include "lexer/dispatch.h"
#include "lexer/rule_nfa.h"

/* The label of a state, in each DFA here, is the case of the rule that wins there. With REJECT it
 * is an index into `choices`, where the cases of all its rules stand in order, and then a 0. */
typedef struct {
    const Spec *spec;
    UserCode code;
    Usage usage;
    Internals internals;
    SliceUses slice_uses; /* if it is to be a slice scanner */
    Captures captures;
    Dispatch dispatch;
    RuleNfa rules;
    Subsets subsets; /* labelled with sets of rules; some states may be dead */
    U32Array choices;

    ByteDfa unminimized;
    ByteDfa exact; /* minimal with every rule apart */
    ByteDfa
        merged; /* minimal with each case replaced by its leader; `exact` if that saves nothing */
} Lexer;

/* The steps, in order. Those that can fail report why. */
bool lexer_begin(Arena *arena, Lexer *lexer, const Spec *spec, Diagnostics *diagnostics);
bool lexer_determinize(Arena *arena, Lexer *lexer, Progress *progress, Diagnostics *diagnostics);
bool lexer_minimize(Arena *arena, Lexer *lexer, Diagnostics *diagnostics);

static inline bool lexer_has_merged(const Lexer *lexer)
{
    return lexer->merged.dfa.state_count < lexer->exact.dfa.state_count;
}

/* The rule that wins in a state with this label, which is not NO_LABEL. */
static inline RuleId lexer_winner(const Lexer *lexer, Label label)
{
    return lexer->dispatch.rule_of[lexer->usage.reject ? lexer->choices.items[label] : label];
}

/* The `choice`th best rule in a state of one of the lexer's DFAs that has this label. Only a lexer
 * with REJECT knows more than the first. */
bool rule_of_choice(const Lexer *lexer, Label label, uint32_t choice, RuleId *rule);

#endif

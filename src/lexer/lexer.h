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

    /* With look-ahead, `subsets` is the result of a contest, which is held on `matches`. */
    Subsets matches;
    const Label *subsets_at_end;
    /* By state of those three DFAs: the case that wins if the input ends there, or 0 if it is the
     * last one accepted as usual. NULL without look-ahead. */
    const CaseId *unminimized_at_end, *exact_at_end, *merged_at_end;
} Lexer;

/* The steps, in order. Those that can fail report why. */
bool lexer_begin(Arena *arena, Lexer *lexer, const Spec *spec, Diagnostics *diagnostics);
bool lexer_determinize(Arena *arena, Lexer *lexer, Progress *progress, Diagnostics *diagnostics);
bool lexer_minimize(Arena *arena, Lexer *lexer, Diagnostics *diagnostics);

static inline bool lexer_looks_ahead(const Lexer *lexer)
{
    return lexer->rules.guarded.count > 0;
}

static inline bool lexer_looks_behind(const Lexer *lexer)
{
    return lexer->rules.behind.count > 1;
}

/* `automaton` is the address of one of the lexer's three. */
static inline const CaseId *cases_at_end(const Lexer *lexer, const ByteDfa *automaton)
{
    return automaton == &lexer->merged  ? lexer->merged_at_end
           : automaton == &lexer->exact ? lexer->exact_at_end
                                        : lexer->unminimized_at_end;
}

static inline CaseId case_at_end(const Lexer *lexer, const ByteDfa *automaton, StateId state)
{
    return lexer_looks_ahead(lexer) && state != NO_STATE ? cases_at_end(lexer, automaton)[state]
                                                         : 0;
}

static inline bool lexer_has_merged(const Lexer *lexer)
{
    return lexer->merged.dfa.state_count < lexer->exact.dfa.state_count;
}

/* The rule that wins in a state with this label, which is not NO_LABEL. */
static inline RuleId lexer_winner(const Lexer *lexer, Label label)
{
    return lexer->dispatch.rule_of[lexer->usage.reject ? lexer->choices.items[label] : label];
}

/* How much the winner gives back there. With REJECT it is never any. */
static inline uint32_t give_back_in(const Lexer *lexer, Label label)
{
    return lexer->usage.reject ? 0 : give_back_of(&lexer->dispatch, label);
}

/* The `choice`th best rule in a state of one of the lexer's DFAs that has this label. Only a lexer
 * with REJECT knows more than the first. */
bool rule_of_choice(const Lexer *lexer, Label label, uint32_t choice, RuleId *rule);

#endif

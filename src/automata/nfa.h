/* An NFA in Thompson's form: a state reads one symbol of a set, forks, or accepts. */
#ifndef MINLEX_AUTOMATA_NFA_H
#define MINLEX_AUTOMATA_NFA_H

#include "automata/dfa.h"

typedef uint32_t NfaStateId; /* NO_STATE leads nowhere */
typedef uint32_t SymbolSetId;

typedef enum { NFA_READ, NFA_FORK, NFA_ACCEPT } NfaKind;

typedef struct {
    NfaKind kind;
    NfaStateId next; /* of NFA_READ and NFA_FORK */
    union {
        SymbolSetId symbols; /* of NFA_READ */
        NfaStateId other;    /* of NFA_FORK */
        Label label;         /* of NFA_ACCEPT */
    };
} NfaState;

typedef struct {
    const Symbol *symbols; /* distinct */
    uint32_t count;
} SymbolSet;

typedef struct {
    ARRAY(NfaState) states;
    ARRAY(SymbolSet) symbol_sets;
    ARRAY(NfaStateId) starts;
    uint32_t symbol_count;
} Nfa;

NfaStateId nfa_read(Arena *arena, Nfa *nfa, SymbolSetId symbols, NfaStateId next);
NfaStateId nfa_accept(Arena *arena, Nfa *nfa, Label label);

/* A state that goes on as either one does, without reading; the other one if one is NO_STATE. */
NfaStateId nfa_either(Arena *arena, Nfa *nfa, NfaStateId one, NfaStateId other);

/* A fork that leads nowhere yet, to be filled in once what it leads to exists. */
NfaStateId nfa_placeholder(Arena *arena, Nfa *nfa);

#endif

/* Shortest strings that show something about a DFA, or about two. Among equally short ones the
 * earliest start wins, and then the caller's order of preference. */
#ifndef MINLEX_AUTOMATA_WITNESS_H
#define MINLEX_AUTOMATA_WITNESS_H

#include "automata/dfa.h"
#include "base/progress.h"

typedef struct {
    uint32_t start; /* the index of the start that it is read from */
    const Symbol *symbols;
    uint32_t length;
} Witness;

/* How a search first came somewhere. At a start, `from` is NO_STATE and `symbol` is its index. */
typedef struct {
    uint32_t from;
    Symbol symbol;
} Arrival;

typedef struct {
    const StateId *reached; /* nearest first */
    uint32_t reached_count;
    const Arrival *arrivals; /* by state */
} Witnesses;

/* `preferred` lists every symbol once, best first; NULL is their own order. */
Witnesses find_witnesses(Arena *arena, const Dfa *dfa, const Symbol *preferred);

/* The state must be one of those reached. */
Witness witness_to(Arena *arena, const Witnesses *witnesses, StateId state);

/* Two states, or two symbols. NO_STATE is dead, and NO_SYMBOL is one that the DFA does not have. */
typedef struct {
    uint32_t left, right;
} Pair;

typedef struct {
    const Dfa *left, *right;
    const Pair *starts;
    uint32_t start_count;
    const Pair *letters; /* the common alphabet, best first; the witness holds indices into it */
    uint32_t letter_count;

    /* Not asked about two dead states. NULL compares the labels. */
    bool (*differ)(const void *context, Pair states);
    const void *context;

    bool skip_empty;    /* whether the empty string is no witness */
    const Dfa *within;  /* unless NULL, a DFA over the letters that must accept the witness */
    uint32_t max_pairs; /* bounds memory, and the work in proportion */
    Progress *progress;
} PairSearch;

typedef enum { PAIRS_ALIKE, PAIRS_DIFFER, PAIRS_TOO_MANY } PairOutcome;

typedef struct {
    PairOutcome outcome;
    Witness witness; /* if they differ */
    Pair states;     /* where it leads */
} PairResult;

/* Runs both DFAs side by side, breadth first, up to the first pair of states that differ. */
PairResult search_pairs(Arena *arena, const PairSearch *search);

#endif

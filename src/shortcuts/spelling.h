/* The states in front of one word state, through which its exceptions are spelt. */
#ifndef MINLEX_SHORTCUTS_SPELLING_H
#define MINLEX_SHORTCUTS_SPELLING_H

#include "automata/byte_classes.h"
#include "shortcuts/keywords.h"

/* What becomes of the strings of letters from a state. */
typedef enum {
    FATE_UNKNOWN,
    FATE_ASTRAY, /* some never reach the word state */
    FATE_NEEDED, /* all do, but some state on the way differs from it in more than its label */
    FATE_SPARE,  /* all do, and only labels differ */
} Fate;

typedef struct {
    Arena *arena;
    const ByteDfa *automaton;
    StateId word_state;
    ByteSet letters;         /* the bytes that it loops on */
    bool any_case;           /* a state that tells the cases of a letter apart is astray */
    const ByteSet *bytes_of; /* by class */
    uint8_t *fates;          /* by state */
    uint32_t *visit;         /* by state: the last listing that came to it */
    uint32_t listing_count;
} Spelling;

/* The exceptions that begin with one byte. */
typedef struct {
    ARRAY(Keyword) keywords; /* those with a label of their own */
    ARRAY(bool) is_spare;    /* for each: whether its state is */
    ByteSet leads_on;        /* bytes other than letters on which any differs from the word state */
    bool all_accept;
    bool is_complete; /* false if there were far more of them than states */
} Listing;

/* The bytes on which the state loops. */
ByteSet looping_bytes(const ByteDfa *automaton, StateId state);

Spelling spelling_begin(Arena *arena, const ByteDfa *automaton, StateId word_state, bool any_case);
Fate fate_of(Spelling *spelling, StateId state);

/* `first_byte` leads to `state`, which is not astray. */
Listing list_exceptions(Arena *arena, Spelling *spelling, unsigned first_byte, StateId state);

#endif

/* Words and keywords, found in the automaton alone.
 *
 * A word state accepts, and loops on a large set of letters. From some first bytes every string of
 * those letters leads to it, apart from finitely many: the keywords. The states that serve only to
 * spell them can go, if a match that ends in the word state is looked up in a table. */
#ifndef MINLEX_SHORTCUTS_WORDS_H
#define MINLEX_SHORTCUTS_WORDS_H

#include "automata/byte_classes.h"
#include "shortcuts/keywords.h"

enum { MAX_WORD_RANGES = 12 };

/* A way to match words with no automaton: a first byte, letters, and then a look-up. */
typedef struct {
    ByteSet first_bytes, letters;
    ByteSet leads_on; /* after the letters, where these lead depends on the word */
    uint32_t start;   /* the first that has it */
    StateId state;    /* the word state, in the automaton without keywords */
    Label label;      /* of a word that is no keyword */
    LexiconId lexicon;
} Word;

/* Why a word state has no Word. */
typedef enum {
    WORDS_MINGLE,    /* other rules go on with the same letters without end */
    WORDS_TOO_MANY,  /* the exceptions are too many to list */
    WORDS_LEAD_ON,   /* common bytes lead on from the exceptions */
    WORDS_SCATTERED, /* the letters take more than MAX_WORD_RANGES ranges */
    WORDS_OUT_OF_LEXICONS,
    WORDS_OUT_OF_BUDGET,
} Obstacle;

typedef struct {
    uint32_t start; /* the index of the first start that it holds for */
    Label label;
    Obstacle obstacle;
} Miss;

typedef struct {
    /* Without the states that spell keywords. A label from `first_marker` on says to look the match
     * up in the lexicon of that number. */
    ByteDfa automaton;
    Label first_marker;
    Keywords keywords;

    ARRAY(Word) words;
    const U32Array *words_at; /* by start */
    ARRAY(Miss) misses;
} Vocabulary;

/* Looks at the first `start_count` starts. */
Vocabulary find_vocabulary(Arena *arena, const ByteDfa *automaton, uint32_t start_count);

/* The label of a match of `text` that ends in a state with this one. */
Label resolve_label(const Vocabulary *vocabulary, Label label, Str text);

#endif

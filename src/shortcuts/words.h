/* Words and keywords, found in the automaton alone.
 *
 * A word state accepts, and has a loop with at least two letters and no space. A letter is
 * alphabetic or beyond ASCII, but all the bytes of such a loop are then called its letters.
 *
 * A transition enters the word if it comes from a start or a sigil, if its target converges to the
 * word state (convergence.h), and if the keywords behind it can be listed (listing.h). Code can
 * then run through the letters with no automaton, and look the token up. A sigil is any other path
 * from a start that has at most four bytes, no loop, no digit first, and at most 16 spellings. A
 * single byte that is not yet a word may have any number.
 *
 *     if|in|"$if"    Both `i` and the other letters enter the first word from the start. `$` is a
 *     [a-z]+         sigil, from which every letter enters the second. The tables keep four states
 *     "$"[a-z]+      of these rules: the start, the sigil and the two word states.
 */
#ifndef MINLEX_SHORTCUTS_WORDS_H
#define MINLEX_SHORTCUTS_WORDS_H

#include "automata/byte_classes.h"
#include "shortcuts/keywords.h"

enum { MAX_WORD_RANGES = 12 };

typedef uint32_t WordId;
#define NO_WORD UINT32_MAX

typedef struct {
    StateId state; /* in the automaton without keywords */
    Label label;   /* of a word that is no keyword */
    LexiconId lexicon;
    ByteSet leads_on; /* Where one of these bytes leads depends on the word, so code restarts. */
    uint32_t start;   /* the first that has it */
} Word;

/* Why a word state has no shortcut. */
typedef enum {
    NO_OBSTACLE,
    OBSTACLE_OTHER_LOOP, /* A run of its letters can stay in another loop. */
    OBSTACLE_GAP,        /* Some run of its letters is not accepted. */
    OBSTACLE_TOO_MANY,   /* Its keywords far outnumber their states. */
    OBSTACLE_LEADS_ON,   /* Common bytes lead on from its words, in a way that cannot be listed. */
    OBSTACLE_SCATTERED,  /* Its letters take more than MAX_WORD_RANGES ranges. */
    OBSTACLE_HASH_LIMIT, /* Its keywords break a limit in keywords.h, or hold a NUL. */
    OBSTACLE_TABLE_SIZE, /* Past the first start, its keywords would take more room than they save.
                          */
    OBSTACLE_BUDGET,
} Obstacle;

typedef struct {
    uint32_t start; /* the first that it holds for */
    Label label;
    Obstacle obstacle;
} Miss;

/* What a state is to the words. */
typedef struct {
    WordId word;        /* the one whose shortcut can stand in for the state, or NO_WORD */
    bool precedes_word; /* It is a start or a sigil with a word behind it. */
} StateRole;

typedef struct {
    /* Without the states that spell keywords. A label from `first_marker` on says to look the match
     * up in the lexicon of that number. */
    ByteDfa automaton;
    Label first_marker;
    Keywords keywords;

    ARRAY(Word) words;
    const StateRole *roles; /* by state */
    ARRAY(Miss) misses;
} Vocabulary;

/* Looks at the first `start_count` starts. */
Vocabulary find_vocabulary(Arena *arena, const ByteDfa *automaton, uint32_t start_count);

/* The label of a match of `text` that ends in a state with this one. */
Label resolve_label(const Vocabulary *vocabulary, Label label, Str text);

#endif

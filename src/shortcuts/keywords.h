/* Keywords, and a perfect hash of them.
 *
 * The hash adds up the length and a few of the bytes, each times a constant of its own. Its top
 * bits give a row and the next a column, and the rows slide over each other until no two keywords
 * share a slot (Tarjan and Yao, 1979). So there are barely more slots than keywords, and one probe.
 */
#ifndef MINLEX_SHORTCUTS_KEYWORDS_H
#define MINLEX_SHORTCUTS_KEYWORDS_H

#include "automata/dfa.h"
#include "base/text.h"
#include "tables/tables.h"

/* A lexicon is the keywords of one word state, from one start. They share one table. */
typedef uint32_t LexiconId;
enum { MAX_LEXICONS = 8, NO_LEXICON = MAX_LEXICONS, MAX_KEYWORDS = 20000 };
enum { MAX_KEYWORD_LENGTH = 200 }; /* which bounds the recursion that spells them */

/* A keyword's head is padded with NULs, so that one comparison of a machine word settles most. */
enum { HEAD_BYTES = 8 };

/* The hash can read the byte at each sixteenth of a word, and the last. */
enum { SAMPLE_LAST = 16, SAMPLE_COUNT };

static inline size_t sample_index(unsigned sample, size_t length)
{
    return sample == SAMPLE_LAST ? length - 1 : length * sample / SAMPLE_LAST;
}

typedef struct {
    Str text;
    Label label;
    uint32_t lexicons; /* a bit for each that has it */
} Keyword;

typedef struct {
    unsigned sample;
    uint32_t factor;
} HashTerm;

typedef struct {
    ARRAY(Keyword) list;   /* no two have the same length and the same samples */
    U32Array plain_labels; /* by lexicon: the label of any other word */
    bool has_nul_words;    /* a word may hold a NUL, though no keyword does */
    bool any_case;         /* every byte is taken with CASE_BIT set */

    uint32_t length_factor;
    ARRAY(HashTerm) terms;
    unsigned row_bits, column_bits;
    const uint32_t *row_start;
    U32Array slots; /* each is an index into `list` plus one, or 0 */
} Keywords;

/* Fills in the second half. */
void hash_keywords(Arena *arena, Keywords *keywords);

Label look_up_keyword(const Keywords *keywords, LexiconId lexicon, Str text);

void tables_add_keywords(Arena *arena, Tables *tables, const Keywords *keywords);

#endif

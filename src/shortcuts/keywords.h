/* Keywords, and a perfect hash of them.
 *
 * The hash adds up the length and a few of the bytes, each times a constant of its own. Its top
 * bits give a row and the next a column, and the rows slide over each other until no two keywords
 * share a slot (Tarjan and Yao, "Storing a sparse table", 1979). So there are barely more slots
 * than keywords, and one probe.
 *
 * If some keyword comes in any case, the hash ignores CASE_BIT. Keywords that it cannot tell apart
 * are then chained, exact ones first: `True` and `TRUE`, say, or one word that means different
 * things in two lexicons. */
#ifndef MINLEX_SHORTCUTS_KEYWORDS_H
#define MINLEX_SHORTCUTS_KEYWORDS_H

#include "automata/dfa.h"
#include "base/text.h"
#include "tables/tables.h"

/* A lexicon is the keywords that are looked up under one marker. All share one table. */
typedef uint32_t LexiconId;
enum { MAX_LEXICONS = 16, MAX_KEYWORDS = 20000 };
#define NO_LEXICON UINT32_MAX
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
    uint32_t lexicons;     /* a bit for each that has it */
    bool any_case;         /* Its letters are small, and match capitals too. */
    bool ignores_case_bit; /* No other word that is looked up differs from it only in CASE_BIT. */
} Keyword;

typedef struct {
    unsigned sample;
    uint32_t factor;
} HashTerm;

typedef struct {
    ARRAY(Keyword) list;
    U32Array plain_labels;   /* by lexicon: the label of any other word */
    bool has_nul_words;      /* a word may hold a NUL, though no keyword does */
    bool has_deferred_words; /* Their label is the first marker: see is_deferred. */

    bool any_case; /* The hash takes every byte with CASE_BIT set. */
    bool is_mixed; /* The comparison cannot do the same, and asks each keyword for its case. */
    uint32_t hashed_count; /* The keywords from here on in the list are reached by chains. */
    const uint32_t *next;  /* by keyword: the index of the next in its chain, or 0 */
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

/* The keywords behind one transition that enters a word.
 *
 * They are the strings whose label is not their model's, and those that are deferred. A keyword is
 * listed once for any case if most of its spellings have its label and none is a plain word, and
 * otherwise once for each spelling:
 *
 *     (?i:select)    One keyword in any case, and before it the exact SELECT, with its own label.
 *     SELECT
 *     [Tt]rue        Two exact keywords, since TRUE is a plain word.
 *
 * A class in a pattern multiplies its strings, and states then hold them in less room. So with n
 * states behind the transition, there may be at most 32 + 2n keywords. At most 4n may be deferred,
 * as those save no states. */
#ifndef MINLEX_SHORTCUTS_LISTING_H
#define MINLEX_SHORTCUTS_LISTING_H

#include "shortcuts/convergence.h"

enum { MAX_SIGIL_LENGTH = 4 };

/* The text from a start through a sigil, which may be empty, and one transition more. */
typedef struct {
    ByteSet bytes[MAX_SIGIL_LENGTH + 1];
    size_t length;
} Path;

typedef struct {
    Keyword keyword;
    Label plain_label; /* its model's */
} Exception;

typedef struct {
    Obstacle obstacle;
    ARRAY(Exception) exceptions;
    size_t redundant_count; /* of the states on their way */
    U32Array models;        /* of those states, perhaps more than once */
} Listing;

/* The path leads from `start` to the pair's state, which converges. Deferred words get the label
 * `deferred`. */
Listing list_keywords(Comparer *comparer, StateId start, const Path *path, Pair pair,
                      Label deferred);

#endif

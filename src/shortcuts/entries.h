/* The transitions that enter a word from one start. words.h has the criterion.
 *
 * The paths from the start are unfolded into a tree, with one node for all the bytes that lead from
 * a state to the same one. A node either enters a word, or is a sigil and has children, or is of no
 * interest. No byte is chosen as a probe: if a state converges to a word state, then repeating any
 * of the word's letters leads there, so repeating each symbol finds all the candidates. */
#ifndef MINLEX_SHORTCUTS_ENTRIES_H
#define MINLEX_SHORTCUTS_ENTRIES_H

#include "shortcuts/listing.h"

typedef uint32_t ListingId;
#define NO_LISTING UINT32_MAX

typedef struct {
    StateId state;
    ByteSet bytes; /* that lead to it from its parent */
    uint32_t parent, first_child, child_count;
    uint32_t length, spellings; /* of the whole path */
    bool follows_non_ascii;     /* Its sigil has a step on which no byte is ASCII. */

    StateId word_state; /* that it enters, or NO_STATE */
    ListingId listing;  /* of the keywords behind it, or NO_LISTING */
    ByteSet leads_on;
    /* It is one more letter of several bytes, with no keyword. The tables are as quick on those, so
     * it is no reason to copy its sigil or to give that code. */
    bool is_minor;

    /* These are for the caller, and start as `state` and false. */
    StateId replacement;
    bool reaches_word;
} PathNode;

/* A word state that some node tried to enter. */
typedef struct {
    StateId state;
    ByteSet letters;
    Obstacle obstacle; /* the first that a node met */
    bool is_entered;
} Goal;

typedef struct {
    ARRAY(PathNode) nodes; /* breadth first, from the start */
    ARRAY(Goal) goals;
} PathTree;

typedef struct StateFacts StateFacts;

typedef struct {
    Comparer *comparer;
    Label deferred;
    StateFacts *facts; /* by state */
    Interner listing_keys;
    ARRAY(Listing) listings; /* of all starts */
    PathTree tree;
} EntryFinder;

/* Deferred words get the label `deferred`. */
EntryFinder entry_finder_new(Comparer *comparer, Label deferred);

/* The tree is valid until the next call. */
PathTree *find_entries(EntryFinder *finder, StateId start);

#endif

/* An NFA that knows what a backtracking matcher would try first: of a fork, `next` before `other`.
 * Some forks carry a note. */
#ifndef MINLEX_CAPTURES_TAG_NFA_H
#define MINLEX_CAPTURES_TAG_NFA_H

#include "automata/byte_classes.h"
#include "automata/nfa.h"
#include "captures/layout.h"

/* A round of a repeat may match nothing, but then it is the last. Only a body that can be empty has
 * its rounds noted. */
typedef enum {
    NOTE_NONE,
    NOTE_TAG,
    NOTE_ROUND_BEGINS,
    NOTE_ROUND_ENDS, /* goes on to `other` if the round was empty, and else to `next` */
} NoteKind;

typedef struct {
    NoteKind kind;
    TagId tag;
} Note;

typedef struct {
    Nfa nfa;
    ByteClasses classes;
    NfaStateId start;
    const Note *notes;    /* by state */
    uint32_t round_depth; /* how deeply noted rounds nest */

    /* By state, a row with a flag for each tag: whether a match can end without setting it again.
     * The last flag of the row says whether a match can end at all. */
    const bool *is_live;
} TagNfa;

/* Returns false if the number of states times that of tags would pass `max_cells`. */
bool build_tag_nfa(Arena *arena, const Regex *regex, const CaptureLayout *layout,
                   uint64_t max_cells, TagNfa *result);

#endif

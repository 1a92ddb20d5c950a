/* An automaton that reads a match with a mark in it, and tells for each case that is cut
 * whether the mark stands where the scanner would cut. */
#ifndef MINLEX_INSPECT_COMPARE_CUT_MARKS_H
#define MINLEX_INSPECT_COMPARE_CUT_MARKS_H

#include "lexer/lexer.h"

/* Its starts are those of the start conditions. The mark is the symbol after the byte classes. */
typedef struct {
    Dfa dfa;
    ByteClasses classes;
    const LabelSet *label_sets;
} CutMarks;

/* Returns false if it outgrows the limits. */
bool build_cut_marks(Arena *arena, const Lexer *lexer, Progress *progress, CutMarks *marks);

/* `state` may be NO_STATE. */
bool is_cut_at_mark(const CutMarks *marks, StateId state, CaseId id);

#endif

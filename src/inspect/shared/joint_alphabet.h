/* The letters over which two automata on bytes are searched side by side, and filters that keep
 * such a search to inputs that people can read. */
#ifndef MINLEX_INSPECT_SHARED_JOINT_ALPHABET_H
#define MINLEX_INSPECT_SHARED_JOINT_ALPHABET_H

#include "automata/byte_classes.h"
#include "automata/witness.h"
#include "base/text.h"

/* A letter stands for bytes that neither automaton and no filter tells apart; the most readable
 * come first. The last is the mark: the symbol after each automaton's classes, which is no byte. */
typedef struct {
    Pair letters[BYTE_COUNT + 1];
    unsigned char byte_of[BYTE_COUNT]; /* by letter */
    uint32_t mark;
} JointAlphabet;

JointAlphabet joint_alphabet(const ByteClasses *left, const ByteClasses *right);

/* Without the marks. */
Str spell(Arena *arena, const JointAlphabet *alphabet, Witness witness);

typedef enum { ONLY_PRINTABLE, ONLY_UTF8, ONLY_ONE_CODE_POINT, ONLY_ONE_BYTE } Filter;

/* A DFA over the letters, which lets marks pass. */
const Dfa *filter_dfa(Arena *arena, const JointAlphabet *alphabet, Filter filter);

#endif

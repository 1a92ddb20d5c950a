/* Bytes that an automaton never tells apart form a class, and the classes are its symbols. */
#ifndef MINLEX_AUTOMATA_BYTE_CLASSES_H
#define MINLEX_AUTOMATA_BYTE_CLASSES_H

#include "automata/dfa.h"
#include "regex/byte_set.h"

/* Classes are numbered in order of their lowest byte. */
typedef struct {
    uint8_t of_byte[BYTE_COUNT];
    uint32_t count;
} ByteClasses;

/* A DFA over bytes. */
typedef struct {
    Dfa dfa;
    ByteClasses classes;
} ByteDfa;

#define ONE_BYTE_CLASS ((ByteClasses){.count = 1})

/* Splits the classes so that the set is a union of them. */
void byte_classes_refine(ByteClasses *classes, const ByteSet *set);

/* Joins the classes that every state treats alike. State numbers do not change, and the result may
 * share its arrays with the argument. */
ByteDfa merge_byte_classes(Arena *arena, const ByteDfa *automaton);

static inline StateId byte_dfa_step(const ByteDfa *automaton, StateId state, unsigned char byte)
{
    return dfa_step(&automaton->dfa, state, automaton->classes.of_byte[byte]);
}

#endif

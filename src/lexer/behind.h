/* Look-behind. Characters that no assertion tells apart form a class, and the class of the one
 * before a match chooses its start state. */
#ifndef MINLEX_LEXER_BEHIND_H
#define MINLEX_LEXER_BEHIND_H

#include "spec/spec.h"

/* Class 0 has the characters that no assertion names, and stands for the start of the input too. */
typedef uint32_t BehindId;

/* A character of several bytes is known by its key, those bytes as one big-endian number. Keys are
 * in the order of their code points, and what is not UTF-8 falls between the ranges that are. */
typedef struct {
    uint32_t count;     /* of classes; 1 if nothing looks behind */
    ARRAY(Str) samples; /* by class: a text that ends with one of its characters */
    BehindId of_byte[BYTE_COUNT];

    /* Only if a class has code points beyond ASCII. These serve after a continuation byte. */
    U32Array first_keys; /* of ranges: ascending, from 0 */
    U32Array of_range;
} Behind;

/* Returns false after errors. */
bool classify_behind(Arena *arena, const Spec *spec, Behind *behind, Diagnostics *diagnostics);

/* The class of the last character of the text. */
BehindId behind_at_end_of(const Behind *behind, Str text);

/* Whether all that the alternative asks of the character before holds for this class. */
bool behind_allows(const Behind *behind, BehindId id, const Alternative *alternative);

/* The bytes of a key. */
Str text_of_key(Arena *arena, uint32_t key);

#endif

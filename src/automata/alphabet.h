/* Symbols that have names, and how a string of them is spelled. */
#ifndef MINLEX_AUTOMATA_ALPHABET_H
#define MINLEX_AUTOMATA_ALPHABET_H

#include "automata/witness.h"
#include "base/intern.h"

typedef enum {
    SPELLED_IN_BYTES,      /* every name is one byte */
    SPELLED_IN_CHARACTERS, /* every name is one character, in UTF-8 */
    SPELLED_IN_WORDS,      /* blanks stand between the symbols of a string */
} Spelling;

/* The order is canonical: shorter names first, then by their bytes. Numbers thus count upwards. */
typedef struct {
    const Str *names; /* distinct, and not empty */
    uint32_t count;
    Spelling spelling;
} Alphabet;

/* Copies the names. */
Alphabet alphabet_of(Arena *arena, const Str *names, uint32_t count);

/* Or NO_SYMBOL. */
Symbol alphabet_find(const Alphabet *alphabet, Str name);

/* In double quotes, with escapes for what cannot be shown. */
void write_quoted_string(Text *out, const Alphabet *alphabet, const Symbol *symbols, size_t count);

#endif

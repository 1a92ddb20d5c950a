/* Loops on whole UTF-8 characters, such as the rest of a Unicode identifier. Byte by byte, each
 * look-up would wait for the one before, and a character outside the loop would cost backing up.
 * So such a loop also has a trie of the characters of two and three bytes that stay in it. */
#ifndef MINLEX_TABLES_CHARACTERS_H
#define MINLEX_TABLES_CHARACTERS_H

#include "tables/loops.h"

typedef struct {
    U32Array states;
    U32Array roots;  /* for each of those: the page that its first bytes choose from */
    Interner pages;  /* of 64 numbers: of a page, or before the last byte of a leaf */
    Interner leaves; /* of 64 bits, by the last byte */
} CharacterLoops;

CharacterLoops find_character_loops(Arena *arena, const ByteDfa *automaton);

void tables_add_characters(Arena *arena, Tables *tables, const CharacterLoops *characters,
                           const Loops *loops);

#endif

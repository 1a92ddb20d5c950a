/* An encoded automaton: named arrays and constants. docs/table-format.md explains the names. */
#ifndef MINLEX_TABLES_TABLES_H
#define MINLEX_TABLES_TABLES_H

#include "automata/byte_classes.h"

typedef struct {
    const char *name;
    const char *purpose;
    const uint32_t *values;
    size_t count;
    unsigned width; /* in bytes: the narrowest of 1, 2 and 4 */
} Table;

typedef struct {
    const char *name;
    uint32_t value;
} Constant;

typedef struct {
    ARRAY(Table) arrays; /* widest first, so that as members of one struct they need no padding */
    ARRAY(Constant) constants;
    const uint32_t *id_of; /* by StateId: the state's number in the tables */
} Tables;

/* The steps of the compact encoding. Each builds on those before it. */
typedef enum {
    STEP_COMB,          /* loops, fallbacks, and a comb for what differs from those */
    STEP_SETS,          /* a set of classes leads to one target */
    STEP_CHAINS,        /* states in a row share what they accept and fall back on */
    STEP_JOINED_COMB,   /* an entry's class and target are one number */
    STEP_SHORT_CLASSES, /* the class table ends where the bytes are all alike */
    STEP_CHARACTERS,    /* loops take whole UTF-8 characters, which costs bytes and saves time */
    STEP_COUNT
} EncodingStep;

enum { UTF8_FIRST_TAIL = 0x80, UTF8_FIRST_LEAD = 0xC0 };

/* In the tables a state that is 0 is dead. NUL ends every buffer, so its class is one that no
 * state moves on; a NUL that is input has the class YYM_NUL_CLASS. */
Tables encode_compact(Arena *arena, const ByteDfa *automaton);
Tables encode_compact_until(Arena *arena, const ByteDfa *automaton, EncodingStep last);

/* The narrowest of 1, 2 and 4 bytes. */
static inline unsigned width_for(uint64_t largest)
{
    return largest > UINT16_MAX ? 4 : largest > UINT8_MAX ? 2 : 1;
}

/* Adds an array whose width is chosen. */
void tables_put(Arena *arena, Tables *tables, Table table);

/* Keeps the pointer, and returns the width. An array without values is left out. */
unsigned tables_add(Arena *arena, Tables *tables, const char *name, const char *purpose,
                    const uint32_t *values, size_t count);
void tables_define(Arena *arena, Tables *tables, const char *name, uint32_t value);

/* Adds the map from bytes to classes, and the constants about it. */
void tables_add_classes(Arena *arena, Tables *tables, const ByteClasses *classes);

/* Cuts that map off after the first of the high bytes that are all alike. The scanner then pays a
 * comparison for each byte, so this is left undone if it would hardly show in the total. */
void tables_shorten_classes(Arena *arena, Tables *tables);

/* Keeps the numbering, and adds the start states. */
void tables_add_starts(Arena *arena, Tables *tables, const Dfa *dfa, const uint32_t *id_of);

/* The size of the struct that holds the arrays. */
size_t tables_bytes(const Tables *tables);

#endif

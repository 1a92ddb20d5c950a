/* Numbers distinct byte strings 0, 1, 2... in order of arrival. */
#ifndef MINLEX_BASE_INTERN_H
#define MINLEX_BASE_INTERN_H

#include "base/array.h"
#include "base/text.h"

#define NOT_INTERNED UINT32_MAX

typedef struct {
    uint32_t hash;
    uint32_t id_plus_one; /* 0 in a free slot */
} HashSlot;

/* An index for open addressing. Its owner compares the keys. */
typedef struct {
    HashSlot *slots;
    size_t count; /* a power of two, or 0 */
} HashSlots;

/* Makes sure that a slot stays free after one more than `used` are taken. */
void hash_slots_reserve(Arena *arena, HashSlots *index, size_t used);

static inline HashSlot *hash_slot_at(const HashSlots *index, size_t probe)
{
    return &index->slots[probe & (index->count - 1)];
}

/* Starts as `(Interner){.arena = arena}`. */
typedef struct {
    Arena *arena;
    ARRAY(Str) keys; /* copies, aligned for any type */
    HashSlots index;
} Interner;

uint32_t intern(Interner *interner, Str key);
uint32_t intern_find(const Interner *interner, Str key);

/* Any object without padding can be a key. */
static inline Str bytes_of(const void *object, size_t size)
{
    return (Str){object, size};
}

/* Spreads the bits of a number over the whole word. */
static inline uint64_t hash_mix(uint64_t value)
{
    value = (value ^ (value >> 32)) * UINT64_C(0x9E3779B97F4A7C15);
    value = (value ^ (value >> 29)) * UINT64_C(0xBF58476D1CE4E5B9);
    return value ^ (value >> 32);
}

#endif

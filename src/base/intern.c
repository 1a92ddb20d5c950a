#include "base/intern.h"

#include <string.h>

static uint32_t hash_of(Str key)
{
    uint64_t hash = key.length;
    uint64_t word = 0;
    for (; key.length >= sizeof word; key = str_after(key, sizeof word)) {
        memcpy(&word, key.bytes, sizeof word);
        hash = hash_mix(hash ^ word);
    }
    for (size_t i = 0; i < key.length; i++)
        word = word << 8 | (unsigned char) key.bytes[i];
    return (uint32_t) hash_mix(hash + word);
}

static HashSlot *slot_for(const Interner *interner, Str key, uint32_t hash)
{
    for (size_t i = hash;; i++) {
        HashSlot *slot = hash_slot_at(&interner->index, i);
        if (!slot->id_plus_one ||
            (slot->hash == hash && str_equal(interner->keys.items[slot->id_plus_one - 1], key)))
            return slot;
    }
}

void hash_slots_reserve(Arena *arena, HashSlots *index, size_t used)
{
    if (used * 2 < index->count)
        return;
    HashSlots grown = {.count = index->count ? index->count * 2 : 16};
    grown.slots = NEW_ARRAY(arena, HashSlot, grown.count);
    for (size_t old = 0; old < index->count; old++) {
        if (!index->slots[old].id_plus_one)
            continue;
        size_t probe = index->slots[old].hash;
        while (hash_slot_at(&grown, probe)->id_plus_one)
            probe++;
        *hash_slot_at(&grown, probe) = index->slots[old];
    }
    *index = grown;
}

uint32_t intern(Interner *interner, Str key)
{
    hash_slots_reserve(interner->arena, &interner->index, interner->keys.count);
    const uint32_t hash = hash_of(key);
    HashSlot *slot = slot_for(interner, key, hash);
    if (!slot->id_plus_one) {
        const Str copy = {str_to_c(interner->arena, key), key.length};
        PUSH(interner->arena, interner->keys, copy);
        *slot = (HashSlot){hash, (uint32_t) interner->keys.count};
    }
    return slot->id_plus_one - 1;
}

uint32_t intern_find(const Interner *interner, Str key)
{
    if (!interner->index.count)
        return NOT_INTERNED;
    const HashSlot *slot = slot_for(interner, key, hash_of(key));
    return slot->id_plus_one ? slot->id_plus_one - 1 : NOT_INTERNED;
}

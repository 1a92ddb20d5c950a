#include "automata/kernels.h"

Kernels kernels_begin(Arena *arena, Arena *scratch, size_t nfa_state_count)
{
    Kernels kernels = {.arena = arena,
                       .scratch = scratch,
                       .added_in = NEW_ARRAY(scratch, uint64_t, nfa_state_count),
                       .attempt = 1};
    PUSH(arena, kernels.first, 0);
    return kernels;
}

static bool is_the_attempt(const Kernels *kernels, StateId set)
{
    const uint32_t begin = kernels->first.items[set];
    const uint32_t end = kernels->first.items[set + 1];
    if (end - begin != kernels->members.count - LAST(kernels->first))
        return false;
    for (uint32_t i = begin; i < end; i++)
        if (kernels->added_in[kernels->members.items[i]] != kernels->attempt)
            return false;
    return true;
}

StateId kernels_finish(Kernels *kernels)
{
    const uint32_t hash = (uint32_t) kernels->hash;
    hash_slots_reserve(kernels->scratch, &kernels->index, kernels_count(kernels));

    HashSlot *slot = hash_slot_at(&kernels->index, hash);
    for (size_t probe = hash;
         slot->id_plus_one &&
         (slot->hash != hash || !is_the_attempt(kernels, slot->id_plus_one - 1));)
        slot = hash_slot_at(&kernels->index, ++probe);

    if (slot->id_plus_one) {
        kernels->members.count = LAST(kernels->first);
    } else {
        PUSH(kernels->arena, kernels->first, (uint32_t) kernels->members.count);
        *slot = (HashSlot){hash, kernels_count(kernels)};
    }
    kernels->attempt++;
    kernels->hash = 0;
    return slot->id_plus_one - 1;
}

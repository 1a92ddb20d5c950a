/* Numbers distinct sets of NFA states. Neither hashing nor comparing needs a set to be sorted. */
#ifndef MINLEX_AUTOMATA_KERNELS_H
#define MINLEX_AUTOMATA_KERNELS_H

#include "automata/nfa.h"
#include "base/intern.h"

typedef struct {
    Arena *arena, *scratch;
    U32Array members; /* of all the sets, and then of the one being built */
    U32Array first;   /* by set, and one more */
    HashSlots index;
    uint64_t *added_in; /* by NFA state: the last attempt that it was a member of */
    uint64_t attempt;
    uint64_t hash;
} Kernels;

/* `members` and `first` go to `arena`, the rest to `scratch`. */
Kernels kernels_begin(Arena *arena, Arena *scratch, size_t nfa_state_count);

static inline uint32_t kernels_count(const Kernels *kernels)
{
    return (uint32_t) kernels->first.count - 1;
}

static inline void kernels_add_member(Kernels *kernels, NfaStateId member)
{
    if (kernels->added_in[member] == kernels->attempt)
        return;
    kernels->added_in[member] = kernels->attempt;
    kernels->hash += hash_mix(member + 1);
    PUSH(kernels->arena, kernels->members, member);
}

/* The number of the set of the members added since the last call. */
StateId kernels_finish(Kernels *kernels);

#endif

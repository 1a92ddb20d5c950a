/* The members of each block of a partition. */
#ifndef MINLEX_AUTOMATA_GROUPS_H
#define MINLEX_AUTOMATA_GROUPS_H

#include "automata/dfa.h"

typedef struct {
    const StateId *members; /* ascending */
    uint32_t count;
} Group;

typedef struct {
    const Group *items;
    uint32_t count;
} Groups;

/* Group i has the states whose `group_of` is i, which is below `group_count` or else NO_STATE. */
Groups groups_of(Arena *arena, const StateId *group_of, uint32_t state_count, uint32_t group_count);

/* States with equal keys form a group. The groups are in order of their first members. */
Groups groups_in_order(Arena *arena, const uint32_t *keys, uint32_t state_count);

#endif

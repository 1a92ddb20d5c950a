#include "automata/groups.h"

#include "base/intern.h"

Groups groups_of(Arena *arena, const StateId *group_of, uint32_t state_count, uint32_t group_count)
{
    Group *groups = NEW_ARRAY(arena, Group, (size_t) group_count + 1);
    uint32_t *keys = NEW_ARRAY(arena, uint32_t, state_count);
    for (StateId state = 0; state < state_count; state++) {
        keys[state] = group_of[state] == NO_STATE ? group_count : group_of[state];
        groups[keys[state]].count++;
    }
    groups[0].members = order_by_key(arena, keys, state_count, group_count + 1);
    for (uint32_t i = 1; i < group_count; i++)
        groups[i].members = groups[i - 1].members + groups[i - 1].count;
    return (Groups){groups, group_count};
}

Groups groups_in_order(Arena *arena, const uint32_t *keys, uint32_t state_count)
{
    Interner distinct = {.arena = arena};
    StateId *group_of = NEW_ARRAY(arena, StateId, state_count);
    for (StateId state = 0; state < state_count; state++)
        group_of[state] = intern(&distinct, bytes_of(&keys[state], sizeof *keys));
    return groups_of(arena, group_of, state_count, (uint32_t) distinct.keys.count);
}

#include "base/array.h"

#include <stdlib.h>

void *array_grow(Arena *arena, void *items, size_t *capacity, size_t needed, size_t size)
{
    size_t grown = *capacity * 2 + 4;
    if (grown < needed)
        grown = needed;
    items = arena_grow(arena, items, *capacity, grown, size);
    *capacity = grown;
    return items;
}

uint32_t *u32_filled(Arena *arena, size_t count, uint32_t value)
{
    uint32_t *values = NEW_ARRAY(arena, uint32_t, count);
    for (size_t i = 0; i < count; i++)
        values[i] = value;
    return values;
}

static int compare_u32(const void *left, const void *right)
{
    const uint32_t a = *(const uint32_t *) left;
    const uint32_t b = *(const uint32_t *) right;
    return (a > b) - (a < b);
}

void u32_sort(uint32_t *values, size_t count)
{
    size_t in_order = 1; /* as most lists are */
    while (in_order < count && values[in_order - 1] <= values[in_order])
        in_order++;
    if (in_order < count)
        qsort(values, count, sizeof *values, compare_u32);
}

uint32_t *order_by_key(Arena *arena, const uint32_t *keys, uint32_t count, uint32_t key_limit)
{
    uint32_t *order = NEW_ARRAY(arena, uint32_t, count);
    Arena *scratch = arena_new(arena);
    uint32_t *next_slot = NEW_ARRAY(scratch, uint32_t, (size_t) key_limit + 1);

    for (uint32_t i = 0; i < count; i++)
        next_slot[keys[i] + 1]++;
    for (uint32_t key = 0; key < key_limit; key++)
        next_slot[key + 1] += next_slot[key];
    for (uint32_t i = 0; i < count; i++)
        order[next_slot[keys[i]]++] = i;
    arena_free(scratch);
    return order;
}

/* Growable arrays in an arena. A zeroed one is empty. */
#ifndef MINLEX_BASE_ARRAY_H
#define MINLEX_BASE_ARRAY_H

#include "base/arena.h"

#include <stdint.h>

#define ARRAY(Type)                                                                                \
    struct {                                                                                       \
        Type *items;                                                                               \
        size_t count, capacity;                                                                    \
    }

typedef ARRAY(uint32_t) U32Array;

/* Makes room for `extra` more items. */
#define RESERVE(arena, array, extra)                                                               \
    ((array).items && (array).capacity - (array).count >= (extra)                                  \
         ? (void) 0                                                                                \
         : (void) ((array).items = array_grow(arena, (array).items, &(array).capacity,             \
                                              (array).count + (extra), sizeof *(array).items)))

/* The value must not depend on the array's count. */
#define PUSH(arena, array, ...)                                                                    \
    (RESERVE(arena, array, 1), (void) ((array).items[(array).count++] = (__VA_ARGS__)))

/* An empty array may have no memory, and C does not allow adding 0 to NULL. */
#define END(array) ((array).items ? (array).items + (array).count : NULL)
#define LAST(array) ((array).items[(array).count - 1])
#define POP(array) ((array).items[--(array).count])
#define COUNT_OF(fixed_array) (sizeof(fixed_array) / sizeof *(fixed_array))

void *array_grow(Arena *arena, void *items, size_t *capacity, size_t needed, size_t size);

uint32_t *u32_filled(Arena *arena, size_t count, uint32_t value);
void u32_sort(uint32_t *values, size_t count);

/* The indices of `keys`, ordered by key and then by index. Every key is below `key_limit`. */
uint32_t *order_by_key(Arena *arena, const uint32_t *keys, uint32_t count, uint32_t key_limit);

#endif

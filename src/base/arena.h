/* Memory by lifetime. Arenas form a tree, and freeing one frees everything under it.
 *
 * Allocation never returns NULL: when memory runs out, control leaves through the innermost
 * arena_try() of the tree. Code under it therefore holds no resource that an arena does not own. */
#ifndef MINLEX_BASE_ARENA_H
#define MINLEX_BASE_ARENA_H

#include <stdbool.h>
#include <stddef.h>

typedef struct Arena Arena;

/* The root of a new tree, or NULL without memory. */
Arena *arena_new_root(void);

Arena *arena_new(Arena *parent);
void arena_free(Arena *arena);

/* Runs `work`; false if memory ran out in any arena of the tree before it finished. */
bool arena_try(Arena *arena, void (*work)(Arena *arena, void *context), void *context);

/* Zeroed memory for `count` objects. */
void *arena_alloc(Arena *arena, size_t count, size_t size);

/* Grows an allocation of `old_count` objects, which may move. The new part is not zeroed. */
void *arena_grow(Arena *arena, void *memory, size_t old_count, size_t new_count, size_t size);

void *arena_copy(Arena *arena, const void *memory, size_t count, size_t size);

#define NEW(arena, Type) ((Type *) arena_alloc(arena, 1, sizeof(Type)))
#define NEW_ARRAY(arena, Type, count) ((Type *) arena_alloc(arena, count, sizeof(Type)))

#endif

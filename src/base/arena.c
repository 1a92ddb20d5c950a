#include "base/arena.h"

#include <setjmp.h>
#include <stdalign.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* Small objects share chunks. A large one has a block to itself, so it can grow without leaving
 * its old copy behind. Under AddressSanitizer all count as large, so that overruns are seen. */
enum { CHUNK_SIZE = 32 * 1024 };
#ifdef __SANITIZE_ADDRESS__
enum { LARGE_SIZE = 1 };
#else
enum { LARGE_SIZE = 4 * 1024 };
#endif

typedef struct Block {
    alignas(max_align_t) struct Block *next;
    struct Block **link; /* the pointer that leads here */
} Block;

struct Arena {
    Arena *root;
    Arena *first_child;
    Arena *sibling;
    Arena **link;
    Block *blocks;
    char *spare;
    size_t spare_size;
    jmp_buf *escape; /* of the root only */
};

static _Noreturn void out_of_memory(const Arena *arena)
{
    if (!arena->root->escape)
        abort();
    longjmp(*arena->root->escape, 1);
}

Arena *arena_new_root(void)
{
    Arena *arena = calloc(1, sizeof *arena);
    if (arena)
        arena->root = arena;
    return arena;
}

Arena *arena_new(Arena *parent)
{
    Arena *arena = calloc(1, sizeof *arena);
    if (!arena)
        out_of_memory(parent);
    arena->root = parent->root;
    arena->sibling = parent->first_child;
    arena->link = &parent->first_child;
    if (arena->sibling)
        arena->sibling->link = &arena->sibling;
    parent->first_child = arena;
    return arena;
}

static void free_tree(Arena *arena)
{
    for (Arena *child = arena->first_child, *next; child; child = next) {
        next = child->sibling;
        free_tree(child);
    }
    for (Block *block = arena->blocks, *next; block; block = next) {
        next = block->next;
        free(block);
    }
    free(arena);
}

void arena_free(Arena *arena)
{
    if (!arena)
        return;
    if (arena->link)
        *arena->link = arena->sibling;
    if (arena->sibling)
        arena->sibling->link = arena->link;
    free_tree(arena);
}

bool arena_try(Arena *arena, void (*work)(Arena *arena, void *context), void *context)
{
    Arena *const root = arena->root;
    jmp_buf *const outer = root->escape;
    jmp_buf escape;

    if (setjmp(escape)) {
        root->escape = outer;
        return false;
    }
    root->escape = &escape;
    work(arena, context);
    root->escape = outer;
    return true;
}

static size_t total_size(const Arena *arena, size_t count, size_t size)
{
    if (size && count > SIZE_MAX / 2 / size)
        out_of_memory(arena);
    return count * size;
}

static void *link_block(Block *block)
{
    *block->link = block;
    if (block->next)
        block->next->link = &block->next;
    return block + 1;
}

static void *adopt_block(Arena *arena, Block *block)
{
    if (!block)
        out_of_memory(arena);
    block->next = arena->blocks;
    block->link = &arena->blocks;
    return link_block(block);
}

void *arena_alloc(Arena *arena, size_t count, size_t size)
{
    size_t bytes = total_size(arena, count, size);
    if (bytes >= LARGE_SIZE)
        return adopt_block(arena, calloc(1, sizeof(Block) + bytes));

    bytes = (bytes + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    if (bytes >= arena->spare_size) {
        /* It is cleared as it is handed out, since many arenas never need most of a chunk. */
        arena->spare = adopt_block(arena, malloc(sizeof(Block) + CHUNK_SIZE));
        arena->spare_size = CHUNK_SIZE;
    }
    void *memory = arena->spare;
    arena->spare += bytes;
    arena->spare_size -= bytes;
    return memset(memory, 0, bytes);
}

void *arena_grow(Arena *arena, void *memory, size_t old_count, size_t new_count, size_t size)
{
    if (old_count * size < LARGE_SIZE) {
        void *grown = arena_alloc(arena, new_count, size);
        return old_count ? memcpy(grown, memory, old_count * size) : grown;
    }
    Block *block =
        realloc((Block *) memory - 1, sizeof *block + total_size(arena, new_count, size));
    if (!block)
        out_of_memory(arena);
    return link_block(block);
}

void *arena_copy(Arena *arena, const void *memory, size_t count, size_t size)
{
    void *copy = arena_alloc(arena, count, size);
    return count ? memcpy(copy, memory, count * size) : copy;
}

/* A partition of 0..n-1 that is refined by marking members and then splitting off the marked. */
#ifndef MINLEX_AUTOMATA_PARTITION_H
#define MINLEX_AUTOMATA_PARTITION_H

#include "base/array.h"

typedef uint32_t BlockId;

typedef struct {
    uint32_t begin, marked_end, end; /* in `members`; the marked come first */
} PartitionBlock;

typedef struct {
    BlockId block;
    uint32_t position; /* in `members` */
} PartitionPlace;

typedef struct {
    uint32_t *members; /* grouped by block */
    PartitionPlace *places;
    PartitionBlock *blocks;
    BlockId *touched; /* the blocks with a marked member */
    uint32_t block_count, touched_count;
} Partition;

/* Members with equal keys start in one block, in order of key. Every key is below `key_limit`. */
Partition partition_by_key(Arena *arena, const uint32_t *keys, uint32_t count, uint32_t key_limit);

/* The member must not be marked yet. */
static inline void partition_mark(Partition *partition, uint32_t member)
{
    PartitionPlace *place = &partition->places[member];
    PartitionBlock *block = &partition->blocks[place->block];
    if (block->end - block->begin == 1)
        return;
    if (block->marked_end == block->begin)
        partition->touched[partition->touched_count++] = place->block;

    const uint32_t displaced = partition->members[block->marked_end];
    partition->members[place->position] = displaced;
    partition->places[displaced].position = place->position;
    partition->members[block->marked_end] = member;
    place->position = block->marked_end++;
}

/* Splits each block that is marked in part, and clears the marks. The smaller half becomes a new
 * block with the next number, so the cost is that of the marking. */
void partition_split(Partition *partition);

#endif

#include "automata/partition.h"

Partition partition_by_key(Arena *arena, const uint32_t *keys, uint32_t count, uint32_t key_limit)
{
    Partition partition = {
        .members = order_by_key(arena, keys, count, key_limit),
        .places = NEW_ARRAY(arena, PartitionPlace, count),
        .blocks = NEW_ARRAY(arena, PartitionBlock, count),
        .touched = NEW_ARRAY(arena, BlockId, count),
    };
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t member = partition.members[i];
        if (i == 0 || keys[member] != keys[partition.members[i - 1]])
            partition.blocks[partition.block_count++] = (PartitionBlock){i, i, i};
        partition.blocks[partition.block_count - 1].end++;
        partition.places[member] = (PartitionPlace){partition.block_count - 1, i};
    }
    return partition;
}

void partition_split(Partition *partition)
{
    for (uint32_t t = 0; t < partition->touched_count; t++) {
        PartitionBlock *block = &partition->blocks[partition->touched[t]];
        const PartitionBlock marked = {block->begin, block->begin, block->marked_end};
        const PartitionBlock rest = {block->marked_end, block->marked_end, block->end};
        if (rest.begin == rest.end) {
            *block = marked;
            continue;
        }
        const bool marked_is_smaller = marked.end - marked.begin <= rest.end - rest.begin;
        const PartitionBlock smaller = marked_is_smaller ? marked : rest;
        *block = marked_is_smaller ? rest : marked;
        for (uint32_t i = smaller.begin; i < smaller.end; i++)
            partition->places[partition->members[i]].block = partition->block_count;
        partition->blocks[partition->block_count++] = smaller;
    }
    partition->touched_count = 0;
}

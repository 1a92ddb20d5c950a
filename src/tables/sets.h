/* The sets of classes that rows send to one target. A plane has a cell for each class, and a
 * set is one bit of those cells. */
#ifndef MINLEX_TABLES_SETS_H
#define MINLEX_TABLES_SETS_H

#include "base/intern.h"
#include "tables/tables.h"

typedef uint32_t SetId;
#define NO_SET NOT_INTERNED

enum { MAX_PLANE_SETS = 32 };

typedef struct {
    Interner all;
    SetId loop_count; /* the sets of loops come first, and all in the first plane */
    uint32_t class_count;
    Symbol first_tail, tail_count; /* the classes that begin among UTF-8's continuation bytes */
    ByteSet tails;
} ClassSets;

ClassSets class_sets_begin(Arena *arena, const ByteClasses *classes);

static inline SetId class_sets_add(ClassSets *sets, const ByteSet *set)
{
    return intern(&sets->all, bytes_of(set, sizeof *set));
}

/* The bits that adding the set would take: none if it is there. */
uint32_t class_sets_price(const ClassSets *sets, const ByteSet *set);

/* Adds the planes, and returns by SetId the number that the scanner knows a set by. */
const uint32_t *tables_add_sets(Arena *arena, Tables *tables, const ClassSets *sets);

#endif

/* Unicode's properties make hundreds of sets of continuation bytes alone. Those are tail sets, in
 * narrower planes of their own. */
#include "tables/sets.h"

enum {
    LEAST_PLANE_SETS = 8,
    LEAST_TAIL_SAVING = 128, /* in bytes, to pay for the code that reads them */
};

ClassSets class_sets_begin(Arena *arena, const ByteClasses *classes)
{
    ClassSets sets = {.all.arena = arena, .class_count = classes->count};
    Symbol seen = 0;
    for (unsigned byte = 0; byte < UTF8_FIRST_LEAD; byte++) {
        if (byte == UTF8_FIRST_TAIL)
            sets.first_tail = seen;
        seen += classes->of_byte[byte] == seen;
    }
    sets.tail_count = seen - sets.first_tail;
    for (Symbol class = sets.first_tail; class < seen; class ++)
        byte_set_add(&sets.tails, class);
    return sets;
}

static bool is_of_tails(const ClassSets *sets, const ByteSet *set)
{
    for (size_t i = 0; i < COUNT_OF(set->words); i++)
        if (set->words[i] & ~sets->tails.words[i])
            return false;
    return true;
}

uint32_t class_sets_price(const ClassSets *sets, const ByteSet *set)
{
    if (intern_find(&sets->all, bytes_of(set, sizeof *set)) != NO_SET)
        return 0;
    return 2 * sets->tail_count > sets->class_count && is_of_tails(sets, set) ? sets->tail_count
                                                                              : sets->class_count;
}

static const ByteSet *set_at(const ClassSets *sets, SetId id)
{
    return (const void *) sets->all.keys.items[id].bytes;
}

/* The planes of `count` sets, each plane over the classes from `first` on. */
static U32Array fill_planes(Arena *arena, const ClassSets *sets, const SetId *ids, uint32_t count,
                            Symbol first, uint32_t width, uint32_t plane_sets)
{
    U32Array planes = {.count = (size_t) (count + plane_sets - 1) / plane_sets * width};
    planes.items = NEW_ARRAY(arena, uint32_t, planes.count);
    for (size_t i = 0; i < count; i++)
        for (uint32_t cell = 0; cell < width && first + cell < sets->class_count; cell++)
            if (byte_set_has(set_at(sets, ids[i]), first + cell))
                planes.items[i / plane_sets * width + cell] |= UINT32_C(1) << i % plane_sets;
    return planes;
}

const uint32_t *tables_add_sets(Arena *arena, Tables *tables, const ClassSets *sets)
{
    const uint32_t count = (uint32_t) sets->all.keys.count;
    uint32_t *is_tail = NEW_ARRAY(arena, uint32_t, count);
    uint32_t tails = 0;
    for (SetId id = sets->loop_count; id < count; id++) {
        is_tail[id] = is_of_tails(sets, set_at(sets, id));
        tails += is_tail[id];
    }
    if ((size_t) tails / LEAST_PLANE_SETS * (sets->class_count - sets->tail_count) <
        LEAST_TAIL_SAVING)
        tails = 0;

    const SetId *order = order_by_key(arena, is_tail, count, 2);
    uint32_t *number_of = NEW_ARRAY(arena, uint32_t, count);
    for (uint32_t i = 0; i < count; i++)
        number_of[order[i]] = i;

    uint32_t plane_sets = LEAST_PLANE_SETS;
    while (plane_sets < sets->loop_count)
        plane_sets *= 2;
    const uint32_t plain = count - tails;
    const U32Array planes =
        fill_planes(arena, sets, order, plain, 0, sets->class_count + 1, plane_sets);
    const U32Array tail_planes = fill_planes(arena, sets, order + plain, tails, sets->first_tail,
                                             sets->tail_count, LEAST_PLANE_SETS);
    tables_define(arena, tables, "YYM_PLANE_SETS", plane_sets);
    tables_define(arena, tables, "YYM_PLAIN_SET_COUNT", plain);
    tables_define(arena, tables, "YYM_FIRST_TAIL_CLASS", sets->first_tail);
    tables_define(arena, tables, "YYM_TAIL_CLASS_COUNT", tails ? sets->tail_count : 0);
    tables_add(arena, tables, "set_bits", "the sets that hold each class", planes.items,
               planes.count);
    tables_add(arena, tables, "tail_bits", "the same for sets of UTF-8's continuation bytes",
               tail_planes.items, tail_planes.count);
    return number_of;
}

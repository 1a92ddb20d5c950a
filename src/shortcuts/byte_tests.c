#include "shortcuts/byte_tests.h"

#include "shortcuts/estimates.h"

ByteRanges cover_bytes(Arena *arena, const ByteSet *wanted, const ByteSet *unwanted)
{
    ByteRanges ranges = {0};
    RESERVE(arena, ranges, 1);
    for (unsigned first = byte_set_next(wanted, 0); first < BYTE_COUNT;) {
        const unsigned limit = byte_set_next(unwanted, first);
        unsigned last = limit - 1;
        while (!byte_set_has(wanted, last))
            last--;
        PUSH(arena, ranges, (ByteRange){(uint8_t) first, (uint8_t) last, false});
        first = byte_set_next(wanted, limit);
    }
    return ranges;
}

ByteRanges cover_bytes_round(Arena *arena, const ByteSet *wanted, const ByteSet *unwanted)
{
    ByteRanges ranges = cover_bytes(arena, wanted, unwanted);
    if (ranges.count > 1 && byte_set_next(unwanted, 0) > ranges.items[0].last &&
        byte_set_next(unwanted, LAST(ranges).first) == BYTE_COUNT) {
        LAST(ranges).last = ranges.items[0].last;
        ranges = (ByteRanges){ranges.items + 1, ranges.count - 1, ranges.capacity - 1};
    }
    return ranges;
}

static ByteRanges ranges_of(Arena *arena, const ByteSet *set)
{
    const ByteSet others = byte_set_complement(*set);
    return cover_bytes(arena, set, &others);
}

ByteRanges ranges_by_frequency(Arena *arena, const ByteSet *set)
{
    const ByteRanges ranges = ranges_of(arena, set);
    double most = 0;
    for (ByteRange *range = ranges.items; range < END(ranges); range++) {
        const ByteSet bytes = byte_set_range(range->first, range->last);
        const double frequency = frequency_of(&bytes);
        if (frequency > most) {
            const ByteRange first = ranges.items[0];
            ranges.items[0] = *range;
            *range = first;
            most = frequency;
        }
    }
    return ranges;
}

/* Joins the range with its twin in the other case, if that has been listed. */
static bool join_twin(ByteRanges *ranges, ByteRange range)
{
    if (!(range.first & CASE_BIT) || range.first / CASE_BIT != range.last / CASE_BIT)
        return false;
    for (ByteRange *twin = ranges->items; twin < END(*ranges); twin++) {
        if (twin->first == range.first - CASE_BIT && twin->last == range.last - CASE_BIT) {
            *twin = (ByteRange){range.first, range.last, true};
            return true;
        }
    }
    return false;
}

static ByteTest make_test(Arena *arena, ByteSet inside, bool is_negated)
{
    ByteRanges ranges = ranges_of(arena, &inside);
    const size_t count = ranges.count;
    ranges.count = 0;
    for (size_t i = 0; i < count; i++)
        if (!join_twin(&ranges, ranges.items[i]))
            ranges.items[ranges.count++] = ranges.items[i];
    return (ByteTest){ranges, is_negated};
}

/* A range takes one more than a single byte does. */
static size_t instructions_in(const ByteTest *test)
{
    size_t count = 0;
    for (const ByteRange *range = test->ranges.items; range < END(test->ranges); range++)
        count += range->first == range->last && !range->any_case ? 2 : 3;
    return count;
}

ByteTest test_for(Arena *arena, const ByteSet *set)
{
    const ByteTest plain = make_test(arena, *set, false);
    const ByteTest negated = make_test(arena, byte_set_complement(*set), true);
    return instructions_in(&negated) < instructions_in(&plain) ? negated : plain;
}

bool test_passes(const ByteTest *test, unsigned byte)
{
    for (const ByteRange *range = test->ranges.items; range < END(test->ranges); range++) {
        const unsigned compared = range->any_case ? byte | CASE_BIT : byte;
        if (compared >= range->first && compared <= range->last)
            return !test->is_negated;
    }
    return test->is_negated;
}

#include "shortcuts/byte_tests.h"

#include "shortcuts/estimates.h"

/* Joins the range with its twin in the other case, if that has been listed. */
static bool join_twin(ByteTest *test, unsigned first, unsigned last)
{
    if (!(first & CASE_BIT) || first / CASE_BIT != last / CASE_BIT)
        return false;
    for (ByteRange *twin = test->ranges.items; twin < END(test->ranges); twin++) {
        if (twin->first == first - CASE_BIT && twin->last == last - CASE_BIT) {
            *twin = (ByteRange){(uint8_t) first, (uint8_t) last, true};
            return true;
        }
    }
    return false;
}

static ByteTest list_ranges(Arena *arena, const ByteSet *set, bool is_negated, bool joins_twins)
{
    ByteTest test = {.is_negated = is_negated};
    RESERVE(arena, test.ranges, 1);
    const ByteSet inside = is_negated ? byte_set_complement(*set) : *set;
    const ByteSet outside = byte_set_complement(inside);
    for (unsigned first = byte_set_next(&inside, 0); first < BYTE_COUNT;) {
        const unsigned last = byte_set_next(&outside, first) - 1;
        if (!joins_twins || !join_twin(&test, first, last))
            PUSH(arena, test.ranges, (ByteRange){(uint8_t) first, (uint8_t) last, false});
        first = byte_set_next(&inside, last + 1);
    }
    return test;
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
    const ByteTest plain = list_ranges(arena, set, false, true);
    const ByteTest negated = list_ranges(arena, set, true, true);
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

ByteTest ranges_by_share(Arena *arena, const ByteSet *set)
{
    const ByteTest test = list_ranges(arena, set, false, false);
    double most = 0;
    for (ByteRange *range = test.ranges.items; range < END(test.ranges); range++) {
        const ByteSet bytes = byte_set_range(range->first, range->last);
        const double frequency = frequency_of(&bytes);
        if (frequency > most) {
            const ByteRange first = test.ranges.items[0];
            test.ranges.items[0] = *range;
            *range = first;
            most = frequency;
        }
    }
    return test;
}

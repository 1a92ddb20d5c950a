// Finding the starts of tokens in a trace, with whatever vectors the compiler's target has.
#ifndef MINLEX_SLICE_LANE_VECTORS_H
#define MINLEX_SLICE_LANE_VECTORS_H

#include "slice/constants.h"

#ifdef YYM_HAS_LANES
#if YYM_LANE_STATE_COUNT <= 256
typedef yym_uint8 yym_lane_state;
#else
typedef yym_uint16 yym_lane_state;
#endif

/* yym_append_starts looks at YYM_SEARCH_WIDTH states, whose places are *yym_places and on. It
 * appends the places of those that start a token, and returns the new count. */
#define YYM_OVERRUN 32 /* how many more it may write */
#if defined YYM_VECTORS && defined __AVX512VBMI2__ && defined __AVX512DQ__ &&                      \
    defined __POPCNT__ && (defined __clang__ || __GNUC__ >= 9)
#define YYM_SEARCH_WIDTH 32
typedef short yym_shorts __attribute((__vector_size__(64)));
typedef yym_lane_state yym_states __attribute((__vector_size__(32 * sizeof(yym_lane_state))));

static YYM_INLINE unsigned yym_append_starts(const yym_lane_state *yym_trace,
                                             yym_shorts *yym_places, yym_uint16 *yym_starts,
                                             unsigned yym_count)
{
    const yym_shorts yym_offsets = {0,  1,  2,  3,  4,  5,  6,  7,  8,  9,  10, 11, 12, 13, 14, 15,
                                    16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31};
    yym_shorts yym_found = *yym_places + yym_offsets;
    yym_states yym_loaded;
    unsigned yym_bits;

    __builtin_memcpy(&yym_loaded, yym_trace, sizeof yym_loaded);
    yym_bits = __builtin_ia32_cvtw2mask512(__builtin_convertvector(yym_loaded, yym_shorts) >=
                                           YYM_FIRST_STARTER);
    yym_found = __builtin_ia32_compresshi512_mask(yym_found, yym_found, yym_bits);
    __builtin_memcpy(yym_starts + yym_count, &yym_found, sizeof yym_found);
    *yym_places += 32;
    return yym_count + (unsigned) __builtin_popcount(yym_bits);
}
#elif defined YYM_VECTORS
#define YYM_SEARCH_WIDTH 16
typedef short yym_shorts __attribute((__vector_size__(16)));
#define YYM_LOAD_SHORTS(yym_p) ((yym_shorts) yym_load((const char *) (yym_p)))
#ifndef __SSE2__
typedef __UINT64_TYPE__ yym_longs __attribute((__vector_size__(16)));
#define YYM_EVERY(yym_field) (~(__UINT64_TYPE__) 0 / (yym_field)) /* a 1 in each such field */
#endif

/* A bit for each of 16 states, set if it starts a token. NEON has no instruction that gathers them,
 * so there each state's flag keeps one bit of its own, and those are added up. */
static YYM_INLINE size_t yym_starter_bits(const yym_lane_state *yym_trace)
{
#if YYM_LANE_STATE_COUNT <= 256
    const yym_vector yym_flags =
        (yym_vector) (yym_load((const char *) yym_trace) >= YYM_FIRST_STARTER);
#ifdef __SSE2__
    return YYM_BITS_OF(yym_flags);
#else
    const yym_vector yym_weights = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
    const yym_longs yym_sums = (yym_longs) (yym_flags & yym_weights);
    return yym_sums[0] * YYM_EVERY(0xFF) >> 56 | yym_sums[1] * YYM_EVERY(0xFF) >> 56 << 8;
#endif
#else
    const yym_shorts yym_low = YYM_LOAD_SHORTS(yym_trace) >= YYM_FIRST_STARTER;
    const yym_shorts yym_high = YYM_LOAD_SHORTS(yym_trace + 8) >= YYM_FIRST_STARTER;
#ifdef __SSE2__
    return YYM_BITS_OF(__builtin_ia32_packsswb128(yym_low, yym_high));
#else
    const yym_shorts yym_weights = {1, 2, 4, 8, 16, 32, 64, 128};
    const yym_longs yym_sums =
        (yym_longs) (yym_low & yym_weights) | (yym_longs) (yym_high & yym_weights) << 8;
    return YYM_EVERY(0xFFFF) * (yym_sums[0] | yym_sums[1]) >> 48;
#endif
#endif
}

static YYM_INLINE unsigned yym_append_eight(size_t yym_bits, yym_shorts *yym_places,
                                            yym_uint16 *yym_starts, unsigned yym_count)
{
    const yym_shorts yym_found =
        *yym_places + YYM_LOAD_SHORTS(yym_lanes.yym_bit_places + 8 * yym_bits);

    __builtin_memcpy(yym_starts + yym_count, &yym_found, sizeof yym_found);
    *yym_places += 8;
    return yym_count + yym_lanes.yym_bit_count[yym_bits];
}

static YYM_INLINE unsigned yym_append_starts(const yym_lane_state *yym_trace,
                                             yym_shorts *yym_places, yym_uint16 *yym_starts,
                                             unsigned yym_count)
{
    const size_t yym_bits = yym_starter_bits(yym_trace);

    yym_count = yym_append_eight(yym_bits & 0xFF, yym_places, yym_starts, yym_count);
    return yym_append_eight(yym_bits >> 8, yym_places, yym_starts, yym_count);
}
#endif

#endif

#endif

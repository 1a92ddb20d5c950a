// Sample tables of lanes. The macros put their questions to the compiler through slice/constants.h.
#ifndef MINLEX_SPEC_LANES_H
#define MINLEX_SPEC_LANES_H

#include "base/compiler.h"

#define YYM_BEGINS_ARE_PLAIN 1

#define YYM_LANES_BEGIN 1     // a token may be followed by another condition than INITIAL
#define YYM_LANES_HAVE_ROWS 0 // a small table has yym_rows in place of yym_column and yym_next
#define YYM_LANES_LOOK_UP 1   // keywords have no states
#define YYM_LANE_STATE_COUNT 300
#define YYM_FIRST_STARTER 200

extern const struct yym_sample_lanes {
    yym_uint32 yym_column[256], yym_bit_count[256];
    yym_uint16 yym_bit_places[2048], yym_next[3000], yym_start[4];
    yym_uint8 yym_condition[300], yym_lexicon[300];
} yym_lanes;

// By state, and then by case if keywords are looked up.
extern const struct yym_sample_yields {
    size_t yym_advance[306];
    int yym_kind[306];
} yym_yields;

#endif

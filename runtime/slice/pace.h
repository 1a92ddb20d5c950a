// When lanes pay, and when yylex is faster. It keeps an account in cycles, without a clock.
#ifndef MINLEX_SLICE_PACE_H
#define MINLEX_SLICE_PACE_H

#include "slice/lanes.h"

#ifdef YYM_HAS_LANES
/* Lanes cost much the same for every byte, and yylex for every match. These are cycles in
 * sixteenths, as measured on an AMD Zen 5. The gain is below that on real text, so that lanes do
 * not lose much even where all of yylex's branches are predicted. */
#ifdef YYM_VECTORS
#define YYM_BYTE_COST 24
#else
#define YYM_BYTE_COST 40
#endif
#define YYM_MENDING_COST 48 /* of a byte */
#define YYM_DETOUR_COST 640
#define YYM_MATCH_GAIN 288

#define YYM_MOST_CREDIT (16 * 32768L)
#define YYM_MOST_BACKOFF 64
#define YYM_MOST_SPAN (YYM_LANE_COUNT * YY_LANE_BYTES)
#define YYM_LEAST_LANE YYM_LESSER(16, YY_LANE_BYTES / 2 * 2)

/* The length of the next block's lanes, or 0 if they would be too short. */
static YYM_INLINE size_t yym_choose_lane(size_t yym_room, const yyslice_t *yyscanner)
{
    const struct yym_pace *const yym_pace = &yyscanner->yym_pace;
    const size_t yym_left = (size_t) (yyscanner->yym_limit - yyscanner->yym_cursor);
    const size_t yym_needed = YYM_LESSER(yym_room, YYM_MOST_SPAN) * yym_pace->yym_density / 16;
    size_t yym_size = YYM_LESSER(yym_pace->yym_span, YYM_MOST_SPAN);

    yym_size = YYM_LESSER(yym_size, yym_needed);
    yym_size = YYM_LESSER(yym_size, yym_left - YYM_LESSER(yym_left, 8)); /* a look-up reads on */
    return yym_size < YYM_LANE_COUNT * YYM_LEAST_LANE ? 0 : yym_size / YYM_LANE_COUNT / 2 * 2;
}

/* Books what a block has saved or cost. Blocks grow slowly, so that none risks much next to the
 * time that has passed. A debt is worked off by a pause, which makes the loss a small share. */
static YYM_INLINE void yym_settle(struct yym_pace *yym_pace, const struct yym_block *yym_block)
{
    yym_pace->yym_credit += YYM_MATCH_GAIN * (long) yym_block->yym_matches -
                            YYM_BYTE_COST * (long) yym_block->yym_size -
                            YYM_MENDING_COST * (long) yym_block->yym_mended -
                            YYM_DETOUR_COST * (long) yym_block->yym_detours;
    if (yym_pace->yym_credit < 0) {
        yym_pace->yym_pause =
            1 + (unsigned long) -yym_pace->yym_credit / 256 * yym_pace->yym_backoff;
        yym_pace->yym_backoff = YYM_LESSER(2 * yym_pace->yym_backoff, YYM_MOST_BACKOFF);
        yym_pace->yym_span = YYM_FIRST_SPAN;
        yym_pace->yym_credit = 0;
        return;
    }
    if (yym_pace->yym_credit >= YYM_MOST_CREDIT) {
        yym_pace->yym_credit = YYM_MOST_CREDIT;
        yym_pace->yym_backoff = 1;
    }
    if (yym_pace->yym_span < YYM_MOST_SPAN)
        yym_pace->yym_span += (unsigned) yym_block->yym_size / 4;
}

/* Scans one block, and returns how many tokens it has stored. The stack is needed only here. */
static YYM_APART size_t yym_scan_block(size_t yym_lane, yylexeme_t *yym_lexemes, size_t yym_room,
                                       YYLEX_PARAMETERS)
{
    struct yym_pace *const yym_pace = &yyscanner->yym_pace;
    struct yym_block yym_block;
    size_t yym_count;

    yym_open_block(&yym_block, yym_lane, yyscanner);
    yym_count = yym_read_block(&yym_block, yym_lexemes, yym_room, YYLEX_ARGUMENTS);
    yym_settle(yym_pace, &yym_block);
    if (yym_count > 0)
        yym_pace->yym_density = (unsigned) YYM_LESSER(
            16 + 16 * (size_t) yym_block.yym_starts[yym_block.yym_next] / yym_count, 1024);
    else
        yym_pace->yym_pause += !yym_pace->yym_pause; /* the next token is longer than a block */
    return yym_count;
}

/* Like yym_lex_each, but by lanes where they pay. */
static size_t yym_lex_paced(yylexeme_t *yym_lexemes, size_t yym_room, YYLEX_PARAMETERS)
{
    struct yym_pace *const yym_pace = &yyscanner->yym_pace;
    size_t yym_count = 0;

    do {
        const size_t yym_left = yym_room - yym_count;
        size_t yym_lane, yym_turn;

        if (!yym_pace->yym_pause && yylexeme.kind && yym_is_between_tokens(yyscanner) &&
            (yym_lane = yym_choose_lane(yym_left, yyscanner)) != 0) {
            yym_count +=
                yym_scan_block(yym_lane, yym_lexemes + yym_count, yym_left, YYLEX_ARGUMENTS);
            continue;
        }
        yym_turn = YYM_LESSER(yym_left, yym_pace->yym_pause ? yym_pace->yym_pause : 16);
        yym_pace->yym_pause -= YYM_LESSER(yym_pace->yym_pause, yym_turn);
        yym_count += yym_lex_each(yym_lexemes + yym_count, yym_turn, YYLEX_ARGUMENTS);
    } while (yym_count < yym_room && yylexeme.kind);
    return yym_count;
}
#endif

#endif

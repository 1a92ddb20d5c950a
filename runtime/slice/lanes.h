// Many tokens at once, for yylex_many. src/lanes makes the table, and docs/lanes.md has a picture.
#ifndef MINLEX_SLICE_LANES_H
#define MINLEX_SLICE_LANES_H

#include "slice/lane_vectors.h"

#ifdef YYM_HAS_LANES
/* A block of text is cut into lanes, which go through one table side by side, so that their loads
 * overlap and nothing branches on the text. That leaves a trace, the state after each byte, from
 * which the tokens are read off. A token that the table cannot settle is deferred to yylex.
 *
 * Each state of the trace follows from the one before. So once a run from the scanner's true state
 * meets the trace, all the rest of the trace is true. */
#ifndef YY_LANE_BYTES
#define YY_LANE_BYTES 2600 /* not a power of two, or the lanes would share cache sets */
#endif
#if YY_LANE_BYTES < 2 || YY_LANE_BYTES > 4000
#error YY_LANE_BYTES must be from 2 to 4000
#endif
#if YYM_LANES_HAVE_ROWS
#define YYM_LANE_COUNT 8 /* a step has less to do, so it takes more lanes to hide its wait */
#else
#define YYM_LANE_COUNT 6
#endif
#define YYM_LESSER(yym_a, yym_b) ((yym_a) < (yym_b) ? (yym_a) : (yym_b))

/* Tokens are listed a window at a time. After a detour it is short, since another may be near. */
#define YYM_WINDOW YYM_LESSER(2048, 4 * YY_LANE_BYTES)
#define YYM_SHORT_WINDOW (YYM_WINDOW / 8)

struct yym_block {
    const char *yym_text;
    size_t yym_size;
    size_t yym_matches, yym_mended, yym_detours; /* the work that it has taken */

    /* The window's matches lie between yym_starts[0] and yym_starts[yym_last]. */
    size_t yym_next, yym_last;
    size_t yym_searched; /* where the next window begins */
    yym_uint16 yym_starts[1 + YYM_WINDOW + YYM_OVERRUN];
#if YYM_LANES_LOOK_UP
    yym_uint16 yym_endings[YYM_WINDOW]; /* for each match, its last state or its keyword */
#endif
    yym_lane_state yym_trace[YYM_LANE_COUNT * YY_LANE_BYTES];
};

/* yym_step_pair takes two steps from a lane's state, and writes both to the trace. */
#if YYM_LANES_HAVE_ROWS
/* A cell has its target in the high half and its own row in the low one. With the next byte in
 * place of that row it is the next index, and as it stands it is two states of the trace. */
typedef size_t yym_held_state;
#define YYM_HELD(yym_state) ((size_t) (yym_state) << 8)
#define YYM_LANE_STEP(yym_state, yym_c)                                                            \
    ((unsigned) yym_lanes.yym_rows[YYM_HELD(yym_state) | (unsigned char) (yym_c)] >> 8)

static YYM_INLINE yym_held_state yym_next_cell(yym_held_state yym_cell, const char *yym_p)
{
#ifdef __x86_64__
    __asm__("{movb %1, %b0|mov %b0, %1}" : "+r"(yym_cell) : "m"(*yym_p)); /* compilers take three */
#else
    yym_cell = (yym_cell & 0xFF00) | YYM_BYTE_AT(yym_p);
#endif
    return yym_lanes.yym_rows[yym_cell];
}

static YYM_INLINE yym_held_state yym_step_pair(yym_held_state yym_held, const char *yym_p,
                                               yym_lane_state *yym_trace)
{
    yym_held = yym_next_cell(yym_next_cell(yym_held, yym_p), yym_p + 1);
    yym_trace[0] = (yym_lane_state) yym_held;
    yym_trace[1] = (yym_lane_state) (yym_held >> 8);
    return yym_held;
}
#else
typedef unsigned yym_held_state;
#define YYM_HELD(yym_state) (yym_state)
#define YYM_LANE_STEP(yym_state, yym_c)                                                            \
    yym_lanes.yym_next[(yym_state) + yym_lanes.yym_column[(unsigned char) (yym_c)]]

static YYM_INLINE yym_held_state yym_step_pair(yym_held_state yym_held, const char *yym_p,
                                               yym_lane_state *yym_trace)
{
    yym_held = YYM_LANE_STEP(yym_held, yym_p[0]);
    yym_trace[0] = (yym_lane_state) yym_held;
    yym_held = YYM_LANE_STEP(yym_held, yym_p[1]);
    yym_trace[1] = (yym_lane_state) yym_held;
    return yym_held;
}
#endif

/* Takes two steps in the lane of *yym_at, and moves that to the same place in the next lane. */
static YYM_INLINE yym_held_state yym_step_twice(yym_held_state yym_held, const char *yym_text,
                                                yym_lane_state *yym_trace, size_t *yym_at,
                                                size_t yym_lane)
{
    yym_held = yym_step_pair(yym_held, yym_text + *yym_at, yym_trace + *yym_at);
    *yym_at += yym_lane;
    __asm__("" : "+r"(*yym_at)); /* or the compiler keeps more pointers than it has registers */
    return yym_held;
}

/* Step 1: runs the lanes, while the text at yym_ahead comes into the cache. The first lane truly
 * starts in the state yym_a, and the others guess that they do. */
static YYM_APART void yym_trace_lanes(const char *yym_text, yym_lane_state *yym_trace,
                                      size_t yym_lane, yym_held_state yym_a, const char *yym_ahead)
{
    yym_held_state yym_b = yym_a, yym_c = yym_a, yym_d = yym_a, yym_e = yym_a, yym_f = yym_a;
#if YYM_LANES_HAVE_ROWS
    yym_held_state yym_g = yym_a, yym_h = yym_a;
#endif
    size_t yym_i;

    for (yym_i = 0; yym_i < yym_lane; yym_i += 2) {
        size_t yym_at = yym_i;
        __builtin_prefetch(yym_ahead + YYM_LANE_COUNT * yym_i);
        yym_a = yym_step_twice(yym_a, yym_text, yym_trace, &yym_at, yym_lane);
        yym_b = yym_step_twice(yym_b, yym_text, yym_trace, &yym_at, yym_lane);
        yym_c = yym_step_twice(yym_c, yym_text, yym_trace, &yym_at, yym_lane);
        yym_d = yym_step_twice(yym_d, yym_text, yym_trace, &yym_at, yym_lane);
        yym_e = yym_step_twice(yym_e, yym_text, yym_trace, &yym_at, yym_lane);
        yym_f = yym_step_twice(yym_f, yym_text, yym_trace, &yym_at, yym_lane);
#if YYM_LANES_HAVE_ROWS
        yym_g = yym_step_twice(yym_g, yym_text, yym_trace, &yym_at, yym_lane);
        yym_h = yym_step_twice(yym_h, yym_text, yym_trace, &yym_at, yym_lane);
#endif
    }
}

/* Step 2: corrects the trace from yym_from on, given the state before it, until the two meet.
 * Returns whether anything was wrong. */
static YYM_APART int yym_mend(struct yym_block *yym_block, size_t yym_from, unsigned yym_state)
{
    const char *const yym_text = yym_block->yym_text;
    yym_lane_state *const yym_trace = yym_block->yym_trace;
    const size_t yym_size = yym_block->yym_size;
    size_t yym_at = yym_from;

    while (yym_at < yym_size &&
           (yym_state = YYM_LANE_STEP(yym_state, yym_text[yym_at])) != yym_trace[yym_at]) {
        /* While the state stays the same, as in a comment, no load waits for the one before. */
        do
            yym_trace[yym_at++] = (yym_lane_state) yym_state;
        while (yym_at < yym_size && yym_trace[yym_at] != yym_state &&
               YYM_LANE_STEP(yym_state, yym_text[yym_at]) == yym_state);
    }
    yym_block->yym_mended += yym_at - yym_from;
    return yym_at > yym_from;
}

#if YYM_LANES_LOOK_UP
/* Notes how each match of the window ends. A keyword's case counts as a state past the others.
 * The words are listed first, so that no branch asks of each match whether it is one. */
static YYM_APART void yym_look_up_words(struct yym_block *yym_block)
{
    const yym_uint16 *const yym_starts = yym_block->yym_starts;
    yym_uint16 *const yym_endings = yym_block->yym_endings;
    yym_uint16 yym_words[YYM_WINDOW];
    size_t yym_count = 0, yym_i;

    for (yym_i = 0; yym_i < yym_block->yym_last; yym_i++) {
        yym_endings[yym_i] = yym_block->yym_trace[yym_starts[yym_i + 1] - 1];
        yym_words[yym_count] = (yym_uint16) yym_i;
        yym_count += yym_lanes.yym_lexicon[yym_endings[yym_i]] != 0;
    }
    for (yym_i = 0; yym_i < yym_count; yym_i++) {
        const size_t yym_word = yym_words[yym_i], yym_from = yym_starts[yym_word];
        const size_t yym_case = yym_look_up_quickly(
            (size_t) yym_lanes.yym_lexicon[yym_endings[yym_word]] - 1,
            yym_block->yym_text + yym_from, yym_starts[yym_word + 1] - yym_from);
        if (yym_case)
            yym_endings[yym_word] = (yym_uint16) (YYM_LANE_STATE_COUNT + yym_case);
    }
}
#endif

/* Step 3: makes a new window, from the match that is under way to yym_width bytes further on. */
static YYM_APART void yym_find_starts(struct yym_block *yym_block, size_t yym_width)
{
    const yym_lane_state *const yym_trace = yym_block->yym_trace;
    yym_uint16 *const yym_starts = yym_block->yym_starts;
    size_t yym_at = yym_block->yym_searched;
    const size_t yym_end = YYM_LESSER(yym_at + yym_width, yym_block->yym_size);
    unsigned yym_count = 1;
#ifdef YYM_VECTORS
    yym_shorts yym_places = {0};
#endif

    yym_starts[0] = yym_starts[yym_block->yym_next];
#ifdef YYM_VECTORS
    yym_places += (short) yym_at;
    while (yym_at + 2 * YYM_SEARCH_WIDTH <= yym_end) {
        yym_count = yym_append_starts(yym_trace + yym_at, &yym_places, yym_starts, yym_count);
        yym_at += YYM_SEARCH_WIDTH;
        yym_count = yym_append_starts(yym_trace + yym_at, &yym_places, yym_starts, yym_count);
        yym_at += YYM_SEARCH_WIDTH;
    }
#endif
    for (; yym_at < yym_end; yym_at++) {
        yym_starts[yym_count] = (yym_uint16) yym_at;
        yym_count += yym_trace[yym_at] >= YYM_FIRST_STARTER;
    }
    yym_block->yym_searched = yym_end;
    yym_block->yym_next = 0;
    yym_block->yym_last = yym_count - 1;
#if YYM_LANES_LOOK_UP
    yym_look_up_words(yym_block);
#endif
}

/* Writes a match of the window, which starts at *yym_from, and moves on. A skipped match is written
 * too, but the next one then takes its place. Returns 0 instead if the match is deferred. */
static YYM_INLINE int yym_write_match(const struct yym_block *yym_block, const char *yym_text,
                                      size_t yym_i, size_t *yym_from, yylexeme_t **yym_out)
{
    const size_t yym_to = yym_block->yym_starts[yym_i + 1];
#if YYM_LANES_LOOK_UP
    const size_t yym_ending = yym_block->yym_endings[yym_i];
#else
    const size_t yym_ending = yym_block->yym_trace[yym_to - 1];
#endif
    yylexeme_t *const yym_lexeme = *yym_out;

    yym_lexeme->kind = yym_yields.yym_kind[yym_ending];
    if (YYM_RARELY(!yym_lexeme->kind))
        return 0;
    yym_lexeme->text = yym_text + *yym_from;
    yym_lexeme->length = (int) (yym_to - *yym_from);
    *yym_out = (yylexeme_t *) (void *) ((char *) yym_lexeme + yym_yields.yym_advance[yym_ending]);
    *yym_from = yym_to;
    return 1;
}

/* Step 4: writes the window's matches before yym_end, or up to one that is deferred. Returns the
 * end of the tokens. */
static YYM_APART yylexeme_t *yym_write_tokens(struct yym_block *yym_block, size_t yym_end,
                                              yylexeme_t *yym_out)
{
    const char *const yym_text = yym_block->yym_text;
    size_t yym_i = yym_block->yym_next, yym_from;

    for (; yym_i + 4 <= yym_end; yym_i += 4) {
        yylexeme_t *yym_further = yym_out;
        yym_from = yym_block->yym_starts[yym_i];
        if (!yym_write_match(yym_block, yym_text, yym_i, &yym_from, &yym_further) ||
            !yym_write_match(yym_block, yym_text, yym_i + 1, &yym_from, &yym_further) ||
            !yym_write_match(yym_block, yym_text, yym_i + 2, &yym_from, &yym_further) ||
            !yym_write_match(yym_block, yym_text, yym_i + 3, &yym_from, &yym_further))
            break;
        yym_out = yym_further;
    }
    yym_from = yym_block->yym_starts[yym_i];
    while (yym_i < yym_end && yym_write_match(yym_block, yym_text, yym_i, &yym_from, &yym_out))
        yym_i++;
    yym_block->yym_next = yym_i;
    return yym_out;
}

/* The state from which the scanner's next token starts. */
#define YYM_LANE_ENTRY yym_lanes.yym_start[YYM_START_INDEX]

/* Whether the scanner's next token depends on nothing but its cursor and YYM_LANE_ENTRY. */
static YYM_INLINE int yym_is_between_tokens(const yyslice_t *yyscanner)
{
#if MINLEX_YYMORE
    if (yyscanner->yym_keeps_lexeme)
        return 0;
#endif
    return yyscanner->yym_pending <= YYM_CAREFUL;
}

/* Leaves the scanner as it would be if yylex had just returned this token of the block. */
static YYM_INLINE void yym_catch_up(const struct yym_block *yym_block YYM_UNUSED,
                                    const yylexeme_t *yym_token, yyslice_t *yyscanner)
{
    const char *const yym_end = yym_token->text + yym_token->length;

#if MINLEX_LOCATIONS
    yym_pass(yyscanner->yym_cursor, yym_token->text, 1, yyscanner);
    yym_locate_start(yyscanner);
    yym_pass(yym_token->text, yym_end, 1, yyscanner);
    yym_locate_end(yyscanner);
#endif
#if MINLEX_LINE_STARTS
    yyscanner->yym_at_line_start = yym_end[-1] == '\n';
#endif
#if YYM_LANES_BEGIN
    yyscanner->condition =
        yym_lanes.yym_condition[yym_block->yym_trace[yym_end - yym_block->yym_text - 1]];
#else
    yyscanner->condition = 0;
#endif
    yym_copy_lexeme(&yylexeme, yym_token);
    yyscanner->yym_cursor = yym_end;
    yyscanner->yym_error = 0;
}

/* Counts the window's matches from yym_first to the cursor. yylex may repeat those after it. */
static YYM_INLINE void yym_count_matches(struct yym_block *yym_block, size_t yym_first,
                                         const char *yym_cursor)
{
    size_t yym_i = yym_block->yym_next;

    while (yym_block->yym_text + yym_block->yym_starts[yym_i] > yym_cursor)
        yym_i--;
    yym_block->yym_matches += yym_i - yym_first;
}

/* Goes on from the cursor after a detour. Mostly the window is still good. */
static YYM_INLINE void yym_rejoin(struct yym_block *yym_block, const yyslice_t *yyscanner)
{
    const size_t yym_at = (size_t) (yyscanner->yym_cursor - yym_block->yym_text);

    if (!yym_mend(yym_block, yym_at, YYM_LANE_ENTRY) && yym_at < yym_block->yym_searched &&
        yym_at >= yym_block->yym_starts[yym_block->yym_next]) {
        while (yym_block->yym_starts[yym_block->yym_next] < yym_at)
            yym_block->yym_next++;
    } else {
        yym_block->yym_starts[yym_block->yym_next] = (yym_uint16) yym_at;
        yym_block->yym_searched = yym_at + 1;
        yym_find_starts(yym_block, YYM_SHORT_WINDOW);
        yym_block->yym_detours += 2; /* it takes about that long */
    }
}

/* Steps 1 and 2, for lanes of an even length at the cursor. */
static YYM_INLINE void yym_open_block(struct yym_block *yym_block, size_t yym_lane,
                                      const yyslice_t *yyscanner)
{
    const char *const yym_text = yyscanner->yym_cursor;
    const size_t yym_size = YYM_LANE_COUNT * yym_lane;
    const size_t yym_beyond = (size_t) (yyscanner->yym_limit - yym_text) - yym_size;
    size_t yym_join;

    yym_block->yym_text = yym_text;
    yym_block->yym_size = yym_size;
    yym_block->yym_matches = yym_block->yym_mended = yym_block->yym_detours = 0;
    yym_block->yym_next = yym_block->yym_last = yym_block->yym_starts[0] = 0;
    yym_block->yym_searched = 1;

    yym_trace_lanes(yym_text, yym_block->yym_trace, yym_lane, YYM_HELD(YYM_LANE_ENTRY),
                    yym_text + YYM_LESSER(yym_size, yym_beyond));
    for (yym_join = yym_lane; yym_join < yym_size; yym_join += yym_lane)
        yym_mend(yym_block, yym_join, yym_block->yym_trace[yym_join - 1]);
}

/* Leaves a deferred token to yylex, whose action may do anything. Returns whether the block still
 * holds the text at the cursor. It does not go back, since the trace breaks at earlier detours. */
static YYM_INLINE int yym_take_detour(struct yym_block *yym_block, YYLEX_PARAMETERS)
{
    const char *const yym_before = yyscanner->yym_cursor, *const yym_limit = yyscanner->yym_limit;
    const unsigned yym_resumptions = yyscanner->yym_pace.yym_resumptions;

    yym_block->yym_detours++;
    return yylex(YYLEX_ARGUMENTS) && yym_is_between_tokens(yyscanner) &&
           yyscanner->yym_pace.yym_resumptions == yym_resumptions &&
           yyscanner->yym_limit == yym_limit && yyscanner->yym_cursor >= yym_before &&
           yyscanner->yym_cursor < yym_block->yym_text + yym_block->yym_size;
}

/* Steps 3 and 4, until the block or the room is used up. Returns how many tokens it has stored. If
 * yylex has returned 0, then so is the kind of the scanner's lexeme. */
static YYM_INLINE size_t yym_read_block(struct yym_block *yym_block, yylexeme_t *yym_lexemes,
                                        size_t yym_room, YYLEX_PARAMETERS)
{
    size_t yym_count = 0;

    while (yym_count < yym_room) {
        /* No match makes more than one token. */
        const size_t yym_first = yym_block->yym_next;
        const size_t yym_end =
            yym_first + YYM_LESSER(yym_block->yym_last - yym_first, yym_room - yym_count);
        yylexeme_t *const yym_out = yym_write_tokens(yym_block, yym_end, yym_lexemes + yym_count);

        if (yym_out > yym_lexemes + yym_count) {
            yym_catch_up(yym_block, yym_out - 1, yyscanner);
            yym_count_matches(yym_block, yym_first, yyscanner->yym_cursor);
        }
        yym_count = (size_t) (yym_out - yym_lexemes);

        if (yym_block->yym_next < yym_end) {
            const int yym_goes_on = yym_take_detour(yym_block, YYLEX_ARGUMENTS);
            yym_copy_lexeme(yym_out, &yylexeme);
            yym_count += yylexeme.kind != 0;
            if (!yym_goes_on)
                break;
            yym_rejoin(yym_block, yyscanner);
        } else if (yym_end == yym_block->yym_last) {
            if (yym_block->yym_searched == yym_block->yym_size)
                break;
            yym_find_starts(yym_block, YYM_WINDOW);
        }
    }
    return yym_count;
}
#endif

#endif

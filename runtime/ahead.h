/* Matching ahead. A matcher that stops at the end of each token loses most of its time to
 * mispredicted branches. So here it never stops: in fast tables a transition that ends a token
 * leads on into the next one, through a state below YY_FIRST_STATE. Several lanes run side by side
 * through a copy of the coming text, each guessing that a token starts where it does, in INITIAL.
 *
 * What they queue is only ever a fact of the form "these bytes make this token". yylex uses one
 * when it stands at such bytes, and compares them first, so nobody can tell, whatever has become of
 * the text or the cursor. Wherever the guess was wrong it matches as usual. */
#define YY_FORGET_QUEUE(yy_until) (YY_G(yy_ahead_next) = NULL, YY_G(yy_ahead_at) = (yy_until))

#if defined YY_SSE2 && YY_HAS_RESTARTS

#define YY_AHEAD 1
#ifndef YY_LANE
#define YY_LANE 256 /* a multiple of 64 */
#endif
#define YY_WINDOW (8 * YY_LANE)
#define YY_COMPARED 32 /* bytes at once, which may reach past a token */

/* Offsets in the window. From the end of one token to the start of the next, rules skip the text.
 */
struct yy_queued {
    flex_uint16_t yy_first, yy_past;
    flex_uint16_t yy_case; /* 0 if the lanes could not tell */
};

#define YY_IS_USABLE(yy_token) ((size_t) (yy_token)->yy_case - 1 < YY_FIRST_CUT - 1)

struct yy_window {
    YY_CHAR yy_text[YY_WINDOW + YY_COMPARED];
    struct yy_queued yy_queue[YY_WINDOW + 2], *yy_queue_end;
    int yy_passed_over;
    int yy_rest,
        yy_last_rest; /* in windows: where few tokens come of it, lanes are tried less often */
};

static YY_INLINE int yy_is_unchanged(const char *yy_p, const YY_CHAR *yy_copy, size_t yy_length)
{
    yy_vector yy_a[2], yy_b[2];
    size_t yy_i = 1;

    /* The first byte has just been stored, and a wide load of it would stall. */
    if ((YY_CHAR) *yy_p != *yy_copy)
        return 0;
    do {
        __builtin_memcpy(&yy_a[0], yy_p + yy_i, 16);
        __builtin_memcpy(&yy_a[1], yy_p + yy_i + 16, 16);
        __builtin_memcpy(&yy_b[0], yy_copy + yy_i, 16);
        __builtin_memcpy(&yy_b[1], yy_copy + yy_i + 16, 16);
        if (yy_mask_of((yy_vector) ((yy_a[0] == yy_b[0]) & (yy_a[1] == yy_b[1]))) != 0xFFFF)
            return 0;
        yy_i += YY_COMPARED;
    } while (yy_i <= yy_length);
    return 1;
}

/* Notes the state after each byte. No lane waits for another, so their loads overlap. */
static YY_INLINE void yy_run_lanes(const YY_CHAR *yy_text, flex_uint16_t *yy_states)
{
    size_t yy_0 = 0, yy_1 = 0, yy_2 = 0, yy_3 = 0, yy_4 = 0, yy_5 = 0, yy_6 = 0, yy_7 = 0, yy_i;

#define YY_LANE_STEP(yy_n)                                                                         \
    yy_##yy_n = YY_CELL(yy_##yy_n, YY_CLASS_AT(yy_text + YY_LANE * (yy_n) + yy_i));                \
    yy_states[YY_LANE * (yy_n) + yy_i] = (flex_uint16_t) yy_##yy_n
    for (yy_i = 0; yy_i < YY_LANE; yy_i++) {
        YY_LANE_STEP(0);
        YY_LANE_STEP(1);
        YY_LANE_STEP(2);
        YY_LANE_STEP(3);
        YY_LANE_STEP(4);
        YY_LANE_STEP(5);
        YY_LANE_STEP(6);
        YY_LANE_STEP(7);
    }
}

/* A bit for each of 16 states: whether a token starts with it. */
static YY_INLINE unsigned long yy_token_starts(const flex_uint16_t *yy_states)
{
    typedef flex_uint16_t yy_words __attribute__((__vector_size__(16)));
    typedef short yy_flags __attribute__((__vector_size__(16)));
    yy_words yy_low, yy_high;

    __builtin_memcpy(&yy_low, yy_states, 16);
    __builtin_memcpy(&yy_high, yy_states + 8, 16);
    return yy_mask_of((yy_vector) __builtin_ia32_packsswb128(
        (yy_flags) (yy_low < YY_FIRST_STATE), (yy_flags) (yy_high < YY_FIRST_STATE)));
}

/* Queues the tokens of the window, but for the cases up to yy_last_skip. */
static YY_COLD void yy_fill_queue(struct yy_window *yy_window, size_t yy_last_skip)
{
    flex_uint16_t yy_before[1 + YY_WINDOW]; /* the state before each byte */
    struct yy_queued *yy_token = yy_window->yy_queue;
    size_t yy_first = 0, yy_block, yy_i;

    yy_run_lanes(yy_window->yy_text, yy_before + 1);
    for (yy_block = 0; yy_block < YY_WINDOW; yy_block += sizeof(long) * 8) {
        unsigned long yy_starts = 0;
        for (yy_i = 0; yy_i < sizeof(long) * 8; yy_i += 16)
            yy_starts |= yy_token_starts(yy_before + 1 + yy_block + yy_i) << yy_i;
        if (yy_block % YY_LANE == 0) /* the lane before stopped short of its token's end */
            yy_before[yy_block] = 0;

        for (; yy_starts; yy_starts &= yy_starts - 1) {
            const size_t yy_past = yy_block + (size_t) __builtin_ctzl(yy_starts);
            const size_t yy_case = YY_ACCEPT((size_t) yy_before[yy_past]);
            yy_token->yy_first = (flex_uint16_t) yy_first;
            yy_token->yy_past = (flex_uint16_t) yy_past;
            yy_token->yy_case = (flex_uint16_t) yy_case;
            yy_token += yy_case - 1 >= yy_last_skip;
            yy_first = yy_past;
        }
    }
    yy_window->yy_queue_end = yy_token;
}

/* Moves on in the queue to a token at or after yy_p; false if there is none. */
static int yy_find_queued(char *yy_p MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    struct yy_window *yy_window = YY_G(yy_ahead);
    const struct yy_queued *yy_token = YY_G(yy_ahead_next);
    char *yy_base = YY_G(yy_ahead_at) - yy_token[-1].yy_past;

    while (yy_token < yy_window->yy_queue_end &&
           (yy_base + yy_token[-1].yy_past < yy_p || !YY_IS_USABLE(yy_token)))
        yy_token++;
    yy_window->yy_passed_over += (int) (yy_token - YY_G(yy_ahead_next));
    YY_G(yy_ahead_next) = yy_token;
    YY_G(yy_ahead_at) = yy_base + yy_token[-1].yy_past;
    return yy_token < yy_window->yy_queue_end;
}

/* For when the queue has nothing for yy_p: finds the next place for which it has, or at which to
 * try again. False if memory runs out. */
static YY_COLD int yy_catch_up(char *yy_p, size_t yy_last_skip MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    struct yy_window *yy_window = YY_G(yy_ahead);
    size_t yy_length = (size_t) (YY_G(yy_end) - yy_p);

    if (YY_G(yy_ahead_next)) {
        if (yy_find_queued(yy_p + (yy_p == YY_G(yy_ahead_at)) MINLEX_AND_SELF))
            return 1;
        if (yy_window->yy_queue_end - yy_window->yy_queue - yy_window->yy_passed_over >
            YY_WINDOW / 24)
            yy_window->yy_rest = yy_window->yy_last_rest = 0;
    }
    yy_length = yy_length < YY_WINDOW + YY_COMPARED ? yy_length : YY_WINDOW + YY_COMPARED;
    YY_FORGET_QUEUE(yy_p + yy_length + 1);
    if (yy_length < YY_WINDOW / 2)
        return 1;

    if (!yy_window) {
        yy_window = YY_G(yy_ahead) =
            (struct yy_window *) yyalloc(sizeof *yy_window MINLEX_AND_SELF);
        if (!yy_window)
            return 0;
        yy_window->yy_rest = yy_window->yy_last_rest = 0;
    }
    if (yy_window->yy_rest-- > 0)
        return 1;
    yy_window->yy_rest = yy_window->yy_last_rest = (2 * yy_window->yy_last_rest + 1) & 63;
    if (memchr(yy_p, 0, yy_length))
        return 1;

    memcpy(yy_window->yy_text, yy_p, yy_length);
    memset(yy_window->yy_text + yy_length, 0, sizeof yy_window->yy_text - yy_length);
    yy_fill_queue(yy_window, yy_last_skip);
    while (yy_window->yy_queue_end[-1].yy_past > yy_length - YY_COMPARED)
        yy_window->yy_queue_end--;
    yy_window->yy_queue_end->yy_case = 0;
    yy_window->yy_passed_over = 0;

    YY_G(yy_ahead_next) = yy_window->yy_queue + 1;
    YY_G(yy_ahead_at) = yy_p;
    if (!yy_find_queued(yy_p MINLEX_AND_SELF))
        YY_FORGET_QUEUE(yy_p + yy_length + 1);
    return 1;
}
#endif

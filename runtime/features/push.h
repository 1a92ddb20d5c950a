#if MINLEX_NEVER
/* %option push: the program feeds one buffer. A match that comes to its end pauses, and goes on in
 * the same state after the next chunk. */
#elif MINLEX_AT_WORDS
#define MINLEX_USUAL_INPUT NULL
#elif MINLEX_AT_EXPORTED

#define MINLEX_YYWRAP(yyscanner) 1
#define YY_NEED_INPUT (-2)

int yyfeed(const char *yym_bytes, size_t yym_length, yyscan_t yyscanner);
int yyfeed_end(yyscan_t yyscanner);
#elif MINLEX_AT_MACROS

#define YY_SKIP_YYWRAP
#define YYM_PAUSED (YYM_FAILED + 1)
#elif MINLEX_AT_FIELDS
YY_BUFFER_STATE yym_fed;                   /* where yyfeed puts its bytes */
size_t yym_paused_start, yym_paused_state; /* of a match that ran out of them */
int yym_paused_length;
#elif MINLEX_AT_CAREFUL_MATCH
if (MINLEX_MY(yym_paused_length) && MINLEX_MY(yym_paused_start) == yym_first) {
    yym_state = MINLEX_MY(yym_paused_state);
    yy_cp += MINLEX_MY(yym_paused_length);
}
MINLEX_MY(yym_paused_length) = 0;
#elif MINLEX_AT_INPUT_WANTED
if (YYM_BUFFER == MINLEX_MY(yym_fed) && YYM_BUFFER->yy_buffer_status != YY_BUFFER_EOF_PENDING) {
    MINLEX_MY(yym_paused_start) = yym_first;
    MINLEX_MY(yym_paused_state) = yym_state;
    MINLEX_MY(yym_paused_length) = yym_length;
    MINLEX_G(yym_unusual) |= YYM_WARY;
#include "event/pausing"
    return YYM_PAUSED;
}
#elif MINLEX_AT_INPUT_ENDED
if (yym_outcome == YYM_PAUSED)
    return YY_NEED_INPUT;
#elif MINLEX_AT_TEXT_GIVEN_BACK || MINLEX_AT_BYTE_PUT_BACK || MINLEX_AT_BUFFER_LOADED
MINLEX_MY(yym_paused_length) = 0;
#elif MINLEX_AT_OWN_BUFFER_MADE
if (!yym_buffer->yy_input_file && !MINLEX_MY(yym_fed))
    MINLEX_MY(yym_fed) = yym_buffer;
#elif MINLEX_AT_RESTARTING
if (!yym_file && !MINLEX_MY(yym_fed))
    MINLEX_MY(yym_fed) = YYM_BUFFER_IF_ANY;
else if (yym_file && MINLEX_MY(yym_fed) == YYM_BUFFER_IF_ANY)
    MINLEX_MY(yym_fed) = NULL;
#elif MINLEX_AT_BUFFER_FREED
if (yym_buffer == MINLEX_MY(yym_fed))
    MINLEX_MY(yym_fed) = NULL;
#elif MINLEX_AT_RESET
MINLEX_MY(yym_fed) = NULL;
#elif MINLEX_AT_DESTROYED
if (MINLEX_MY(yym_fed))
    yym_free_buffer(MINLEX_MY(yym_fed), yyscanner);
#elif MINLEX_AT_FUNCTIONS

/* The buffer that is fed, made if need be; NULL once its input has ended. */
static YY_BUFFER_STATE yym_open_feed(yyscan_t yyscanner)
{
    MINLEX_GUTS;

#if MINLEX_NO_EXIT
    if (MINLEX_MY(yym_error))
        return NULL;
#endif
    if (!MINLEX_MY(yym_fed))
        (void) YYM_HAS_BUFFER_FOR(NULL);
    if (!MINLEX_MY(yym_fed) || MINLEX_MY(yym_fed)->yy_buffer_status == YY_BUFFER_EOF_PENDING)
        return NULL;
    return MINLEX_MY(yym_fed);
}

int yyfeed(const char *yym_bytes, size_t yym_length, yyscan_t yyscanner)
{
    MINLEX_GUTS;
    YY_BUFFER_STATE yym_buffer = yym_open_feed(yyscanner);
    char *yym_tail;

    if (!yym_buffer)
        return -1;
    if (yym_length > (size_t) (yym_buffer->yy_buf_size - yym_buffer->yy_n_chars) ||
        !yym_buffer->yy_is_our_buffer) {
        /* Spare room in proportion to the text that has to move keeps the cost of each byte
         * constant. While an action has another buffer current, this one has no token. */
        const int yym_is_current = yym_buffer == YYM_BUFFER_IF_ANY;
        const char *yym_kept = yym_is_current ? YYM_TOKEN : yym_buffer->yy_buf_pos;
        const size_t yym_spare =
            (size_t) (yym_buffer->yy_ch_buf + yym_buffer->yy_n_chars - yym_kept) / 2;
        const size_t yym_back = yym_length > YYM_MAX_BUFFER ? yym_length : yym_length + yym_spare;

        yym_tail = yym_buffer->yy_buf_pos;
        if (yym_is_current) {
            MINLEX_G(yym_unusual) |= YYM_MOVED;
            YYM_MAKE_ROOM(0, yym_back, return -1);
        } else if (yym_relocate(yym_buffer, &yym_tail, &yym_buffer->yy_buf_pos, 0, yym_back,
                                yyscanner) != YYM_HAS_ROOM) {
            YYM_FAIL(NO_MEMORY);
            return -1;
        }
    }

    yym_tail = yym_buffer->yy_ch_buf + yym_buffer->yy_n_chars;
    if (yym_length)
        yym_move(yym_tail, yym_bytes, yym_length);
    yym_set_length(yym_buffer, yym_buffer->yy_n_chars + (int) yym_length);
    if (yym_buffer == YYM_BUFFER_IF_ANY) {
        YYM_LOAD_LENGTH(yym_buffer);
        if (MINLEX_G(yy_c_buf_p) == yym_tail) { /* the last token's yytext ends here */
            MINLEX_G(yy_hold_char) = *yym_tail;
            *yym_tail = '\0';
        }
    }
    return 0;
}

int yyfeed_end(yyscan_t yyscanner)
{
    YY_BUFFER_STATE yym_buffer = yym_open_feed(yyscanner);

    if (!yym_buffer)
        return -1;
    yym_buffer->yy_buffer_status = YY_BUFFER_EOF_PENDING;
    return 0;
}
#endif

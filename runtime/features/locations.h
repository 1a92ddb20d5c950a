#if MINLEX_NEVER
/* %option locations: yylocation is where yytext stands in its input.
 *
 * Usually the cursor is where the last token ended, so the next one begins at yylocation's last_
 * members, and if its case can hold no byte that bends the count it only adds its length. Whatever
 * moves the cursor from there sets yym_astray, and until the next token the cursor has a track of
 * its own. Going back on the track undoes going forward, so the text beyond is placed rightly
 * whatever was put back. Bytes that it has no place for are owed: they will pass uncounted. */
#elif MINLEX_AT_WORDS
#define MINLEX_AFTER_LESS YYM_STORE_IN_YYLEX
#if MINLEX_CXX
#define MINLEX_AND_LEXER , yyFlexLexer *yym_lexer
#else
#define MINLEX_AND_LEXER MINLEX_AND_SCANNER
#endif
#elif MINLEX_AT_EXPORTED

#ifndef YY_TYPEDEF_YY_LOCATION
#define YY_TYPEDEF_YY_LOCATION
#ifdef __UINT64_TYPE__
__extension__ typedef __UINT64_TYPE__ yy_offset_t;
#else
typedef unsigned long long yy_offset_t;
#endif

/* Lines and columns count from 1, and offsets from 0. The last_ ones are just past the token.
 * The order keeps compilers from joining loads into a wide one, which would wait for the stores. */
typedef struct yy_location_t {
    int first_line, last_line;
    yy_offset_t first_offset, last_offset;
    int first_column, last_column;
} yy_location_t;
#endif

#if MINLEX_CXX
yy_location_t yyget_location(const yyFlexLexer *yym_lexer);
#else
#if !MINLEX_REENTRANT
extern yy_location_t yylocation;
#endif
yy_location_t yyget_location(MINLEX_SCANNER);
#endif
void yyset_position(int yym_line, int yym_column MINLEX_AND_LEXER);
#elif MINLEX_AT_MACROS

#if MINLEX_REENTRANT || MINLEX_CXX
#define yylocation MINLEX_MY(yym_location)
#else
yy_location_t yylocation = {1, 1, 0, 0, 1, 1};
#endif
#define YYM_STORE_IN_YYLEX (void) 0
#define YYM_KNOWN_BENDS 256

#ifdef __cplusplus
namespace
{
#endif
struct yym_track {
    yy_location_t yym_span; /* from as far back as can be gone, to the cursor */
    int yym_owed;           /* bytes at the cursor */
    int yym_has_ended;      /* so that any more text starts another input */
};
#ifdef __cplusplus
} /* namespace */
#endif
#elif MINLEX_AT_FIELDS
#if MINLEX_REENTRANT || MINLEX_CXX
yy_location_t yym_location;
#endif
MINLEX_FIELD YY_CHAR yym_astray;
MINLEX_FIELD struct yym_track yym_cursor_track;
MINLEX_FIELD YY_BUFFER_STATE yym_tracked; /* whose that is */
MINLEX_FIELD int yym_is_preset;           /* by yyset_position, for a buffer yet to come */
#if MINLEX_KEEP_input && MINLEX_KEEP_unput
MINLEX_FIELD unsigned yym_bend_count; /* newlines and tabs that input() took, and their columns */
MINLEX_FIELD int yym_bend_columns[YYM_KNOWN_BENDS];
#endif
#elif MINLEX_AT_BUFFER_FIELDS
struct yym_track yym_saved_track;
#elif MINLEX_AT_DEFAULTS

#if MINLEX_BISON_LOCATIONS
#ifndef YY_BISON_LOCATION
#define YY_BISON_LOCATION (*yylloc)
#endif
#endif
/* One at a time, for the same reason as their order. */
#define YYM_MEMBER(yym_name) (*(volatile int *) &yylocation.yym_name)
#ifndef YY_STORE_LOCATION
#if defined YY_BISON_CXX_LOCATION
#define YY_STORE_LOCATION                                                                          \
    ((YY_BISON_CXX_LOCATION).begin.line = YYM_MEMBER(first_line),                                  \
     (YY_BISON_CXX_LOCATION).begin.column = YYM_MEMBER(first_column),                              \
     (YY_BISON_CXX_LOCATION).end.line = YYM_MEMBER(last_line),                                     \
     (YY_BISON_CXX_LOCATION).end.column = YYM_MEMBER(last_column))
#elif defined YY_BISON_LOCATION
#define YY_STORE_LOCATION                                                                          \
    ((YY_BISON_LOCATION).first_line = YYM_MEMBER(first_line),                                      \
     (YY_BISON_LOCATION).first_column = YYM_MEMBER(first_column),                                  \
     (YY_BISON_LOCATION).last_line = YYM_MEMBER(last_line),                                        \
     (YY_BISON_LOCATION).last_column = YYM_MEMBER(last_column))
#else
#define YY_STORE_LOCATION (void) 0
#endif
#endif
#elif MINLEX_AT_HELPERS

/* Unsigned, so that the counts of an endless stream wrap round rather than overflow. */
#define YYM_COUNT_UP(yym_total, yym_more)                                                          \
    ((yym_total) = (int) ((unsigned) (yym_total) + (unsigned) (yym_more)))
#define YYM_SPAN MINLEX_MY(yym_cursor_track).yym_span
#define YYM_OWED MINLEX_MY(yym_cursor_track).yym_owed
#define YYM_HAS_ENDED MINLEX_MY(yym_cursor_track).yym_has_ended
#define YYM_BEND_COLUMN(yym_index) MINLEX_MY(yym_bend_columns)[(yym_index) % YYM_KNOWN_BENDS]

/* Whether a byte, or each of a vector, is anything but one more column. */
#if MINLEX_TAB_SIZE
#define YYM_JUMPS(yym_c) (((yym_c) == '\n') | ((yym_c) == '\t'))
#else
#define YYM_JUMPS(yym_c) ((yym_c) == '\n')
#endif
#if MINLEX_UNICODE
#define YYM_BENDS(yym_c) (YYM_JUMPS(yym_c) | (((yym_c) &0xC0) == 0x80))
#else
#define YYM_BENDS(yym_c) YYM_JUMPS(yym_c)
#endif

static YYM_INLINE void yym_collapse(yy_location_t *yym_span)
{
    yym_span->first_line = yym_span->last_line;
    yym_span->first_column = yym_span->last_column;
    yym_span->first_offset = yym_span->last_offset;
}

static YYM_COLD void yym_start_input(yy_location_t *yym_span)
{
    yym_span->last_line = yym_span->last_column = 1;
    yym_span->last_offset = 0;
    yym_collapse(yym_span);
}

static YYM_INLINE void yym_add_length(yy_location_t *yym_span, const char *yym_p,
                                      const char *yym_limit)
{
    YYM_COUNT_UP(yym_span->last_column, yym_limit - yym_p);
    yym_span->last_offset += (yy_offset_t) (yym_limit - yym_p);
}

/* Corrects a span for a byte that bends, and that was added as one column with those after it. */
static YYM_INLINE void yym_bend(yy_location_t *yym_span, const char *yym_p, const char *yym_limit)
{
#if MINLEX_UNICODE
    if (*yym_p & 0x80) {
        YYM_COUNT_UP(yym_span->last_column, -1);
        return;
    }
#endif
#if MINLEX_TAB_SIZE
    if (*yym_p == '\t') {
        const unsigned yym_before =
            (unsigned) yym_span->last_column - (unsigned) (yym_limit - yym_p) - 1;
        YYM_COUNT_UP(yym_span->last_column, YYM_TAB_SIZE - 1 - yym_before % YYM_TAB_SIZE);
        return;
    }
#endif
    YYM_COUNT_UP(yym_span->last_line, 1);
    yym_span->last_column = (int) (yym_limit - yym_p);
}

/* Makes a span take in the text from yym_p to yym_limit. Memory can be read up to yym_edge. */
static void yym_extend(yy_location_t *yym_span, const char *yym_p, const char *yym_limit,
                       const char *yym_edge YYM_UNUSED)
{
    yym_add_length(yym_span, yym_p, yym_limit);
#ifdef YYM_VECTORS
    if (YYM_MOSTLY(yym_edge - yym_limit >= 16)) {
        while (yym_p < yym_limit) {
            yym_vector yym_block;
            size_t yym_index;
            __builtin_memcpy(&yym_block, yym_p, 16);
            yym_index = yym_first_set((yym_vector) YYM_BENDS(yym_block));
            yym_p += yym_index;
            if (yym_index < 16 && yym_p < yym_limit)
                yym_bend(yym_span, yym_p++, yym_limit);
        }
        return;
    }
#endif
    for (; yym_p < yym_limit; yym_p++)
        if (YYM_BENDS(*yym_p))
            yym_bend(yym_span, yym_p, yym_limit);
}

/* The cursor is about to leave the end of the token. */
static YYM_UNUSED struct yym_track *yym_stray(int yym_may_go_back MINLEX_AND_OWNER)
{
    MINLEX_GUTS;

    if (!MINLEX_MY(yym_astray)) {
        MINLEX_MY(yym_astray) = 1;
        YYM_SPAN = yylocation;
#if MINLEX_KEEP_input && MINLEX_KEEP_unput
        MINLEX_MY(yym_bend_count) = 0;
#endif
    }
    if (!yym_may_go_back)
        yym_collapse(&YYM_SPAN);
    return &MINLEX_MY(yym_cursor_track);
}

#define YYM_STRAY() yym_stray(1 MINLEX_AND_OWN)
#define YYM_LEAP() yym_stray(0 MINLEX_AND_OWN)

static void yym_go_forward(struct yym_track *yym_way, const char *yym_p, const char *yym_limit)
{
    const int yym_paid =
        yym_way->yym_owed < yym_limit - yym_p ? yym_way->yym_owed : (int) (yym_limit - yym_p);

    yym_way->yym_owed -= yym_paid;
    yym_extend(&yym_way->yym_span, yym_p + yym_paid, yym_limit, yym_limit);
}

/* Locates the text from the cursor at yym_p to yym_limit, with any that yymore has kept. */
static YYM_APART void yym_locate(const char *yym_p, const char *yym_limit,
                                 int yym_kept MINLEX_AND_OWNER)
{
    MINLEX_GUTS;
    struct yym_track *const yym_way = yym_stray(0 MINLEX_AND_OWN);

    if (yym_kept) {
        YYM_SPAN.first_line = yylocation.first_line;
        YYM_SPAN.first_column = yylocation.first_column;
        YYM_SPAN.first_offset = yylocation.first_offset;
    }
    yym_go_forward(yym_way, yym_p, yym_limit);
    yylocation = YYM_SPAN;
    MINLEX_MY(yym_astray) = YYM_OWED > 0;
}

/* The column after the first yym_length bytes of the token that a span starts with. */
static int yym_column_after(const yy_location_t *yym_span, const char *yym_text, size_t yym_length)
{
    const char *const yym_limit = yym_text + yym_length, *yym_p = yym_limit;
    yy_location_t yym_part = *yym_span;

    while (yym_p > yym_text && *--yym_p != '\n')
        continue;
    yym_part.last_column = yym_part.first_column;
    yym_extend(&yym_part, yym_p, yym_limit, yym_limit);
    return yym_part.last_column;
}

/* The text from yym_p to yym_limit is to be scanned again. Where a newline or tab in it hides the
 * column that it starts in, that is yym_column, or if that is 0 what the token's text tells. */
static void yym_go_back(struct yym_track *yym_way, const char *yym_p, const char *yym_limit,
                        int yym_column, const char *yym_text, size_t yym_text_size)
{
    yy_location_t yym_then = yym_way->yym_span, yym_again;
    const char *yym_from = yym_limit;
    int yym_jumps = 0;

    while (yym_from > yym_p && !yym_way->yym_owed && yym_then.last_offset > yym_then.first_offset) {
        const char yym_c = *--yym_from;
        yym_jumps |= YYM_JUMPS(yym_c);
        yym_then.last_offset--;
        YYM_COUNT_UP(yym_then.last_line, -(yym_c == '\n'));
        YYM_COUNT_UP(yym_then.last_column, -!YYM_BENDS(yym_c));
    }
    if (yym_jumps) {
        const yy_offset_t yym_length = yym_then.last_offset - yym_then.first_offset;
        yym_text_size = yym_length < yym_text_size ? (size_t) yym_length : yym_text_size;
        yym_then.last_column =
            yym_column ? yym_column : yym_column_after(&yym_then, yym_text, yym_text_size);
    }

    /* It may not be the text that was there. */
    yym_again = yym_then;
    yym_extend(&yym_again, yym_from, yym_limit, yym_limit);
    if (yym_again.last_column == yym_way->yym_span.last_column &&
        yym_then.last_line >= yym_then.first_line &&
        yym_then.last_column >=
            (yym_then.last_line == yym_then.first_line ? yym_then.first_column : 1))
        yym_way->yym_span = yym_then;
    else
        yym_from = yym_limit;
    yym_way->yym_owed += (int) (yym_from - yym_p);
}

#if MINLEX_ARRAY
#define YYM_TEXT_BEFORE_CURSOR yytext, sizeof yytext
#else
#define YYM_TEXT_BEFORE_CURSOR                                                                     \
    YYM_TOKEN, (size_t) (YYM_TOKEN < MINLEX_G(yy_c_buf_p) ? MINLEX_G(yy_c_buf_p) - YYM_TOKEN : 0)
#endif

/* As a scanner does at the end of its input. Until more comes, it is still at that end. */
#if MINLEX_PUSH
#define YYM_RESTARTS_ITSELF 0
#else
#define YYM_RESTARTS_ITSELF                                                                        \
    (YYM_BUFFER->yy_buffer_status == YY_BUFFER_EOF_PENDING &&                                      \
     (MINLEX_PREFIX_LENGTH || yylocation.first_offset == yylocation.last_offset))
#endif

/* No token is made yet, but one begins at the cursor. */
#define YYM_LOCATE_START()                                                                         \
    do {                                                                                           \
        if (MINLEX_MY(yym_astray))                                                                 \
            yym_locate(yy_bp, yy_bp, MINLEX_PREFIX_LENGTH MINLEX_AND_OWN);                         \
        else if (!MINLEX_PREFIX_LENGTH)                                                            \
            yym_collapse(&yylocation);                                                             \
    } while (0)
#elif MINLEX_AT_LOCALS
#undef YYM_STORE_IN_YYLEX
#define YYM_STORE_IN_YYLEX YY_STORE_LOCATION
#elif MINLEX_AT_STALLED || MINLEX_AT_MATCHED && MINLEX_MAX_TOKEN
YYM_LOCATE_START();
#elif MINLEX_AT_TOKEN_SKIPPED
if (YYM_RARELY(MINLEX_MY(yym_astray)))
    yym_locate(yy_bp, yy_cp, 0 MINLEX_AND_OWN);
else if (!yym_tables.yym_may_bend[yym_case] || (yy_cp == yy_bp + 1 && !YYM_BENDS(*yy_bp)))
    yym_add_length(&yylocation, yy_bp, yy_cp);
else
    yym_extend(&yylocation, yy_bp, yy_cp, MINLEX_G(yym_end));
#elif MINLEX_AT_MAKING_TOKEN
if (!MINLEX_PREFIX_LENGTH)
    yym_collapse(&yylocation);
if (YYM_MOSTLY(!(MINLEX_MY(yym_astray) | yym_tables.yym_may_bend[yym_case])))
    yym_add_length(&yylocation, yy_bp, yy_cp);
else if (MINLEX_MY(yym_astray))
    yym_locate(yy_bp, yy_cp, MINLEX_PREFIX_LENGTH MINLEX_AND_OWN);
else
    yym_extend(&yylocation, yy_bp, yy_cp, MINLEX_G(yym_end));
#elif MINLEX_AT_TOKEN_MADE
YY_STORE_LOCATION;
#elif MINLEX_AT_INPUT_ENDED
YYM_LOCATE_START();
YY_STORE_LOCATION;
#elif MINLEX_AT_TEXT_GIVEN_BACK
{
    struct yym_track *const yym_way = YYM_STRAY();
    const int yym_was_at_end = !YYM_OWED && YYM_SPAN.last_offset == yylocation.last_offset &&
                               YYM_SPAN.first_offset == yylocation.first_offset;

    if (MINLEX_G(yy_c_buf_p) < yym_cursor)
        yym_go_back(yym_way, MINLEX_G(yy_c_buf_p), yym_cursor, 0, YYM_TEXT_BEFORE_CURSOR);
    else
        yym_go_forward(yym_way, yym_cursor, MINLEX_G(yy_c_buf_p));

    if (yym_was_at_end) {
        yylocation = YYM_SPAN;
    } else if (yylocation.last_offset > yylocation.first_offset) {
        /* The token and the cursor have parted, so the token is counted again. */
#if MINLEX_ARRAY
        const char *const yym_limit = yytext + (yyleng < 0 ? 0 : yyleng < YYLMAX ? yyleng : YYLMAX);
#else
        const char *const yym_limit = yytext + (yyleng < 0 ? 0 : yyleng);
#endif
        yylocation.last_line = yylocation.first_line;
        yylocation.last_column = yylocation.first_column;
        yylocation.last_offset = yylocation.first_offset;
        yym_extend(&yylocation, yytext, yym_limit, yym_limit);
    }
    MINLEX_MY(yym_astray) = !yym_was_at_end || YYM_OWED;
}
#elif MINLEX_AT_BYTE_TAKEN
{
    struct yym_track *const yym_way = YYM_STRAY();
    const char yym_taken_byte = (char) yym_c;

#if MINLEX_KEEP_unput
    if (YYM_JUMPS(yym_c) && !YYM_OWED)
        YYM_BEND_COLUMN(MINLEX_MY(yym_bend_count)++) = YYM_SPAN.last_column;
#endif
    yym_go_forward(yym_way, &yym_taken_byte, &yym_taken_byte + 1);
}
#elif MINLEX_AT_NULS_ADDED
yym_go_forward(YYM_STRAY(), MINLEX_G(yy_c_buf_p) - yym_count, MINLEX_G(yy_c_buf_p));
#elif MINLEX_AT_BYTE_PUT_BACK
{
    struct yym_track *const yym_way = YYM_STRAY();
    const char yym_put_byte = (char) yym_c;
    int yym_column = 0;

#if MINLEX_KEEP_input
    if (YYM_JUMPS(yym_put_byte) && !YYM_OWED && MINLEX_MY(yym_bend_count))
        yym_column = YYM_BEND_COLUMN(--MINLEX_MY(yym_bend_count));
#endif
    yym_go_back(yym_way, &yym_put_byte, &yym_put_byte + 1, yym_column, YYM_TEXT_BEFORE_CURSOR);
}
#elif MINLEX_AT_INPUT_READ
if (yym_count && YYM_HAS_ENDED) {
    yym_start_input(&YYM_LEAP()->yym_span);
    YYM_OWED = yym_kept - (int) yym_cursor_at;
}
YYM_HAS_ENDED = !yym_count;
#elif MINLEX_AT_BOM_DROPPED
YYM_STRAY()->yym_span.last_offset += YYM_BOM_LENGTH;
(void) YYM_LEAP();
#elif MINLEX_AT_RESTARTING
if (YYM_BUFFER_IF_ANY && !YYM_RESTARTS_ITSELF) {
    yym_start_input(&YYM_LEAP()->yym_span);
    YYM_OWED = YYM_HAS_ENDED = 0;
}
#elif MINLEX_AT_BUFFER_MADE
yym_start_input(&YYM_FULL(yym_buffer)->yym_saved_track.yym_span);
#elif MINLEX_AT_BUFFER_LOADED
{
    const struct yym_track yym_old = *YYM_LEAP();
    const int yym_left = (int) (MINLEX_G(yym_end) - MINLEX_G(yy_c_buf_p));

    if (MINLEX_MY(yym_tracked))
        YYM_FULL(MINLEX_MY(yym_tracked))->yym_saved_track = yym_old;
    MINLEX_MY(yym_tracked) = yym_buffer;
    MINLEX_MY(yym_cursor_track) = YYM_FULL(yym_buffer)->yym_saved_track;
    if (MINLEX_MY(yym_is_preset)) {
        YYM_SPAN.first_line = YYM_SPAN.last_line = yym_old.yym_span.last_line;
        YYM_SPAN.first_column = YYM_SPAN.last_column = yym_old.yym_span.last_column;
    }
    MINLEX_MY(yym_is_preset) = 0;
    YYM_OWED = YYM_OWED < yym_left ? YYM_OWED : yym_left; /* it may have been flushed */
    YYM_HAS_ENDED |= !yym_buffer->yy_fill_buffer;
}
#elif MINLEX_AT_BUFFER_FREED
if (yym_buffer == MINLEX_MY(yym_tracked))
    MINLEX_MY(yym_tracked) = NULL;
#elif MINLEX_AT_CREATED
yym_start_input(&yylocation);
#elif MINLEX_AT_RESET
yym_start_input(&yylocation);
MINLEX_MY(yym_tracked) = NULL;
MINLEX_MY(yym_is_preset) = YYM_OWED = MINLEX_MY(yym_astray) = 0;
#elif MINLEX_AT_DYING && MINLEX_CXX
std::cerr << yylocation.first_line << ':' << yylocation.first_column << ": ";
#elif MINLEX_AT_DYING
/* Some programs make it a macro of three arguments. */
(fprintf)(stderr, "%d:%d: ", yylocation.first_line, yylocation.first_column);
#elif MINLEX_AT_FUNCTIONS

#undef YYM_STORE_IN_YYLEX
#define YYM_STORE_IN_YYLEX (void) 0

#if MINLEX_CXX
namespace
{
/* A derived class may name a protected member, and that name serves for any lexer. */
struct yym_insider : yyFlexLexer {
    static yy_state_type *yym_state_buf_of(const yyFlexLexer *yym_lexer)
    {
        return yym_lexer->*&yym_insider::yy_state_buf;
    }
};
} // namespace

#define MINLEX_LEXER const yyFlexLexer *yym_lexer
#define MINLEX_INSIDE yy_state_type *const yy_state_buf = yym_insider::yym_state_buf_of(yym_lexer)
#else
#define MINLEX_LEXER MINLEX_SCANNER
#define MINLEX_INSIDE MINLEX_GUTS
#endif
yy_location_t yyget_location(MINLEX_LEXER)
{
    MINLEX_INSIDE;
    return yylocation;
}

void yyset_position(int yym_line, int yym_column MINLEX_AND_LEXER)
{
    MINLEX_INSIDE;

    (void) YYM_STRAY();
    if (YYM_HAS_ENDED && MINLEX_MY(yym_tracked) && MINLEX_MY(yym_tracked)->yy_fill_buffer &&
        MINLEX_MY(yym_tracked)->yy_buffer_status == YY_BUFFER_NEW) { /* it is for the next input */
        YYM_SPAN.last_offset = 0;
        YYM_HAS_ENDED = 0;
    }
    YYM_SPAN.last_line = yym_line;
    YYM_SPAN.last_column = yym_column;
    (void) YYM_LEAP();
    MINLEX_MY(yym_is_preset) = !MINLEX_MY(yym_tracked);
}
#endif

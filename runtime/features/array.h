#if MINLEX_NEVER
/* %array: yytext is a copy, and yytext_ptr the last match where it stands in the buffer. What
 * yymore keeps is in the copy alone, with whatever the action did to it. */
#elif MINLEX_AT_WORDS
#define MINLEX_YYTEXT char yytext[]
#define MINLEX_TEXT MINLEX_G(yytext_ptr)
#define MINLEX_PREFIX_LENGTH MINLEX_G(yy_more_offset)
#define MINLEX_MATCHED_PREFIX MINLEX_G(yy_prev_more_offset)
#define MINLEX_BOUNDS yytext, yytext, sizeof yytext
#if !MINLEX_MAX_TOKEN
#define MINLEX_TOO_LONG "token too large, exceeds YYLMAX"
#endif
#elif MINLEX_AT_MACROS

#if MINLEX_YYMORE
#if MINLEX_ASKS_YYMORE
#define YY_NEED_STRLEN
#endif
#define yymore() (MINLEX_G(yy_more_offset) = yym_length_to_keep(MINLEX_SELF))
static int yym_length_to_keep(MINLEX_SCANNER) YYM_UNUSED;
#endif
#define YY_MORE_ADJ 0
#define YY_RESTORE_YY_MORE_OFFSET                                                                  \
    {                                                                                              \
        MINLEX_G(yy_more_offset) = MINLEX_G(yy_prev_more_offset);                                  \
        yyleng -= MINLEX_G(yy_more_offset);                                                        \
    }

/* Makes the text from yy_bp to yy_cp the token. */
#define YY_DO_BEFORE_ACTION                                                                        \
    MINLEX_TEXT = yy_bp;                                                                           \
    MINLEX_G(yy_prev_more_offset) = MINLEX_G(yy_more_offset);                                      \
    MINLEX_G(yy_more_offset) = 0;                                                                  \
    yyleng = yym_copy_text(yytext, MINLEX_G(yy_prev_more_offset), yy_bp, yy_cp);                   \
    MINLEX_G(yy_c_buf_p) = yy_cp;                                                                  \
    MINLEX_G(yy_hold_char) = *yy_cp;                                                               \
    *yy_cp = '\0';
#if MINLEX_EARLY_ARRAY

#include "features/array_size.h"
#endif
#elif MINLEX_AT_SIZED && !MINLEX_EARLY_ARRAY
#include "features/array_size.h"

#elif MINLEX_AT_FLEX_FIELDS
MINLEX_FIELD char *yytext_ptr;
MINLEX_FIELD int yy_more_offset;      /* where in yytext the next match will go */
MINLEX_FIELD int yy_prev_more_offset; /* where the last one went */
#if MINLEX_REENTRANT
int yy_more_flag, yy_more_len;        /* idle, as in flex */
char yytext_r[YYLMAX];
#endif
#elif MINLEX_AT_FIELDS && MINLEX_YYMORE
MINLEX_FIELD int yym_keeps_nuls;
#elif MINLEX_AT_HELPERS

/* Copies as much as fits to offset yym_at, and returns the length of the whole. */
static int yym_copy_text(char *yym_to, int yym_at, const char *yym_from, const char *yym_limit)
{
    int yym_length = yym_limit > yym_from ? (int) (yym_limit - yym_from) : 0;

    yym_length = yym_length < YYLMAX - yym_at ? yym_length : YYLMAX - yym_at - 1;
    yym_move(yym_to + yym_at, yym_from, (size_t) yym_length);
    yym_to[yym_at + yym_length] = '\0';
    return yym_at + yym_length;
}
#elif MINLEX_AT_INPUT_WANTED
MINLEX_G(yy_prev_more_offset) = MINLEX_G(yy_more_offset);
(void) yym_copy_text(yytext, MINLEX_G(yy_more_offset), yy_bp, yy_cp);
yyleng = yym_length + 1; /* as in flex, the NUL that ends the buffer counts */
#elif MINLEX_AT_TOKEN_SKIPPED
MINLEX_G(yy_more_offset) = 0;
#elif MINLEX_AT_MAKING_TOKEN
if (YYM_RARELY(yy_cp - yy_bp >= YYLMAX - MINLEX_G(yy_more_offset))) {
    YYM_FAIL(TOKEN_TOO_LONG);
    goto yym_give_up;
}
#elif MINLEX_AT_GIVING_BACK
if (yym_count < MINLEX_G(yy_prev_more_offset) && MINLEX_G(yy_prev_more_offset) > 0) {
    /* Some of what yymore kept goes back, so it returns to the buffer. */
    const int yym_stays = yym_count > 0 ? yym_count : 0;
    const int yym_returns = MINLEX_G(yy_prev_more_offset) - yym_stays;

    MINLEX_TEXT = YYM_TOKEN;
    if (MINLEX_TEXT - YYM_BUFFER->yy_ch_buf < yym_returns)
        YYM_MAKE_ROOM(yym_room_in_front(YYM_BUFFER, yym_returns), 0, return 0);
    MINLEX_TEXT -= yym_returns;
    yym_move(MINLEX_TEXT, yytext + yym_stays, (size_t) yym_returns);
    MINLEX_G(yy_prev_more_offset) = yym_count = yym_stays;
}
yym_offset = yym_count - MINLEX_G(yy_prev_more_offset);
#elif MINLEX_AT_TEXT_GIVEN_BACK
yym_count = yym_copy_text(yytext, MINLEX_G(yy_prev_more_offset), yym_text, MINLEX_G(yy_c_buf_p));
if (MINLEX_G(yy_more_offset) > yym_count)
    MINLEX_G(yy_more_offset) = yym_count;
#elif MINLEX_AT_REJECTED
MINLEX_G(yy_more_offset) = MINLEX_G(yy_prev_more_offset);
#elif MINLEX_AT_RESET
MINLEX_G(yy_more_offset) = MINLEX_G(yy_prev_more_offset) = 0;
#elif MINLEX_AT_FUNCTIONS && MINLEX_YYMORE

/* yytext ends at its NUL, wherever the action has put that, unless the input has NULs of its own.
 */
static int yym_length_to_keep(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    const char *yym_p = YYM_BUFFER_IF_ANY ? YYM_TOKEN : NULL;
    int yym_i;

    MINLEX_MY(yym_keeps_nuls) = MINLEX_MY(yym_keeps_nuls) && MINLEX_G(yy_prev_more_offset);
    for (yym_i = MINLEX_G(yy_prev_more_offset); yym_p && yym_i < yyleng; yym_i++, yym_p++)
        if (yym_p < MINLEX_G(yy_c_buf_p) && !*yym_p)
            MINLEX_MY(yym_keeps_nuls) = 1;
    yym_i = MINLEX_MY(yym_keeps_nuls) && yyleng > 0 && yyleng < YYLMAX ? yyleng : 0;
    while (yym_i < YYLMAX - 1 && yytext[yym_i])
        yym_i++;
    return yym_i;
}
#endif

/* Gives back all but the first yym_count bytes of the token. */
MINLEX_STATIC int MINLEX_METHOD yym_less(int yym_count MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    const int yym_gap = MINLEX_G(yym_taken);
    int yym_offset = yym_count, yym_least, yym_most;
    char *yym_text, *yym_cursor;

    if (!YYM_BUFFER_IF_ANY)
        return 0;
    *MINLEX_G(yy_c_buf_p) = MINLEX_G(yy_hold_char);
#include "event/giving_back"
    yym_text = YYM_TOKEN;
    yym_cursor = MINLEX_G(yy_c_buf_p);

    /* It may reach beyond the token either way, but not beyond the buffer. */
    yym_least = (int) (YYM_BUFFER->yy_ch_buf - yym_text);
    yym_most = yym_least + MINLEX_G(yy_n_chars);
    yym_count -= yym_offset;
    yym_offset = yym_offset < yym_least ? yym_least : yym_offset > yym_most ? yym_most : yym_offset;
    yym_count += yym_offset;

    if (yym_gap && yym_cursor - yym_text - yym_gap >= yym_offset &&
        yym_cursor - yym_text >= yym_gap) {
        /* What input() took stays taken: the token moves up to join the text after it. */
        char *const yym_from = yym_offset < 0 ? yym_text + yym_offset : yym_text;
        yym_move(yym_from + yym_gap, yym_from, (size_t) (yym_cursor - yym_from - yym_gap));
        yym_text += yym_gap;
    }
    MINLEX_G(yym_taken) = MINLEX_MY(yym_overdrawn) = 0;
    MINLEX_TEXT = yym_text;
    MINLEX_G(yy_c_buf_p) = yym_text + yym_offset;
    yyleng = yym_count;
#include "event/text_given_back"
    MINLEX_G(yy_hold_char) = *MINLEX_G(yy_c_buf_p);
    *MINLEX_G(yy_c_buf_p) = '\0';
    return yyleng;
}
#if MINLEX_KEEP_unput

#ifndef YY_NO_UNPUT
MINLEX_STATIC void MINLEX_METHOD yyunput(int yym_c, char *yym_text MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    YY_BUFFER_STATE yym_buffer;

    MINLEX_TEXT = yym_text;
    if (!YYM_HAS_BUFFER())
        return;
    yym_buffer = YYM_BUFFER;
    if (MINLEX_MY(yym_overdrawn)) {
        /* What input() did not find is put back as if it had been there, and not over the token. */
        const int yym_count = MINLEX_MY(yym_overdrawn);
        YYM_MAKE_ROOM(0, (size_t) yym_count, return );
        memset(MINLEX_G(yym_end), 0, (size_t) yym_count);
        yym_set_length(yym_buffer, yym_buffer->yy_n_chars + yym_count);
        MINLEX_G(yy_c_buf_p) = YYM_LOAD_LENGTH(yym_buffer);
        MINLEX_G(yym_taken) += yym_count;
        MINLEX_MY(yym_overdrawn) = 0;
#include "event/text_lost"
    }
    if (MINLEX_G(yy_c_buf_p) == yym_buffer->yy_ch_buf) {
        MINLEX_G(yym_unusual) |= YYM_MOVED;
        YYM_MAKE_ROOM(yym_room_in_front(yym_buffer, 1), 0, return );
    }

    *MINLEX_G(yy_c_buf_p)-- = MINLEX_G(yy_hold_char);
    MINLEX_G(yy_hold_char) = (char) yym_c;
    if (MINLEX_G(yym_taken)) /* input() left a NUL there, which may be the one that ends yytext */
        MINLEX_G(yym_taken)--;
    else
        *MINLEX_G(yy_c_buf_p) = (char) yym_c;
#include "event/byte_put_back"
}
#endif
#endif
#if MINLEX_KEEP_input

#if MINLEX_CXX
#define YYM_IS_CLASS /* which has all its members */
#endif
#if !defined YY_NO_INPUT || defined YYM_IS_CLASS
#define YYM_LONG_STRETCH 0x10000
#define YYM_MAX_OVERDRAWN 16

MINLEX_STATIC int MINLEX_METHOD MINLEX_INPUT(MINLEX_SCANNER)
{
    MINLEX_GUTS;
    YY_BUFFER_STATE yym_buffer;
    int yym_c;

    for (;;) {
        if (!YYM_HAS_BUFFER())
            return 0;
        yym_buffer = YYM_BUFFER;
        MINLEX_G(yym_unusual) |= YYM_MOVED;
        if (MINLEX_G(yy_c_buf_p) < yym_buffer->yy_ch_buf + MINLEX_G(yy_n_chars))
            break;
        /* Of a long stretch that was taken, only the NUL that ends yytext need stay. */
        if (MINLEX_G(yym_taken) > YYM_LONG_STRETCH && yym_buffer->yy_fill_buffer) {
            yym_set_length(yym_buffer, MINLEX_G(yy_n_chars) - (MINLEX_G(yym_taken) - 1));
            MINLEX_G(yy_c_buf_p) = YYM_LOAD_LENGTH(yym_buffer);
            MINLEX_G(yym_taken) = 1;
#include "event/text_lost"
        }
        yym_c = yy_get_next_buffer(MINLEX_SELF);
        if (yym_c == YYM_EOB_FAILED)
            return 0;
        if (yym_c != EOB_ACT_CONTINUE_SCAN && YYM_WRAPS_UP(YYM_REARM())) {
            if (YYM_BUFFER_IF_ANY == yym_buffer && MINLEX_G(yy_c_buf_p) == MINLEX_G(yym_end)) {
                MINLEX_MY(yym_overdrawn) += MINLEX_MY(yym_overdrawn) < YYM_MAX_OVERDRAWN;
#include "event/nothing_taken"
            }
            return 0;
        }
    }

    yym_c = (YY_CHAR) MINLEX_G(yy_hold_char);
#include "event/byte_taken"
    *MINLEX_G(yy_c_buf_p)++ = '\0';
    MINLEX_G(yy_hold_char) = *MINLEX_G(yy_c_buf_p);
    MINLEX_G(yym_taken)++;
    MINLEX_MY(yym_overdrawn) = 0;
    return yym_c;
}
#endif
#endif

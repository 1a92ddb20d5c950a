// yyless, unput and input: what an action can do to the cursor.
#ifndef MINLEX_FLEX_CURSOR_H
#define MINLEX_FLEX_CURSOR_H

#include "flex/parts.h"

/* Gives back all but the first yym_count bytes of the token. */
STATIC int METHOD yym_less(int yym_count AND_SCANNER)
{
    GUTS;
    const int yym_gap = MY(yym_input_count);
    int yym_offset = yym_count, yym_least, yym_most;
    char *yym_text, *yym_cursor;

    if (!YYM_BUFFER_IF_ANY)
        return 0;
    *G(yy_c_buf_p) = G(yy_hold_char);
#if MINLEX_ARRAY
    if (yym_count < KEPT_IN_TOKEN && KEPT_IN_TOKEN > 0) {
        yym_count = yym_count > 0 ? yym_count : 0;
        if (!yym_return_kept_text(yym_count AND_SELF))
            return 0;
    }
    yym_offset = yym_count - KEPT_IN_TOKEN;
#endif
    yym_text = YYM_TOKEN;
    yym_cursor = G(yy_c_buf_p);

    /* It may reach beyond the token either way, but not beyond the buffer. */
    yym_least = (int) (YYM_BUFFER->yy_ch_buf - yym_text);
    yym_most = yym_least + G(yy_n_chars);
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
    MY(yym_input_count) = MY(yym_failed_inputs) = 0;
    TOKEN_START = yym_text;
    G(yy_c_buf_p) = yym_text + yym_offset;
    yyleng = yym_count;
#if MINLEX_LOCATIONS
    yym_track_less(YYM_TRACKING, yym_cursor, G(yy_c_buf_p), yyleng, YYM_TEXT_BEFORE_CURSOR);
#endif
#if MINLEX_ARRAY
    yym_count = yym_copy_text(yytext, KEPT_IN_TOKEN, yym_text, G(yy_c_buf_p));
    KEPT_FOR_MATCH = KEPT_FOR_MATCH < yym_count ? KEPT_FOR_MATCH : yym_count;
#endif
#if MINLEX_LOOK_BEHIND
    YYM_LOOK_BACK(yym_text);
#endif
#if MINLEX_YYLINENO
    YYM_ADD_LINES(yym_count_lines(yym_cursor, G(yy_c_buf_p))); /* if it went forward */
#endif
#if MINLEX_PUSH
    MY(yym_paused_length) = 0;
#endif
    G(yy_hold_char) = *G(yy_c_buf_p);
    *G(yy_c_buf_p) = '\0';
    return yyleng;
}
#if MINLEX_KEEP_unput

#ifndef YY_NO_UNPUT
STATIC void METHOD yyunput(int yym_c, char *yym_text AND_SCANNER)
{
    GUTS;
    YY_BUFFER_STATE yym_buffer;

    TOKEN_START = yym_text;
    if (!YYM_HAS_BUFFER())
        return;
    yym_buffer = YYM_BUFFER;
    if (MY(yym_failed_inputs)) {
        /* What input() did not find is put back as if it had been there, and not over the token. */
        const int yym_count = MY(yym_failed_inputs);
        YYM_MAKE_ROOM(0, (size_t) yym_count, return );
        memset(MY(yym_end), 0, (size_t) yym_count);
        yym_set_length(yym_buffer, yym_buffer->yy_n_chars + yym_count);
        G(yy_c_buf_p) = YYM_LOAD_LENGTH(yym_buffer);
        MY(yym_input_count) += yym_count;
#if MINLEX_LOOK_BEHIND
        for (; MY(yym_failed_inputs) > 0; MY(yym_failed_inputs)--)
            YYM_NOTE_TAKEN(MY(yym_end), MY(yym_end));
#endif
        MY(yym_failed_inputs) = 0;
#if MINLEX_MEMO
        yym_forget_failures(yym_buffer AND_OWN);
#endif
    }
    if (G(yy_c_buf_p) == yym_buffer->yy_ch_buf) {
        MY(yym_slow_path) |= YYM_MOVED;
        YYM_MAKE_ROOM(yym_room_in_front(yym_buffer, 1), 0, return );
    }

    *G(yy_c_buf_p)-- = G(yy_hold_char);
    G(yy_hold_char) = (char) yym_c;
#if MINLEX_LOOK_BEHIND
    if (MY(yym_input_count))
        YYM_NOTE_UNDONE();
    else
        YYM_LOOK_BACK(YYM_TOKEN);
#endif
    if (MY(yym_input_count)) /* input() left a NUL there, which may be the one that ends yytext */
        MY(yym_input_count)--;
    else
        *G(yy_c_buf_p) = (char) yym_c;
#if MINLEX_LOCATIONS
    yym_track_unput(YYM_TRACKING, (char) yym_c, YYM_TEXT_BEFORE_CURSOR);
#endif
#if MINLEX_YYLINENO
    YYM_ADD_LINES(-(yym_c == '\n'));
#endif
#if MINLEX_PUSH
    MY(yym_paused_length) = 0;
#endif
}
#endif
#endif
#if MINLEX_KEEP_input

#if MINLEX_CXX
#define YYM_IS_CLASS /* which has all its members */
#endif
#if !defined YY_NO_INPUT || defined YYM_IS_CLASS
#define YYM_LONG_STRETCH (YYM_INT_MAX / 2 < 0x10000 ? YYM_INT_MAX / 8 : 0x10000)
#define YYM_MOST_FAILED_INPUTS 16

STATIC int METHOD INPUT(SCANNER)
{
    GUTS;
    YY_BUFFER_STATE yym_buffer;
    int yym_c;

    for (;;) {
        if (!YYM_HAS_BUFFER())
            return 0;
        yym_buffer = YYM_BUFFER;
        MY(yym_slow_path) |= YYM_MOVED;
        if (G(yy_c_buf_p) < yym_buffer->yy_ch_buf + G(yy_n_chars))
            break;
        /* Of a long stretch that was taken, only the NUL that ends yytext need stay. */
        if (MY(yym_input_count) > YYM_LONG_STRETCH && yym_buffer->yy_fill_buffer) {
            yym_set_length(yym_buffer, G(yy_n_chars) - (MY(yym_input_count) - 1));
            G(yy_c_buf_p) = YYM_LOAD_LENGTH(yym_buffer);
            MY(yym_input_count) = 1;
#if MINLEX_MEMO
            yym_forget_failures(yym_buffer AND_OWN);
#endif
        }
        yym_c = yy_get_next_buffer(SELF);
        if (yym_c == YYM_EOB_FAILED)
            return 0;
        if (yym_c != EOB_ACT_CONTINUE_SCAN && YYM_WRAPS_UP(YYM_REOPEN())) {
            if (YYM_BUFFER_IF_ANY == yym_buffer && G(yy_c_buf_p) == MY(yym_end)) {
                MY(yym_failed_inputs) += MY(yym_failed_inputs) < YYM_MOST_FAILED_INPUTS;
#if MINLEX_LOCATIONS
                yym_track_failed_input(&MY(yym_tracking));
#endif
            }
            return 0;
        }
    }

    yym_c = (YY_CHAR) G(yy_hold_char);
#if MINLEX_LOCATIONS
    yym_track_input(YYM_TRACKING, (char) yym_c);
#endif
#if MINLEX_MEMO
    *G(yy_c_buf_p) = G(yy_hold_char);
    if (yym_knows_failures(yym_buffer, G(yy_c_buf_p) AND_OWN))
        yym_move_memo(&MY(yym_failures), G(yy_c_buf_p) + 1);
#endif
#if MINLEX_YYLINENO
    YYM_PASS_LINES(yym_c == '\n');
#endif
#if MINLEX_LOOK_BEHIND
    YYM_NOTE_TAKEN(&G(yy_hold_char), &G(yy_hold_char) + 1);
#endif
#if MINLEX_LINE_STARTS
    YY_AT_BOL() = yym_c == '\n';
#endif
    *G(yy_c_buf_p)++ = '\0';
    G(yy_hold_char) = *G(yy_c_buf_p);
    MY(yym_input_count)++;
    MY(yym_failed_inputs) = 0;
    return yym_c;
}
#endif
#endif

#endif

// %array: yytext is a copy, and yytext_ptr the last match where it stands in the buffer. What
// yymore keeps is in the copy alone, with whatever the action did to it.
#ifndef MINLEX_FLEX_FEATURES_ARRAY_H
#define MINLEX_FLEX_FEATURES_ARRAY_H

#include "flex/room.h"

/* Copies as much as fits to offset yym_at, and returns the length of the whole. */
static int yym_copy_text(char *yym_to, int yym_at, const char *yym_from, const char *yym_limit)
{
    int yym_length = yym_limit > yym_from ? (int) (yym_limit - yym_from) : 0;

    yym_length = yym_length < YYLMAX - yym_at ? yym_length : YYLMAX - yym_at - 1;
    yym_move(yym_to + yym_at, yym_from, (size_t) yym_length);
    yym_to[yym_at + yym_length] = '\0';
    return yym_at + yym_length;
}

/* For a yyless that gives back some of what yymore kept: all after yym_stays bytes of that return
 * to the buffer. False if there is no room. */
static int yym_return_kept_text(int yym_stays AND_SCANNER)
{
    GUTS;
    const int yym_returns = G(yy_prev_more_offset) - yym_stays;

    G(yytext_ptr) = YYM_TOKEN;
    if (G(yytext_ptr) - YYM_BUFFER->yy_ch_buf < yym_returns)
        YYM_MAKE_ROOM(yym_room_in_front(YYM_BUFFER, yym_returns), 0, return 0);
    G(yytext_ptr) -= yym_returns;
    yym_move(G(yytext_ptr), yytext + yym_stays, (size_t) yym_returns);
    G(yy_prev_more_offset) = yym_stays;
    return 1;
}
#if MINLEX_YYMORE

/* yytext ends at its NUL, wherever the action has put that, unless the input has NULs too. */
static int yym_length_to_keep(SCANNER)
{
    GUTS;
    const char *yym_p = YYM_BUFFER_IF_ANY ? YYM_TOKEN : NULL;
    int yym_i;

    MY(yym_keeps_nuls) = MY(yym_keeps_nuls) && G(yy_prev_more_offset);
    for (yym_i = G(yy_prev_more_offset); yym_p && yym_i < yyleng; yym_i++, yym_p++)
        if (yym_p < G(yy_c_buf_p) && !*yym_p)
            MY(yym_keeps_nuls) = 1;
    yym_i = MY(yym_keeps_nuls) && yyleng > 0 && yyleng < YYLMAX ? yyleng : 0;
    while (yym_i < YYLMAX - 1 && yytext[yym_i])
        yym_i++;
    return yym_i;
}
#endif

#endif

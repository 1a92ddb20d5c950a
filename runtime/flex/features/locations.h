// %option locations: yylocation is where yytext stands in its input. tracker.h does the work.
#ifndef MINLEX_FLEX_FEATURES_LOCATIONS_H
#define MINLEX_FLEX_FEATURES_LOCATIONS_H

#include "flex/room.h"
#include "actions/store_location.h"
#include "flex/features/tracker.h"

#define YYM_TRACKING &MY(yym_tracking), &yylocation /* what its functions take first */
#if MINLEX_ARRAY
#define YYM_TEXT_BEFORE_CURSOR yytext, sizeof yytext
#else
#define YYM_TEXT_BEFORE_CURSOR                                                                     \
    YYM_TOKEN, (size_t) (YYM_TOKEN < G(yy_c_buf_p) ? G(yy_c_buf_p) - YYM_TOKEN : 0)
#endif

/* Whether a restart is the scanner's own, at the end of its input. */
#if MINLEX_PUSH
#define YYM_RESTARTS_ITSELF 0
#else
#define YYM_RESTARTS_ITSELF                                                                        \
    (YYM_BUFFER_IF_ANY && YYM_BUFFER->yy_buffer_status == YY_BUFFER_EOF_PENDING &&                 \
     (KEPT_FOR_MATCH || yylocation.first_offset == yylocation.last_offset))
#endif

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

yy_location_t yyget_location(const yyFlexLexer *yym_lexer)
{
    yy_state_type *const yy_state_buf = yym_insider::yym_state_buf_of(yym_lexer);
    return yylocation;
}

void yyset_position(int yym_line, int yym_column, yyFlexLexer *yym_lexer)
{
    yy_state_type *const yy_state_buf = yym_insider::yym_state_buf_of(yym_lexer);
    yym_track_position(YYM_TRACKING, yym_line, yym_column);
}
#else
yy_location_t yyget_location(SCANNER)
{
    GUTS;
    return yylocation;
}

void yyset_position(int yym_line, int yym_column AND_SCANNER)
{
    GUTS;
    yym_track_position(YYM_TRACKING, yym_line, yym_column);
}
#endif

#endif

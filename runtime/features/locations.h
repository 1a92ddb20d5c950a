#if MINLEX_NEVER
/* %option locations: yylocation is where yytext stands in its input. text/tracker.h does the work.
 */
#elif MINLEX_AT_WORDS
#define MINLEX_AFTER_LESS YYM_STORE_IN_YYLEX
#if MINLEX_CXX
#define MINLEX_AND_LEXER , yyFlexLexer *yym_lexer
#else
#define MINLEX_AND_LEXER MINLEX_AND_SCANNER
#endif
#elif MINLEX_AT_EXPORTED

#include "text/location_type.h"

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

#include "text/tracker.h"
#elif MINLEX_AT_FIELDS
#if MINLEX_REENTRANT || MINLEX_CXX
yy_location_t yym_location;
#endif
MINLEX_FIELD struct yym_tracker yym_tracking;
#elif MINLEX_AT_BUFFER_FIELDS
struct yym_position yym_saved_position;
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

#include "text/positions.h"

#include "text/tracker.h"

#define YYM_TRACKER (&MINLEX_MY(yym_tracking))
#if MINLEX_ARRAY
#define YYM_TEXT_BEFORE_CURSOR yytext, sizeof yytext
#else
#define YYM_TEXT_BEFORE_CURSOR                                                                     \
    YYM_TOKEN, (size_t) (YYM_TOKEN < MINLEX_G(yy_c_buf_p) ? MINLEX_G(yy_c_buf_p) - YYM_TOKEN : 0)
#endif

/* Whether a restart is the scanner's own, at the end of its input. */
#if MINLEX_PUSH
#define YYM_RESTARTS_ITSELF 0
#else
#define YYM_RESTARTS_ITSELF                                                                        \
    (YYM_BUFFER_IF_ANY && YYM_BUFFER->yy_buffer_status == YY_BUFFER_EOF_PENDING &&                 \
     (MINLEX_PREFIX_LENGTH || yylocation.first_offset == yylocation.last_offset))
#endif
#elif MINLEX_AT_LOCALS
#undef YYM_STORE_IN_YYLEX
#define YYM_STORE_IN_YYLEX YY_STORE_LOCATION
#elif MINLEX_AT_STALLED || MINLEX_AT_MATCHED && MINLEX_MAX_TOKEN
yym_track_no_token(YYM_TRACKER, &yylocation, MINLEX_PREFIX_LENGTH);
#elif MINLEX_AT_INPUT_ENDED
yym_track_no_token(YYM_TRACKER, &yylocation, MINLEX_PREFIX_LENGTH);
YY_STORE_LOCATION;
#elif MINLEX_AT_TOKEN_SKIPPED
yym_track_skip(YYM_TRACKER, &yylocation, yy_bp, yy_cp, MINLEX_G(yym_end),
               yym_tables.yym_needs_counting[yym_case]);
#elif MINLEX_AT_MAKING_TOKEN && MINLEX_ARRAY || MINLEX_AT_TOKEN_MADE && !MINLEX_ARRAY
/* As late as may be, so that few registers live across the call. %array can fail before that. */
yym_track_token(YYM_TRACKER, &yylocation, yy_bp, yy_cp, MINLEX_G(yym_end),
                yym_tables.yym_needs_counting[yym_case], MINLEX_PREFIX_LENGTH);
#if !MINLEX_ARRAY
YY_STORE_LOCATION;
#endif
#elif MINLEX_AT_TOKEN_MADE
YY_STORE_LOCATION;
#elif MINLEX_AT_TEXT_GIVEN_BACK
yym_track_less(YYM_TRACKER, &yylocation, yym_cursor, MINLEX_G(yy_c_buf_p), yyleng,
               YYM_TEXT_BEFORE_CURSOR);
#elif MINLEX_AT_BYTE_TAKEN
yym_track_input(YYM_TRACKER, &yylocation, (char) yym_c);
#elif MINLEX_AT_NOTHING_TAKEN
yym_track_failed_input(YYM_TRACKER);
#elif MINLEX_AT_BYTE_PUT_BACK
yym_track_unput(YYM_TRACKER, &yylocation, (char) yym_c, YYM_TEXT_BEFORE_CURSOR);
#elif MINLEX_AT_INPUT_READ
yym_track_read(YYM_TRACKER, &yylocation, yym_count, yym_kept - (int) yym_cursor_at);
#elif MINLEX_AT_BOM_DROPPED
yym_track_bom(YYM_TRACKER, &yylocation, YYM_BOM_LENGTH);
#elif MINLEX_AT_RESTARTING
yym_track_restart(YYM_TRACKER, &yylocation, YYM_RESTARTS_ITSELF);
#elif MINLEX_AT_BUFFER_LOADED
yym_track_buffer(YYM_TRACKER, &yylocation, yym_buffer, &YYM_FULL(yym_buffer)->yym_saved_position);
#elif MINLEX_AT_BUFFER_FREED
yym_track_free(YYM_TRACKER, &YYM_FULL(yym_buffer)->yym_saved_position);
#elif MINLEX_AT_CREATED || MINLEX_AT_RESET
yym_track_reset(YYM_TRACKER, &yylocation);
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
    yym_track_position(YYM_TRACKER, &yylocation, yym_line, yym_column);
}
#endif

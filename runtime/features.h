#if MINLEX_NEVER
/* The features of a scanner. Each is one file that answers events: where the core says
 * #include "event/token_made", minlex writes what each file has under MINLEX_AT_TOKEN_MADE, in the
 * order below.
 *
 * Places in the scanner, in order:
 *
 *     words            MINLEX_ words that the core asks for
 *     exported         declarations for the header too
 *     macros           before the user's declarations
 *     header_macros    those of them that flex's header leaves defined
 *     declared         just after them
 *     interface_begins before each stretch of public declarations
 *     interface_ends   after it
 *     accessors        more prototypes, for the header too
 *     sized            what the fields need of them
 *     defaults         of macros that the user may define, and more prototypes
 *     flex_fields      variables of flex's, which the C++ class has already
 *     fields           variables of the feature's own; all are zero at first
 *     buffer_fields    the same for each buffer that the scanner allocates
 *     helpers          static functions, before yylex
 *     locals           of yylex
 *     detours          labelled code at the end of its loop
 *     functions        after it
 *
 * What happens, and the variables that tell of it:
 *
 *     created          a reentrant or C++ scanner is made
 *     called           yylex is entered
 *     checking         something unusual has happened; MINLEX_GIVE_UP leaves
 *     match_begins     at yy_cp
 *     careful_match    it begins after something unusual; yy_bp, yy_cp, yym_state
 *     stalled          the matcher has stopped at yy_cp, and yym_advance will see why
 *     ran_out          the match from yy_bp to yy_cp, in yym_state, has come to the buffer's end
 *     input_wanted     for it, and yytext is where it starts
 *     pausing          a push scanner has none, and will begin the match again
 *     input_read       YY_INPUT has run
 *     bom_dropped      from before the cursor
 *     stopped          no transition is left to take
 *     backing_up       the match stopped at yy_cp, and ends at yym_match_end in yym_state
 *     matched          yym_case is what the last state accepts; it and yy_cp may still change
 *     rewinding        YY_LINENO_REWIND_TO is to take back all after yym_length bytes
 *     text_passed      from yy_bp to yy_cp, whether or not an action will see it
 *     token_skipped    no action will
 *     making_token     one will
 *     token_made       and yytext is set
 *     rejecting        the action has said REJECT; all after yym_prefix is to go back
 *     rejected         it has
 *     input_ended      yym_outcome is that no token came; an <<EOF>> action is next
 *     giving_back      yyless is to keep yym_offset bytes from yym_text, and yym_count of yytext
 *     text_given_back  it has moved the cursor from yym_cursor
 *     byte_taken       by input(): yym_c, with the cursor still at it
 *     nothing_taken    by input(), which has found the end of the current input
 *     byte_put_back    by unput: yym_c
 *     buffer_made      yym_buffer
 *     own_buffer_made  yym_buffer, which the program did not ask for
 *     switching        to yym_buffer, which may be NULL
 *     leaving_text     yytext is about to point into yym_buffer
 *     buffer_loaded    yym_buffer has become current
 *     buffer_moved     its text has lost yym_dropped bytes, and starts at offset yym_front
 *     text_lost        what was known about the text in yym_buffer no longer holds
 *     buffer_freed     yym_buffer
 *     restarting       yyrestart is to open yym_file
 *     giving_up        yylex cannot go on, after a failure
 *     dying            the message of a fatal error is about to be printed
 *     destroyed        time to free memory
 *     reset            a C scanner returns to its first state */
#endif
#if MINLEX_LOCATIONS
#include "features/locations.h"
#endif
#if MINLEX_NO_EXIT
#include "features/noexit.h"
#else
#include "features/exit.h"
#endif
#if MINLEX_MAX_TOKEN
#include "features/max_token.h"
#endif
#if MINLEX_PUSH
#include "features/push.h"
#else
#include "features/yywrap.h"
#endif
#if MINLEX_ARRAY
#include "features/array.h"
#else
#include "features/pointer.h"
#endif
#if MINLEX_SKIP_BOM
#include "features/skip_bom.h"
#endif
#if MINLEX_CXX && !MINLEX_BATCH && !MINLEX_DEBUG && !MINLEX_SKIP_BOM
#include "features/stream.h"
#endif
#if MINLEX_DOOMED
#include "features/doomed.h"
#endif
#if MINLEX_REJECT
#include "features/reject.h"
#endif
#if MINLEX_CUTS
#include "features/context.h"
#endif
#if MINLEX_CAPTURES
#include "features/captures.h"
#endif
#if MINLEX_YYLINENO
#include "features/lines.h"
#endif
#if MINLEX_LINE_STARTS
#include "features/line_starts.h"
#endif
#if MINLEX_DEBUG
#include "features/debug.h"
#endif
#if MINLEX_STACK
#include "features/condition_stack.h"
#endif
#if MINLEX_BISON_BRIDGE
#include "features/bison.h"
#endif
#if MINLEX_VALUE_TYPE || MINLEX_LOCATION_TYPE
#include "features/parser_types.h"
#endif
#if MINLEX_EXTERN_C
#include "features/c_linkage.h"
#endif
#if MINLEX_PUSH_STRING
#include "features/push_string.h"
#endif
#if MINLEX_STDINIT && !MINLEX_CXX
#include "features/stdinit.h"
#endif
#if MINLEX_MAIN
#include "features/main.h"
#endif
#include "features/own_buffers.h"
#if MINLEX_NO_INPUT || !MINLEX_UNISTD || MINLEX_YYCLASS
#include "features/option_macros.h"
#endif

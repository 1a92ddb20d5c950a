#ifndef MINLEX_FLEX_FEATURES_TRACKER_TYPE_H
#define MINLEX_FLEX_FEATURES_TRACKER_TYPE_H

#include "text/location_type.h"

/* Keeps the location of the token and the position of the cursor, whatever an action does.
 *
 * The rule: text that is given back is placed so that counting it again ends where the cursor was,
 * and if there is no such place it has no width. So the text after it always keeps its place.
 *
 * Usually the cursor is at the end of the token, and the token's location is all the state there
 * is. Anything that moves the cursor from there detaches it until the next token. */
#define YYM_HISTORY_SIZE 256

/* How far one buffer has been scanned. All zero is a buffer that has never been current. */
struct yym_position {
    yy_location_t yym_span;     /* from the start of the token to the cursor, while detached */
    int yym_inserted;           /* This many bytes at the cursor have no width. */
    unsigned yym_failed_reads;  /* of input(), whose NULs may yet be put back */
    yy_offset_t yym_end_offset; /* If some were, the input is padded with them from here on, */
    int yym_padding_passed;     /* and the cursor has passed this many. They have no width. */
    char yym_is_padded;
    char yym_has_begun;
    char yym_has_ended; /* Any more text starts another input. */
    char yym_is_preset; /* yyset_position has spoken of a byte that has not come yet. */
};

/* All zero is the first state. */
struct yym_tracker {
    unsigned char yym_is_detached;
    int yym_inserted_in_token;     /* This many bytes at the start of yytext have no width. */
    struct yym_position yym_now;   /* of the current buffer */
    struct yym_position *yym_home; /* where that buffer keeps it meanwhile, or NULL */

    /* A newline or tab hides the column that it stood in, so a ring holds the latest of those. */
    unsigned long yym_history_start, yym_history_end;
    int yym_history[YYM_HISTORY_SIZE];
};

#endif

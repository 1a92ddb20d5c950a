// flex's variables: those of the file, or the members of a reentrant scanner. The class has its
// own.
#ifndef MINLEX_FLEX_FIELDS_H
#define MINLEX_FLEX_FIELDS_H

#include "flex/own_fields.h"

FIELD char *yy_c_buf_p;  /* the cursor: the first byte not yet scanned */
FIELD char yy_hold_char; /* that byte, as a NUL may stand there to end yytext */
FIELD int yy_n_chars;    /* the length of the text in the current buffer */
FIELD int yy_start;      /* the start condition, as BEGIN encodes it */
FIELD int yy_init, yy_did_buffer_switch_on_eof;
FIELD YY_BUFFER_STATE *yy_buffer_stack;
FIELD size_t yy_buffer_stack_top, yy_buffer_stack_max;
#if MINLEX_ARRAY
FIELD char *yytext_ptr;        /* the last match, in the buffer */
FIELD int yy_more_offset;      /* where in yytext the next match will go */
FIELD int yy_prev_more_offset; /* where the last one went */
#else
char *TEXT_FIELD;
#endif
#if MINLEX_REENTRANT || (MINLEX_YYMORE && !MINLEX_ARRAY)
FIELD int yy_more_flag, yy_more_len; /* whether, and how much, yymore keeps */
#endif
#if MINLEX_REENTRANT || MINLEX_STACK
FIELD int *yy_start_stack, yy_start_stack_ptr, yy_start_stack_depth;
#endif
FIELD struct yym_fields yym_own;

#endif

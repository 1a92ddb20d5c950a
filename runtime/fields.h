MINLEX_FIELD char *yym_token;   /* where it starts in the buffer */
MINLEX_FIELD char *yy_c_buf_p;  /* the cursor: the first byte not yet scanned */
MINLEX_FIELD char yy_hold_char; /* that byte, as a NUL may stand there to end yytext */
MINLEX_FIELD char *yym_end;     /* of the text in the current buffer */
MINLEX_FIELD int yy_n_chars;
MINLEX_FIELD int yy_start; /* the start condition */
MINLEX_FIELD int yy_init;
MINLEX_FIELD int yym_ready; /* nothing unusual stands in the way of the next token */
MINLEX_FIELD int yym_taken; /* bytes that input() has read since the token */
MINLEX_FIELD int yy_did_buffer_switch_on_eof;
MINLEX_FIELD YY_BUFFER_STATE *yy_buffer_stack;
MINLEX_FIELD size_t yy_buffer_stack_top, yy_buffer_stack_max;
#if MINLEX_STACK
MINLEX_FIELD int *yy_start_stack;
MINLEX_FIELD int yy_start_stack_ptr, yy_start_stack_depth;
#endif
#if MINLEX_YYMORE
MINLEX_FIELD int yy_more_flag;
MINLEX_FIELD int yy_more_len; /* bytes of earlier tokens that this one continues */
#if MINLEX_ARRAY
MINLEX_FIELD int yy_more_offset; /* the same in yytext, which the action may have changed */
#endif
#endif
#if MINLEX_REJECT
MINLEX_FIELD yy_state_type *yym_path; /* the state after each byte of the match */
MINLEX_FIELD int yym_path_size;
#endif
#if MINLEX_CUT_SEARCH
MINLEX_FIELD yy_state_type *yym_marks; /* the same for the head of a trailing context rule */
MINLEX_FIELD int yym_marks_size;
#endif
#if MINLEX_PUSH
MINLEX_FIELD YY_BUFFER_STATE yym_fed;                   /* where yyfeed puts its bytes */
MINLEX_FIELD size_t yym_paused_start, yym_paused_state; /* of a match that ran out of them */
MINLEX_FIELD int yym_paused_length;
#endif
#if MINLEX_NO_EXIT
MINLEX_FIELD int yym_error;
#endif

MINLEX_FIELD char *yy_c_buf_p;  /* the cursor: the first byte not yet scanned */
MINLEX_FIELD char yy_hold_char; /* that byte, as a NUL may stand there to end yytext */
MINLEX_FIELD int yy_n_chars;    /* the length of the text in the current buffer */
MINLEX_FIELD char *yym_end;     /* of that text */
MINLEX_FIELD int yy_start;      /* the start condition, as BEGIN encodes it */
MINLEX_FIELD int yy_init;
MINLEX_FIELD int yym_unusual;       /* why the next match needs care: YYM_MOVED or YYM_WARY */
MINLEX_FIELD int yym_taken;         /* bytes that input() has read since the token */
MINLEX_FIELD int yym_state_reached; /* between yylex and yym_advance */
MINLEX_FIELD int yy_did_buffer_switch_on_eof;
MINLEX_FIELD YY_BUFFER_STATE *yy_buffer_stack;
MINLEX_FIELD size_t yy_buffer_stack_top, yy_buffer_stack_max;
#include "event/flex_fields"
#include "interface/own_fields.h"

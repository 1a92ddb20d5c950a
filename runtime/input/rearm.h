/* Makes a buffer read yyin afresh, as yyrestart would, but leaves its text: yytext lives on. */
static YYM_COLD void yym_rearm(YY_BUFFER_STATE yym_buffer, MINLEX_FILE yym_file MINLEX_AND_OWNER)
{
    MINLEX_GUTS;
#if MINLEX_CXX
    yym_buffer->yy_input_file = yym_file.rdbuf();
    yym_buffer->yy_is_interactive = 0;
#else
    const int yym_errno = errno;

    yym_buffer->yy_input_file = yym_file;
    yym_buffer->yy_is_interactive = YYM_IS_INTERACTIVE(yym_file);
    errno = yym_errno;
#endif
    yym_buffer->yy_fill_buffer = yym_buffer->yy_at_bol = 1;
    yym_buffer->yy_buffer_status = YY_BUFFER_NEW;
#include "event/text_lost"
}

#if MINLEX_CXX
#define YYM_REARM() (yym_clear(yyin), yym_rearm(YYM_BUFFER, yyin MINLEX_AND_OWN))
#else
#define YYM_REARM() yym_rearm(YYM_BUFFER, yyin MINLEX_AND_OWN)
#endif

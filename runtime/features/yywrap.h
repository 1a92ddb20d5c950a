#if MINLEX_NEVER
/* At the end of its input a scanner asks yywrap whether there is another. */
#elif MINLEX_AT_EXPORTED && MINLEX_NO_YYWRAP && !MINLEX_CXX

#if MINLEX_REENTRANT
#define MINLEX_YYWRAP(yyscanner) 1
#else
#define MINLEX_YYWRAP() 1
#endif
#elif MINLEX_AT_HEADER_MACROS && MINLEX_NO_YYWRAP

#define YY_SKIP_YYWRAP
#if !MINLEX_PREFIXED
#undef yywrap
#endif
#elif MINLEX_AT_MACROS && MINLEX_NO_YYWRAP

#define YY_SKIP_YYWRAP
#if MINLEX_CXX

int yyFlexLexer::yywrap()
{
    return 1;
}
#endif
#elif MINLEX_AT_ACCESSORS && !MINLEX_NO_YYWRAP

#ifndef YY_SKIP_YYWRAP
#ifdef __cplusplus
extern "C" int yywrap(MINLEX_SCANNER);
#else
int yywrap(MINLEX_SCANNER);
#endif
#endif
#elif MINLEX_AT_HELPERS

/* True if there is no more input. yym_reopen makes the buffer ready for yyin again: before yywrap,
 * which may rewind it, and after, unless that has switched buffers. */
#define YYM_WRAPS_UP(yym_reopen)                                                                   \
    (YYM_BUFFER->yy_fill_buffer ? (void) (yym_reopen) : (void) 0,                                  \
     MINLEX_G(yy_did_buffer_switch_on_eof) = 0,                                                    \
     yywrap(MINLEX_SELF)                                           ? 1                             \
     : MINLEX_G(yy_did_buffer_switch_on_eof) || !YYM_BUFFER_IF_ANY ? 0                             \
                                                                   : (yym_reopen, 0))

/* The whole restart, if no text is to be kept. */
#define YYM_REOPEN()                                                                               \
    (YY_MORE_ADJ || MINLEX_G(yym_unusual) & YYM_WARY ? YYM_REARM() : (void) (YY_NEW_FILE))
#elif MINLEX_AT_INPUT_ENDED
if (!YYM_WRAPS_UP(YYM_REOPEN()))
    continue;
#endif

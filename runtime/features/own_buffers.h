#if MINLEX_NEVER
/* A buffer that the scanner made for itself is its own to free, even after a switch to another. A
 * plain scanner outlives yylex_destroy, though: there, once the program has looked at the current
 * buffer, it may still have a use for it. */
#elif MINLEX_AT_WORDS && !MINLEX_REENTRANT && !MINLEX_CXX
#define MINLEX_SHOWN_STACK yym_show_stack()
#elif MINLEX_AT_MACROS && !MINLEX_REENTRANT && !MINLEX_CXX

static YYM_UNUSED YY_BUFFER_STATE *yym_show_stack(void);
#elif MINLEX_AT_FIELDS
MINLEX_FIELD YY_BUFFER_STATE yym_own_buffers; /* the first of a list */
#elif MINLEX_AT_BUFFER_FIELDS
YY_BUFFER_STATE yym_next_own;
#elif MINLEX_AT_HELPERS && !MINLEX_REENTRANT && !MINLEX_CXX

static YY_BUFFER_STATE *yym_show_stack(void)
{
    if (yym_own_buffers && yym_own_buffers == YYM_BUFFER)
        yym_own_buffers = YYM_FULL(yym_own_buffers)->yym_next_own;
    return yy_buffer_stack;
}
#elif MINLEX_AT_OWN_BUFFER_MADE
YYM_FULL(yym_buffer)->yym_next_own = MINLEX_MY(yym_own_buffers);
MINLEX_MY(yym_own_buffers) = yym_buffer;
#elif MINLEX_AT_BUFFER_FREED
{
    YY_BUFFER_STATE *yym_link = &MINLEX_MY(yym_own_buffers);
    while (*yym_link && *yym_link != yym_buffer)
        yym_link = &YYM_FULL(*yym_link)->yym_next_own;
    if (*yym_link)
        *yym_link = YYM_FULL(yym_buffer)->yym_next_own;
}
#elif MINLEX_AT_DESTROYED
while (MINLEX_MY(yym_own_buffers))
    yym_free_buffer(MINLEX_MY(yym_own_buffers) MINLEX_AND_OWN);
#endif

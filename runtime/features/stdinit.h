#if MINLEX_NEVER
/* %option stdinit: yyin and yyout are the standard streams from the start. */
#elif MINLEX_AT_MACROS

#define YYM_STDINIT
#elif MINLEX_AT_FUNCTIONS && !MINLEX_REENTRANT

/* stdin and stdout are not constants. Without this, yylex sets them. */
#ifdef __GNUC__
static __attribute((__constructor__)) void yym_use_standard_streams(void)
{
    yyin = stdin;
    yyout = stdout;
}
#endif
#endif

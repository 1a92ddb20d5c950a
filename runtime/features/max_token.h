#if MINLEX_NEVER
/* %option max-token: a bound on a token with its look-ahead, and so on the buffer. */
#elif MINLEX_AT_WORDS
#define MINLEX_SHORT_LOOK_AHEAD 0
#define MINLEX_TOO_LONG "token too large, exceeds max-token"
#elif MINLEX_AT_STALLED || MINLEX_AT_STOPPED
if (yy_cp - yy_bp > YYM_MAX_TOKEN - MINLEX_PREFIX_LENGTH) {
    YYM_FAIL(TOKEN_TOO_LONG);
    return YYM_FAILED;
}
#elif MINLEX_AT_MATCHED
if (YYM_RARELY(yy_cp - yy_bp > YYM_MAX_TOKEN - MINLEX_PREFIX_LENGTH)) {
    YYM_FAIL(TOKEN_TOO_LONG);
    goto yym_give_up;
}
#endif

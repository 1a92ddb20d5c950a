/* A hook may come from a header, so it is left to the preprocessor which liberties are safe. */
#if defined YY_USER_ACTION || defined YY_BREAK
#define YYM_IS_HOOKED 1
#else
#define YYM_IS_HOOKED 0
#endif
#if MINLEX_HOOK_ONCE
#ifndef YY_BREAK
#define YYM_RETURNS_APART
#endif
#else
#if !YYM_IS_HOOKED
#define YYM_RETURNS_APART
#endif
#endif

#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#undef YY_RULE_SETUP
#if defined YY_BREAK || (YYM_IS_HOOKED && !defined YYM_RETURNS_APART)
/* One action may fall into the next, as an empty one does after a hook that ends in `else`. */
#define YY_RULE_SETUP MINLEX_RULE_SETUP YY_USER_ACTION
#else
#define YY_RULE_SETUP YY_USER_ACTION
#endif
#ifndef YY_BREAK
#define YY_BREAK break;
#endif

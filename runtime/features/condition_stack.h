#if MINLEX_NEVER
/* %option stack: yy_push_state and its kin. */
#elif MINLEX_AT_FLEX_FIELDS
MINLEX_FIELD int *yy_start_stack;
MINLEX_FIELD int yy_start_stack_ptr, yy_start_stack_depth;
#elif MINLEX_AT_DEFAULTS && !MINLEX_CXX

#if MINLEX_KEEP_yy_push_state
static void yy_push_state(int yym_condition MINLEX_AND_SCANNER) YYM_UNUSED;
#endif
#if MINLEX_KEEP_yy_pop_state
static void yy_pop_state(MINLEX_SCANNER) YYM_UNUSED;
#endif
#if MINLEX_KEEP_yy_top_state
static int yy_top_state(MINLEX_SCANNER) YYM_UNUSED;
#endif
#elif MINLEX_AT_DESTROYED
YYM_RELEASE(MINLEX_G(yy_start_stack));
#elif MINLEX_AT_RESET
MINLEX_G(yy_start_stack) = NULL;
MINLEX_G(yy_start_stack_ptr) = MINLEX_G(yy_start_stack_depth) = 0;
#elif MINLEX_AT_FUNCTIONS

#if MINLEX_KEEP_yy_push_state
MINLEX_STATIC void MINLEX_METHOD yy_push_state(int yym_condition MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;

    if (MINLEX_G(yy_start_stack_ptr) >= MINLEX_G(yy_start_stack_depth)) {
        /* By flex's steps, until those would take quadratic time. */
        const size_t yym_old = (size_t) MINLEX_G(yy_start_stack_depth);
        const size_t yym_depth =
            yym_old + (yym_old < 4096 ? (size_t) (YY_START_STACK_INCR) : yym_old);
        int *yym_stack = MINLEX_G(yy_start_stack);

        if (yym_depth > YYM_INT_MAX / sizeof(int))
            yym_stack = NULL;
        else if (yym_stack)
            yym_stack = (int *) yyrealloc(yym_stack, yym_depth * sizeof(int) MINLEX_AND_SELF);
        else
            yym_stack = (int *) yyalloc(yym_depth * sizeof(int) MINLEX_AND_SELF);
        if (!yym_stack) {
            YYM_FAIL(NO_MEMORY);
            return;
        }
        MINLEX_G(yy_start_stack) = yym_stack;
        MINLEX_G(yy_start_stack_depth) = (int) yym_depth;
    }
    MINLEX_G(yy_start_stack)[MINLEX_G(yy_start_stack_ptr)++] = YY_START;
    BEGIN(yym_condition);
}
#endif
#if MINLEX_KEEP_yy_pop_state

MINLEX_STATIC void MINLEX_METHOD yy_pop_state(MINLEX_SCANNER)
{
    MINLEX_GUTS;

    if (MINLEX_G(yy_start_stack_ptr) > 0)
        BEGIN(MINLEX_G(yy_start_stack)[--MINLEX_G(yy_start_stack_ptr)]);
    else
        YYM_FAIL(STACK_UNDERFLOW);
}
#endif
#if MINLEX_KEEP_yy_top_state

MINLEX_STATIC int MINLEX_METHOD yy_top_state(MINLEX_SCANNER)
{
    MINLEX_GUTS;

    return MINLEX_G(yy_start_stack_ptr) > 0
               ? MINLEX_G(yy_start_stack)[MINLEX_G(yy_start_stack_ptr) - 1]
               : YY_START;
}
#endif
#endif

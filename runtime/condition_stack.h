#if MINLEX_KEEP_yy_push_state
MINLEX_STATIC void MINLEX_METHOD yy_push_state(int yy_condition MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;

    if (YY_G(yy_start_stack_ptr) >= YY_G(yy_start_stack_depth)) {
        const size_t yy_depth = 2 * (size_t) YY_G(yy_start_stack_depth) + 16;
        int *yy_stack = YY_G(yy_start_stack);

        if (yy_depth > INT_MAX / sizeof(int))
            yy_stack = NULL;
        else if (yy_stack)
            yy_stack = (int *) yyrealloc(yy_stack, yy_depth * sizeof(int) MINLEX_AND_SELF);
        else
            yy_stack = (int *) yyalloc(yy_depth * sizeof(int) MINLEX_AND_SELF);
        if (!yy_stack) {
            YY_FAIL(NO_MEMORY);
            return;
        }
        YY_G(yy_start_stack) = yy_stack;
        YY_G(yy_start_stack_depth) = (int) yy_depth;
    }
    YY_G(yy_start_stack)[YY_G(yy_start_stack_ptr)++] = YY_START;
    BEGIN(yy_condition);
}
#endif
#if MINLEX_KEEP_yy_pop_state

MINLEX_STATIC void MINLEX_METHOD yy_pop_state(MINLEX_SCANNER)
{
    MINLEX_GUTS;

    if (YY_G(yy_start_stack_ptr) > 0)
        BEGIN(YY_G(yy_start_stack)[--YY_G(yy_start_stack_ptr)]);
    else
        YY_FAIL(STACK_UNDERFLOW);
}
#endif
#if MINLEX_KEEP_yy_top_state

MINLEX_STATIC int MINLEX_METHOD yy_top_state(MINLEX_SCANNER)
{
    MINLEX_GUTS;

    return YY_G(yy_start_stack_ptr) > 0 ? YY_G(yy_start_stack)[YY_G(yy_start_stack_ptr) - 1]
                                        : YY_START;
}
#endif

#if MINLEX_KEEP_yy_push_state
MINLEX_STATIC void MINLEX_METHOD yy_push_state(int yym_condition MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;

    if (YYM_G(yy_start_stack_ptr) >= YYM_G(yy_start_stack_depth)) {
        const size_t yym_depth = 2 * (size_t) YYM_G(yy_start_stack_depth) + 16;
        int *yym_stack = YYM_G(yy_start_stack);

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
        YYM_G(yy_start_stack) = yym_stack;
        YYM_G(yy_start_stack_depth) = (int) yym_depth;
    }
    YYM_G(yy_start_stack)[YYM_G(yy_start_stack_ptr)++] = YY_START;
    BEGIN(yym_condition);
}
#endif
#if MINLEX_KEEP_yy_pop_state

MINLEX_STATIC void MINLEX_METHOD yy_pop_state(MINLEX_SCANNER)
{
    MINLEX_GUTS;

    if (YYM_G(yy_start_stack_ptr) > 0)
        BEGIN(YYM_G(yy_start_stack)[--YYM_G(yy_start_stack_ptr)]);
    else
        YYM_FAIL(STACK_UNDERFLOW);
}
#endif
#if MINLEX_KEEP_yy_top_state

MINLEX_STATIC int MINLEX_METHOD yy_top_state(MINLEX_SCANNER)
{
    MINLEX_GUTS;

    return YYM_G(yy_start_stack_ptr) > 0 ? YYM_G(yy_start_stack)[YYM_G(yy_start_stack_ptr) - 1]
                                         : YY_START;
}
#endif

/* Allocates in every way that a scanner can, and fails each allocation in turn. */
%option reentrant noexit noyywrap nodefault stack noyyalloc noyyrealloc noyyfree
%{
static long allowance, live;
#undef YY_BUF_SIZE
#define YY_BUF_SIZE 4
%}
%%
"("             yy_push_state(INITIAL, yyscanner);
")"             yy_pop_state(yyscanner);
@               { yypush_buffer_state(YY_CURRENT_BUFFER, yyscanner); yy_scan_string("!", yyscanner); }
!               { int i; for (i = 0; i < 100; i++) unput(' '); }
[a-z]+/[0-9]+x  { if (yyleng > 1) REJECT; return 1; }
-+">"|[-a-z0-9] return 1;
" "
<<EOF>>         { if (!yyg->yy_buffer_stack_top) return 0; yypop_buffer_state(yyscanner); }
%%
void *yyrealloc(void *memory, yy_size_t size, yyscan_t yyscanner)
{
    if (allowance-- == 0)
        return NULL;
    live += !memory;
    return realloc(memory, size);
}

void *yyalloc(yy_size_t size, yyscan_t yyscanner)
{
    return yyrealloc(NULL, size, yyscanner);
}

void yyfree(void *memory, yyscan_t yyscanner)
{
    live--;
    free(memory);
}

/* Returns the count of tokens, or minus the error. */
static int scan(void)
{
    yyscan_t scanner;
    int token, count = 0;
    rewind(stdin);
    if (yylex_init(&scanner))
        return -YY_ERROR_NO_MEMORY;
    yyset_lineno(1, scanner);
    yyset_column(1, scanner);
    while ((token = yylex(scanner)) != 0 && token != YY_SCAN_ERROR) {
#ifdef YY_NEED_INPUT
        char chunk[3];
        const size_t length = token == YY_NEED_INPUT ? fread(chunk, 1, sizeof chunk, stdin) : 0;
        if (token == YY_NEED_INPUT)
            length ? yyfeed(chunk, length, scanner) : yyfeed_end(scanner);
#endif
        count += token > 0;
    }
    if (token == YY_SCAN_ERROR && yylex(scanner) == YY_SCAN_ERROR)
        count = -yyget_error(scanner);
    yylex_destroy(scanner);
    return count;
}

int main(void)
{
    long failures;
    int result;
    for (failures = 0; allowance = failures, result = scan(), allowance < 0; failures++)
        if (result != -YY_ERROR_NO_MEMORY || live)
            printf("allocation %ld: result %d, %ld left\n", failures, result, live);
    if (result < 0)
        printf("%s", yystrerror(-result));
    else
        printf("%d tokens, %s failures", result, failures > 12 ? "many" : "few");
    return live != 0;
}

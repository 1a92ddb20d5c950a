#!/usr/bin/env bash
# %option push. model.sh splits input at random; these are the edges.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"

# Each argument is fed as a chunk; in it %c3 is a byte, since not all bytes survive in the arguments
# of Windows. It prints the tokens, and | whenever input is needed.
chunked() {
    { cat && cat <<'EOF'; } | scanner --push "$@"
%%
static void decode(char *text)
{
    unsigned byte;
    for (; *text; text++)
        if (sscanf(text, "%%%2x", &byte) == 1) {
            *text = (char) byte;
            memmove(text + 1, text + 3, strlen(text + 2));
        }
}
int main(int argc, char **argv)
{
    yyscan_t s;
    int token, next = 1;
    yylex_init(&s);
    while ((token = yylex(s)) > 0 || token == YY_NEED_INPUT) {
        printf("%s ", token > 0 ? yyget_text(s) : "|");
        if (token < 0 && next < argc) {
            decode(argv[next]);
            yyfeed(argv[next], strlen(argv[next]), s);
            memset(argv[next], '?', strlen(argv[next]));
            next++;
        } else if (token < 0) {
            yyfeed_end(s);
        }
    }
    printf("%d %d %d", token, yylex(s), yyfeed("x", 1, s));
    return yylex_destroy(s);
}
EOF
}

test_tokens_come_as_soon_as_they_are_certain() {
    for mode in -Cem -Cf; do
        chunked $mode <<<$'%%\n[a-z]+|";"|"=="|"=" return 1;'
        scans '' '| | | abc ; | == | d 0 0 -1' a '' 'bc;=' '=d'
    done
}

test_with_unicode_and_noexit() {
    for mode in -Cem -Cf; do
        chunked $mode --unicode --noexit --max-token=6 -s -w <<<$'%%\n\\p{L}+|€ return 1;'
        scans '' '| | | é € | x 0 0 -1' %c3 %a9%e2%82 %acx
        scans '' '| | -3 -3 -1' %c3%a9%c3%a9 %c3%a9%c3%a9
        scans '' '| | -3 -3 -1' %e2%82
    done
}

test_a_byte_at_a_time_in_linear_time_and_bounded_memory() {
    long_only
    scanner --push --noyyrealloc <<'EOF'
%%
a+|-+">"|-  return 1;
" "
%%
static size_t largest;
void *yyrealloc(void *memory, yy_size_t size, yyscan_t s) { return realloc(memory, largest = size); }
static long feed(yyscan_t s, const char *text, long times)
{
    long tokens = 0, i;
    for (i = 0; i < times; i++)
        for (yyfeed(text + i % (long) strlen(text), 1, s); yylex(s) == 1;)
            tokens++;
    return tokens;
}
int main(void)
{
    yyscan_t s;
    yylex_init(&s);
    printf("%ld ", feed(s, "aaa ", 2000000));
    printf("%d ", largest < 50000);
    printf("%ld ", feed(s, "a", 2000000));
    printf("%ld ", feed(s, "-", 1000000));
    printf("%ld ", feed(s, " ", 1));
    yyfeed_end(s);
    printf("%d ", yylex(s));
    yyrestart(NULL, s);
    printf("%ld", feed(s, "a ", 2));
    return yylex_destroy(s);
}
EOF
    scans '' '500000 1 0 1 1000000 0 1'
}

test_input_is_refused() {
    printf '%%option push\n%%%%\n"#" while (input(yyscanner) > 0) {}\n' >spec.l
    assert_status 1 minlex spec.l
    assert_contains err 'spec.l:3:12: error: a push scanner has no input()'
}

run_tests "$@"

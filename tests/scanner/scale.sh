#!/usr/bin/env bash
# No fixed limits, and no quadratic time. Nothing is timed: the inputs are such that a quadratic
# scanner would take hours in the long run, and so fail as a hang does.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"

readonly SIZE=$((100000 * $(rounds 2 20)))

# on_run BYTE EXPECTED [FLAG...] <RULES: each action counts its matches with n++.
on_run() {
    local mode
    { printf '%%{\nstatic long n;\n%%}\n%%%%\n' && cat && printf '.|\\n\n<<EOF>> printf("%%ld", n); return 0;\n'; } >rules
    head -c $SIZE /dev/zero | tr '\0' "$1" >input
    for mode in $(rounds -Cem '-Cem -Cf'); do
        scanner --main -w "$mode" "${@:3}" <rules
        assert_equal "$2" "$(run ./scanner <input)"
    done
}

test_long_token_of_nuls() { on_run '\0' $SIZE <<<'\0+ n += yyleng;'; }
test_long_token_read_a_byte_at_a_time() {
    on_run a $SIZE '-DYY_INPUT(to,n,room)=n = (int) fread(to, 1, 1, yyin)' <<<'a+ n += yyleng;'
}
test_long_token_with_reject() { on_run a 5 <<<'a+ if (n < 5) { n++; REJECT; }'; }
test_long_variable_context() { on_run a $((SIZE - 1)) <<<'a+/a+ n += yyleng;'; }
test_long_yymore() { on_run a $SIZE <<<'a n = yyleng; yymore();'; }
test_failing_look_ahead_in_several_phases() { on_run a $SIZE <<<$'(aaa)+b|a(aa)+c n = -1;\na n++;'; }
test_failing_look_ahead_over_nuls_skipped() { on_run '\0' 0 <<<'\0+b n++;'; }
test_failing_look_ahead_with_input() { on_run a $((SIZE / 2)) <<<$'a+b n = -1;\na n++; input();'; }
test_failing_look_ahead_with_yyless() { on_run a $((SIZE - 1)) <<<$'a+b n = -1;\naa n++; yyless(1);'; }
test_failing_look_ahead_with_unput() {
    on_run a $SIZE <<<$'a+b n = -1;\na unput(120);\nx n++;'
}
test_deep_push_back() {
    on_run a $((3 * SIZE)) <<<$'a+ { int i = 3 * yyleng; while (i--) unput(120); }\nx n++;'
}

# Rules read one half, and input() the other. The allocator refuses anything large.
# STREAM_MEGABYTES=4200 takes the stream past 32 bits.
test_stream_in_constant_memory() {
    local megabytes=${STREAM_MEGABYTES:-$(rounds 2 20)}
    scanner --noyywrap --noyyrealloc --yylineno -DMEGABYTES="$megabytes" <<'EOF'
%{
static long kilobytes, words;
static int produce(char *to, int room)
{
    static int offset;
    int count;
    for (count = 0; count < room && kilobytes < MEGABYTES * 1024L; count++) {
        to[count] = offset == 0 && kilobytes == MEGABYTES * 512L ? '#' : "a word.\n"[offset % 8];
        kilobytes += (offset = (offset + 1) % 1024) == 0;
    }
    return count;
}
#define YY_INPUT(to, result, room) result = produce(to, room)
%}
%%
\n  words++;
#   while (input() > 0) {}
[^#\n]+
%%
void *yyrealloc(void *memory, yy_size_t size) { return size > 300000 ? NULL : realloc(memory, size); }
int main(void) { yylex(); printf("%ld %d", words / 64, yylineno / 128); return yylex_destroy(); }
EOF
    scans '' "$((megabytes * 1024)) $((megabytes * 1024))"
}

run_tests "$@"

#!/usr/bin/env bash
# How scanners read: terminals, pipes, signals and errors.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"

# The scanner must answer each line before it gets the next.
converses() {
    local channel=$1
    shift
    need cc
    [[ $channel != terminal || $TEST_RUNNER != *wine* ]] || skip "Wine makes no console of input alone"
    scanner --main "$@" <<<$'%%\n[a-z]+\\n printf("%d\\n", yyleng); fflush(stdout);'
    cc -D_XOPEN_SOURCE=700 -o converse "$TOP_SRCDIR/tests/scanner/converse.c"
    # shellcheck disable=SC2086 # the runner is a list of words
    assert_equal $'3\n5' "$(./converse "$channel" ab abcd -- $TEST_RUNNER ./scanner)"
}

test_terminal() { converses terminal; }
test_terminal_with_fast_tables() { converses terminal -Cf -I; }
test_pipe_always_interactive() { converses pipe --always-interactive; }
test_pipe_interactive() { converses pipe -I; }
test_pipe_read() { converses pipe -Cr; }

test_wincompat_works_on_every_system() {
    scanner --main <<<$'%option wincompat\n%%\n[0-9]+ putchar(35);'
    assert_contains lex.yy.c _isatty
    scans a12 'a#'
    minlex --main -t <<<%% >plain.c
    assert_lacks plain.c _isatty
}

test_read_error_is_not_the_end_of_input() {
    for flags in -Cem --always-interactive -Cr; do
        scanner --main $flags <<<'%%'
        assert_status 2 run ./scanner <.
        assert_contains err 'input in the scanner failed'
    done
}

test_interrupted_read_goes_on() {
    only_natively
    for flags in -Cem --always-interactive -Cr; do
        scanner --noyywrap $flags <<'EOF'
%%
%%
#include <signal.h>
#include <sys/time.h>
static int ends[2];
static void feed(int number)
{
    static int calls;
    if (++calls == 3 && write(ends[1], "late", 4) == 4)
        close(ends[1]);
}
int main(void)
{
    struct sigaction action = {.sa_handler = feed};
    struct itimerval often = {{0, 5000}, {0, 5000}};
    if (pipe(ends) || sigaction(SIGALRM, &action, NULL) || setitimer(ITIMER_REAL, &often, NULL))
        return 1;
    dup2(ends[0], 0);
    yylex();
    return yylex_destroy();
}
EOF
        scans '' late
    done
}

run_tests "$@"

#!/usr/bin/env bash
# Colour and progress appear on a terminal, and only there.
# shellcheck source=tests/inspect/lib.sh
. "$(dirname "$0")/lib.sh"

# on_terminal COMMAND: leaves what a terminal would get in the file `screen`.
on_terminal() {
    script -qec true /dev/null >/dev/null 2>&1 || skip "needs util-linux's script and a terminal"
    TERM=xterm script -qfec "$1" /dev/null >screen || true
}

test_colour() {
    unset NO_COLOR
    lines s.l '%%' 'a A;' 'a B;'
    minlex s.l 2>err
    assert_lacks err $'\033'
    on_terminal "'$MINLEX' s.l"
    assert_contains screen $'\033[1;35mwarning:'
    on_terminal "NO_COLOR=1 '$MINLEX' s.l"
    assert_contains screen 'warning:'
    assert_lacks screen $'\033'
}

test_a_spec_cannot_control_the_terminal() {
    write_hostile_spec s.l
    printf '\n\033[31m\377' >input
    lines other.l '%%' '[^\n]+ return 1;' $'\\n puts("\033[2J");'
    minlex -Wall --tokens=input s.l >all 2>&1
    minlex --compare=s.l other.l >>all 2>&1 || true
    assert_contains all '"\n\x1b[31m\xff"'
    assert_contains all 'puts("\x1b[2J");'
    assert_lacks all $'\033'
}

# Progress waits for half a second of work, so this work is endless and is stopped once it shows.
test_progress() {
    long_only
    lines s.l '%%' '[ab]*a[ab]{40} A;'
    cat >watch.sh <<EOF
'$MINLEX' --max-states=2000000000 s.l &
for _ in \$(seq 600); do grep -q ' states' screen && break; sleep 0.1; done
kill \$!
EOF
    on_terminal 'sh watch.sh'
    assert_contains screen $'\r\033[K'
    assert_status 1 minlex --max-states=400000 s.l
    assert_lacks err $'\r'
}

run_tests "$@"

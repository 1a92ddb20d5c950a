#!/usr/bin/env bash
# The example scanners, built with the commands of examples/README.md.
# shellcheck source=tests/install/lib.sh
. "$(dirname "$0")/lib.sh"

# shellcheck disable=SC2086 # lists of words
cc() { command $TEST_CC $TEST_CFLAGS -Wall -Wextra -Werror "$@"; }

build_example() {
    local command
    copy_example "$1"
    command=$(grep "^| \`$1\` " "$TOP_SRCDIR/examples/README.md" | awk -F'`' '{ print $(NF - 1) }')
    eval "$command" || fail "cannot build: $command"
}

# assert_c11 KIND TOKEN...: each is one token of that kind.
assert_c11() {
    assert_equal "$(printf "$1 %s\n" "${@:2}")" "$(printf '%s\n' "${@:2}" | run ./c11)"
}

test_c11() {
    build_example c11
    assert_c11 keyword auto while _Alignas _Static_assert _Thread_local
    assert_c11 identifier _ whiles u8 L 'caf\u00e9' '\U0001D465'
    assert_c11 integer 0 017 42 0xFFu 1ULL 1llu
    assert_c11 floating 1. .5f 1e-9 09.5L 0x1p3 0x.8P-1f
    assert_c11 character "'a'" "L'\\''" "U'\\x41'" "'\\0'" "'\"'"
    assert_c11 string '""' 'u8"a\"b"' '"/* \\"' $'"a\\\nb"'
    assert_c11 punctuator ... '<<=' '->' '##' '<:' '%>' '%:%:'
    assert_equal 'a ++ + b . . c' \
        "$(printf 'a+++/***/b..// x\\\ny\n\\\nc' | run ./c11 | cut -d' ' -f2 | paste -sd' ')"
    assert_status 1 run ./c11 <<<'a @ /* open'
    assert_equal $'identifier a\ninvalid @\ninvalid /* open' "$(cat out)"
}

test_json() {
    build_example json
    assert_equal '{"a b":[-0.5e+3,true,false,null],"é\u00e9\"":{}}' \
        "$(run ./json <<<$'{ "a b" : [-0.5e+3, true,\r\n\tfalse, null],\n "é\\u00e9\\"": { } }')"
    for bad in '"\x"' $'"\t"' '"open' .5 1. +1 True; do
        assert_status 1 run ./json <<<$'[\n\n'"$bad"
        assert_contains err 'line 3: no token'
    done
}

test_calc() {
    need bison
    build_example calc
    assert_equal $'7\n-512\n0.5' "$(printf '1 + 2*3\n\n-2^3^2 # note\nx = 1e1\n(x - 5) / x' | run ./calc)"
    assert_status 1 run ./calc <<<$'1\n2 + * 3\n  $\n4'
    assert_equal $'1\n4' "$(cat out)"
    assert_contains err "2:5: syntax error, unexpected '*'"
    assert_contains err '3:3: syntax error, unexpected invalid token'
    assert_status 1 run ./calc <<<$'1 +\t2 3.25 # é\n(1'
    assert_equal $'1 +\t2 3.25 # é\n          ^~~~\n(1\n  ^' "$(grep -v 'syntax error' err)"
}

test_push() {
    need bison
    build_example push
    for size in 1 2 7 4096; do
        assert_equal $'301.5\n-4' "$(run ./push $size <<<'sum(1.5, max(20, 300)); max(-4, -50);')"
    done
    assert_status 1 run ./push <<<'1; sum(2'
    assert_equal 1 "$(cat out)"

    # The answer comes while the input is still open.
    mkfifo requests answers
    run ./push <requests >answers &
    exec 3>requests 4<answers
    printf 'sum(40, 2);' >&3
    read -r -t 120 answer <&4
    exec 3>&-
    wait $!
    assert_equal 42 "$answer"
}

test_noexit() {
    need nm
    build_example noexit
    printf '# note\nuser.name = A B\n' >good
    printf 'a=1\n\n?\n' >bad
    printf 'a = %0300d\n' 0 >long
    mkdir folder
    assert_status 1 run ./noexit bad long folder good
    assert_equal "a is '1'"$'\n'"user.name is 'A B'" "$(cat out)"
    assert_contains err 'bad:3: no rule matches'
    assert_contains err 'long:1: token too large'
    assert_contains err 'folder:1: '

    cc -c settings.c
    nm -u settings.o >needed
    assert_contains needed malloc
    assert_equal '' "$(grep -wE 'exit|abort|stderr' needed)"
}

test_unicode() {
    build_example unicode
    printf 'DÉBUT größe_1\xc2\xa0变量→٤٢ ΤΈΛΟΣ \xc0\x80' | run ./words >out
    printf '%s\n' 'keyword DÉBUT' 'identifier größe_1' 'identifier 变量' 'symbol →' 'number ٤٢' \
        'keyword ΤΈΛΟΣ' 'stray byte c0' 'stray byte 80' | diff - out
}

test_captures() {
    build_example captures
    run ./urls <<<'see <ftp://me@a.example:21/b/c?d=/e#f> or http://g.example' >out
    assert_equal 'scheme ftp user me host a.example port 21 path /b/c query d=/e fragment f scheme http host g.example' \
        "$(grep '^ ' out | xargs)"
}

test_mapped() {
    need bison
    build_example mapped
    printf 'a = 1; # note\nserver { name = "x y"; tls { port = -4.5; } }\nb = c;' >good
    assert_equal $'a=1\nserver.name=x y\nserver.tls.port=-4.5\nb=c' "$(run ./mapped good)"
    : >empty
    assert_status 0 run ./mapped empty
    printf 'a = 1;\n  ? b = 2;' >bad
    assert_status 1 run ./mapped bad
    assert_contains err '2:3: syntax error, unexpected invalid token'
    assert_status 2 run ./mapped absent
}

test_commands() {
    build_example commands
    assert_equal '0 1 1 0 1 0 ? ? ? ? ? ? 1' "$(printf '%s\n' 'get 3' 'SET 3 on' $'get 3 # note\r' 'toggle 3' \
        'toggle 7' 'get 3' 'get 8' 'set 7' 'set 7 off!' 'get7' '' "set 7 off$(printf '%40s' '')" 'get 7' |
        run ./commands | paste -sd' ')"
}

test_highlight() {
    build_example highlight
    printf '%s\n' '1 let a' '2 (* b' '3 c *) 1' '4 "d"' >text
    assert_equal $'    kkk v\n    cccc\n    cccc n\n    sss' "$(run ./highlight <text | grep '^ ')"
    rescans() { { cat text && echo "$1"; } | run ./highlight | tail -n +9 | paste -sd'|'; }
    assert_equal '1   if|    kk' "$(rescans '1 if')"
    assert_equal '2   b|    v|3   c *) 1|    v    n' "$(rescans '2 b')"
    assert_equal '1   (*|    cc|2   (* b|    cccc|3   c *) 1|    cccccc|4   "d"|    ccc' "$(rescans '1 (*')"
    assert_status 1 run ./highlight <<<'2 a'
}

test_demo() {
    long_only
    ln -s "$MINLEX" minlex
    echo 'int x = 1; /* note */' >input.c
    bash "$TOP_SRCDIR/examples/demo.sh" . input.c >out
    assert_contains out ' 2 punctuator'
    assert_contains out ' 10 bytes of comments'
    assert_contains out 'table bytes'
}

run_tests "$@"

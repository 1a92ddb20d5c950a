#!/usr/bin/env bash
# Specs as people save them, and outputs wherever they point.
# shellcheck source=tests/lib.sh
. "$(dirname "$0")/../lib.sh"

write_spec() {
    printf '%%option main\nD [0-9]\n%%x A\n%%%%\n{D}+ |\nx printf("é%%s", __FILE__); /* ü */\n<A>{\n\t"a" ;\n}\n%%%%\nint last;\n'
}

test_encodings_and_line_ends() {
    need iconv
    write_spec >clean
    minlex -t <clean >expected
    { printf '\xef\xbb\xbf' && cat clean; } | minlex -t | cmp - expected
    sed 's/$/\r/' clean | minlex -t | cmp - expected
    tr '\n' '\r' <clean | minlex -t | cmp - expected
    head -c -1 clean | minlex -t | cmp - expected
    for encoding in UTF-16 UTF-16LE UTF-16BE; do
        sed 's/$/\r/' clean | iconv -f UTF-8 -t $encoding | minlex -t | cmp - expected
    done
    iconv -f UTF-8 -t LATIN1 clean | minlex -t | iconv -f LATIN1 -t UTF-8 | cmp - expected
    sed 's/$/ \t/' clean | minlex -t | sed 's/[ \t]*$//' | cmp - <(sed 's/[ \t]*$//' expected)
}

test_odd_paths_reach_the_compiler() {
    local name=$'a "b" \\c??/é\n日本.l'
    mkdir "${name%/*}"
    write_spec >"$name"
    minlex -o "$name.c" "$name"
    cp "$name.c" plain.c
    compile -std=c99 -o scanner plain.c
    assert_equal "é$name" "$(printf x | run ./scanner)"
}

test_line_directives_are_right() {
    write_spec >spec.l
    minlex --header-file=out.h -o out.c spec.l
    assert_equal 0 "$(awk '/^#line .*"out.c"/ && $2 != NR + 1 { n++ } END { print n + 0 }' out.c)"
    assert_contains out.c '"out.c"'
    minlex -L -o out.c spec.l
    assert_lacks out.c '#line'
    printf '#line 70 "origin.w"\n%%%%\na f();\n' | minlex
    assert_contains lex.yy.c '#line 71 "origin.w"'
}

test_several_inputs_are_one_spec() {
    printf '%%option main\nD [0-9]\n' >one.l
    printf '%%%%\n{D} printf("%%s:%%d", __FILE__, __LINE__);\n' >two.l
    minlex one.l - <two.l
    compile -o scanner lex.yy.c
    assert_equal '<stdin>:2' "$(printf 1 | run ./scanner)"
}

test_inputs_that_are_not_specs() {
    : >empty.l
    head -c 2000 "$MINLEX" >binary.l
    assert_status 1 minlex empty.l && assert_contains err "'empty.l' is empty"
    assert_status 1 minlex binary.l && assert_contains err 'binary file'
    assert_status 1 minlex . && assert_contains err 'Is a directory'
    assert_status 1 minlex missing.l && assert_contains err "'missing.l': No such file"
}

test_devices_pipes_and_links_are_not_replaced() {
    write_spec >spec.l
    minlex -L -o expected spec.l
    minlex -L --header-file=/dev/null -o /dev/stdout spec.l | cmp - expected
    [ -c /dev/null ]
    echo first >log
    minlex -L -o /dev/stdout spec.l >>log
    tail -n +2 log | cmp - expected
    mkfifo fifo
    minlex -L -o fifo spec.l &
    cmp fifo expected
    wait $!
    [ -p fifo ]
    mkdir folder
    ln -s target folder/link
    minlex -L -o folder/link spec.l
    chmod 640 folder/target
    minlex -L -o folder/link spec.l
    [ -L folder/link ]
    cmp folder/target expected
    assert_equal 640 "$(stat -c %a folder/target)"
}

test_outputs_are_written_all_or_none() {
    write_spec >spec.l
    mkdir outputs
    echo earlier >outputs/out.c
    assert_status 1 minlex -o outputs/out.c --header-file=nowhere/out.h spec.l
    assert_contains err "cannot write 'nowhere/out.h'"
    assert_status 1 minlex -o outputs/out.c --header-file=/dev/full spec.l
    assert_contains err 'No space left'
    assert_status 1 bash -c 'ulimit -f 2 && exec "$@"' - "$MINLEX" -o outputs/out.c spec.l
    assert_contains err 'File too large'
    assert_equal 'out.c earlier' "$(ls -A outputs) $(cat outputs/out.c)"
}

test_closed_pipe_ends_it_quietly() {
    printf '%%%%\n[ab]*a[ab]{14} ;\n' >spec.l
    local status=0
    env --default-signal=PIPE "$MINLEX" -t --header-file=out.h spec.l 2>err | head -c 1 >/dev/null || status=$?
    assert_equal 141 $status
    assert_equal 'err spec.l' "$(find . -type f -printf '%f\n' | sort | xargs)$(cat err)"
}

test_the_spec_is_never_overwritten() {
    write_spec >spec.l
    assert_status 1 minlex -o ./spec.l spec.l && assert_contains err 'would destroy the spec'
    assert_status 1 minlex -o same --header-file=same spec.l && assert_contains err 'two outputs'
    write_spec | cmp - spec.l
}

run_tests "$@"

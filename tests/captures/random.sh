#!/usr/bin/env bash
# Random rules capture what a backtracking matcher does, in every kind of scanner and in --tokens.
# CAPTURE_ROUNDS asks for more seeds.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/../scanner/lib.sh"

rounds=${CAPTURE_ROUNDS:-1}

# make_spec SEED RULES bytes|unicode [FIRST_RULE]
make_spec() {
    echo "seed $1"
    "$TOP_BUILDDIR/tests/captures/backtracker" "$1" "$2" "$3"
    [ "$(wc -l <expected)" -gt "$2" ] || fail "too few texts"
    { echo "${4-}" && cat rules; } >all-rules
    sed -e '/^RULES$/{r all-rules' -e 'd;}' "$TOP_SRCDIR/tests/captures/frame.l" >spec.l
}

# agrees SEED bytes|unicode 'MINLEX FLAGS' 'COMPILER FLAGS' [FIRST_RULE]
# shellcheck disable=SC2086 # lists of flags
agrees() {
    local seed
    for ((seed = $1; seed < $1 + 100 * rounds; seed += 100)); do
        make_spec $seed 20 "$2" "${5-}"
        minlex -w $3 -o scanner.c spec.l
        if [[ $4 == *CLASS* ]]; then
            compile_cxx -x c++ -I"$TOP_SRCDIR/runtime/compat" $4 -o scanner scanner.c
        else
            compile $4 -o scanner scanner.c
        fi
        run ./scanner <input | diff expected -
    done
}

test_compact() { agrees 1 bytes '' ''; }
test_fast_and_reentrant_with_a_tiny_buffer() { agrees 2 bytes '-Cf -R' '-DREENTRANT -DYY_BUF_SIZE=3'; }
test_array_without_vectors() { long_only && agrees 3 bytes '--array --yylineno' -DYY_NO_VECTORS; }
test_push_with_unicode() { agrees 4 unicode '--push --noexit --unicode' -DPUSH; }
test_class_with_a_hook() { long_only && agrees 5 bytes -+ '-DCLASS -DYY_USER_ACTION=yylineno++;'; }
test_after_reject() { agrees 6 bytes '' '' '[0-9].*\n? REJECT;'; }

test_tokens() {
    only_natively
    local seed
    for ((seed = 7; seed < 7 + 100 * rounds; seed += 100)); do
        make_spec $seed 400 bytes
        minlex -w --tokens=input spec.l | sed -n 's/.*"  n/ n/p' >actual
        sed 's/@[0-9]*//g' expected | diff - actual
    done
}

test_a_spec_compares_equal_to_itself() {
    only_natively
    make_spec 8 25 bytes
    minlex -w --compare=spec.l spec.l
}

run_tests "$@"

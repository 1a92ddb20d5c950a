#!/usr/bin/env bash
# Every name that flex's scanner and header offer to user code, ours offer: from the same place on,
# with the same type or value, and with the same effect. FULL_MATRIX=1 tries many more options.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/scanner/names/facts.sh
. "$(dirname "$0")/names/facts.sh"

NAMES=$TOP_SRCDIR/tests/scanner/names

# Each is `%option` words, and after a bar the compiler's flags.
variants=(
    'array yymore debug reject stack|-std=c89'
    'reentrant bison-bridge bison-locations yylineno prefix="other" noyywrap|'
    'c++|-xc++'
)
omitted=(noinput nounput noyy_{push,pop,top}_state noyy_scan_{buffer,bytes,string} noyy{alloc,realloc,free}
    noyy{get,set}_{in,out,lineno,debug,extra,lval,lloc} noyyget_{text,leng})
[ -z "${FULL_MATRIX-}" ] || variants+=(
    '|' '|-std=c89' '|-xc++' 'reentrant|-std=c99' 'reentrant array yymore reject stack debug|' 'array|'
    'lex-compat|' 'posix-compat|' 'full|' 'fast 8bit|' 'full ecs reentrant|' 'yylineno yymore reject|'
    'prefix="other"|' 'prefix="other" noyywrap array|' 'prefix="other"|-Dyylex=mine -Dyyin=my_in'
    'bison-bridge|' 'bison-bridge bison-locations prefix="other"|' 'reentrant bison-bridge extra-type="long"|-xc++'
    'main|' 'nomain stdinit read nounistd|' 'always-interactive nodefault|' 'never-interactive batch|'
    'interactive 7bit caseless|' "stack ${omitted[*]}|" "stack reentrant bison-bridge bison-locations ${omitted[*]}|"
    '|-DYY_NO_INPUT -DYY_NO_UNPUT -DYY_NO_UNISTD_H -DYY_SKIP_YYWRAP -DYY_NEED_STRLEN -DYY_EXTRA_TYPE=long'
    'array stack|-DYY_BUF_SIZE=7 -DYY_READ_BUF_SIZE=5 -DYYLMAX=9 -DYY_START_STACK_INCR=3 -DYY_EXIT_FAILURE=4'
    '|-DYY_HEADER_EXPORT_START_CONDITIONS -DECHO= -DYY_BREAK= -DYY_DECL=void(mine)(void)'
    'c++ noyywrap yylineno yymore reject debug stack prefix="other" batch|-xc++' 'c++ full|-xc++ -std=c++98'
    'c++ yyclass="yyFlexLexer" noinput nounput|-xc++'
)

hooks=('-DYY_USER_INIT={ PLACE(init) }' '-DYY_USER_ACTION={ PLACE(hook) }'
    '-DYY_INPUT(to, result, room)={ PLACE(input) }')

# exceptions [KIND]: the names that the manual lists as missing.
exceptions() {
    # shellcheck disable=SC2016 # Markdown
    sed -n "/^## Names/,/^## /s/^| ${1-}[^|]*|//p" "$TOP_SRCDIR/docs/from-flex.md" | grep -o '`[^`]*`' | tr -d '`'
}

needs_the_oracle() {
    only_natively
    need flex
    [ "$(flex --version)" = 'flex 2.6.4' ] || skip "needs flex 2.6.4"
}

# compare_in FILE PLACES FLAG...: what ours/FILE lacks, or has otherwise than flex/FILE.
compare_in() {
    local file=$1 places=$2 place
    local theirs=(-DYYSTYPE=long -DYYLTYPE=short "${@:3}")
    local ours=("${theirs[@]}" -I"$TOP_SRCDIR/runtime/compat")
    macro_facts "flex/$file" "${theirs[@]}" >flex.facts
    macro_facts "ours/$file" "${ours[@]}" >ours.facts
    expressions "flex/$file.words" flex.facts >tried
    for place in $places; do
        case $place in
        top | eof) ;;
        section1) grep -Ev '\((0[,0]*)?\)' tried ;; # a call would declare its function
        *) cat tried ;;
        esac | sed "s/^/$place\t/"
    done >questions
    type_facts "flex/$file" questions "${theirs[@]}" | sort -u >answers
    grep -q "^${places##* }.yyalloc.\|^${places##* }.yy_size_t." answers || fail "no answers in $places"
    cut -f 1,2 answers >questions
    cat answers >>flex.facts
    type_facts "ours/$file" questions "${ours[@]}" >>ours.facts
    differences "$places" flex.facts ours.facts
}

compare_variant() {
    local flags
    read -ra flags <<<"${1#*|}"
    { echo "%option noline ${1%|*}" && cat "$NAMES/places.l"; } >spec.l
    flex -w --header-file=flex/scanner.h -o flex/scanner.c spec.l
    minlex -w --header-file=ours/scanner.h -o ours/scanner.c spec.l
    compare_in scanner.c 'top section1 section2 action eof section3' "${flags[@]}"
    compare_in scanner.c 'init hook input' "${flags[@]}" "${hooks[@]}"
    # Fault: where a yy name is a macro, flex's header declares that and not its own function.
    [[ $1 == *-Dyylex* ]] || compare_in user.c header "${flags[@]}"
    sed -n 's/^\([a-z_]*\):.*/action\t\1\ta label\t/p' flex/scanner.c | grep -vw default
    comm -23 <(tested_macros flex/scanner.c) <(tested_macros ours/scanner.c) | sed 's/.*/any\t&\tis tested\t/'
}

# drop_what_is_excused VARIANT FILE
drop_what_is_excused() {
    # Without a prefix, flex defines some names as themselves.
    [[ $1 == *prefix* ]] || sed -i '/#yy[gs]et_l\(val\|loc\)\|_l\(val\|loc\).is tested/d' "$2"
    # Under -CF a state of flex's is a pointer into its tables.
    [[ $1 != fast* ]] || sed -i '/yy_state_type\|YY_STATE_BUF_SIZE/d' "$2"
    # What is left out needs no test, and a use of unput only declares it by accident.
    [[ $1 != *@(nounput|NO_UNPUT)* ]] || sed -i '/YY_NO_\(IN\|UN\)PUT.is tested\|yyunput.int (\*/d' "$2"
    # Fault: a scanner that is not reentrant declares these, and never defines them.
    [[ $1 == *reentrant* ]] || sed -i '/[gs]et_l\(val\|loc\)/d' "$2"
    # Fault: the header includes <unistd.h> all the same.
    [[ $1 != *nounistd* ]] || sed -i '/^header.*libc\|YY_NO_UNISTD_H.is tested/d' "$2"
}

test_names_by_place() {
    long_only
    needs_the_oracle
    need clang
    is_sanitized && skip "the same as without sanitizers"
    local variant
    mkdir flex ours
    printf '#include "scanner.h"\nPLACE(header)\n' | tee flex/user.c >ours/user.c
    exceptions >excepted
    for variant in "${variants[@]}"; do
        compare_variant "$variant" >all
        drop_what_is_excused "$variant" all
        without_exceptions excepted all | sed "s/\$/ with $variant/"
    done >wrong
    [ ! -s wrong ] || fail "place, name, in flex, in minlex:"$'\n'"$(head -30 wrong)"
}

# code_with NAME: a spec that uses the name, at line 3.
code_with() {
    if exceptions Labels | grep -qx "$1"; then
        printf '%%%%\n\na goto %s;\n' "$1"
    elif exceptions Local | grep -qx "$1"; then
        printf '%%{\n\n#define YY_INPUT(to, result, room) result = !%s\n%%}\n%%%%\n' "$1"
    else
        printf '%%%%\n\na return !%s;\n' "$1"
    fi
}

test_the_generator_knows_the_exceptions() {
    local name
    assert_equal "$(exceptions | sort)" \
        "$(sed -n 's/^ *{"\(.*\)", INTERNAL_.*/\1/p' "$TOP_SRCDIR/src/code/internals.c" | sort)"
    for name in $(exceptions | sed -n "$(rounds '1~8p' p)"); do
        code_with "$name" >spec.l
        assert_status 0 minlex -Werror -R --reject spec.l
        grep -q "^spec.l:3:[0-9]*: warning: '$name' is .*Wflex-internal" err || fail "no word of $name"
        assert_status 1 compile -fsyntax-only lex.yy.c
    done
    assert_status 1 minlex -Werror=flex-internal spec.l
    code_with yy_full_match >spec.l
    assert_status 1 minlex -+ -w spec.l
    assert_contains err "spec.l:3:11: error: 'yy_full_match' is"
}

test_a_spec_may_declare_an_exception() {
    scanner --main -Werror=flex-internal <<'EOF'
%{
#define yy_accept other_accept
struct own { int yy_lp; } own, *to_own = &own;
static const char *yy_base = "b", *const yy_def = "d";
static int other_accept = 1, two = 2, yy_chk = 3;
enum { yy_nxt = 4, yy_ec };
static int find_rule(int yy_meta) { return yy_meta; }
#define YY_INPUT(dest, result, room) { int i = getchar(); result = i == EOF ? 0 : (*dest = i, 1); }
#ifdef yy_acclist
#endif
%}
%%
a   { goto do_action; /* yy_state_buf */ do_action: printf("%s%s yy_state_ptr ", yy_base, yy_def); }
b   printf("%d", yy_accept + two * yy_chk + yy_nxt + yy_ec + find_rule(to_own->yy_lp));
EOF
    scans ab 'bd yy_state_ptr 16'
}

test_a_spec_may_name_an_exception_to_quiet_a_compiler() {
    long_only
    local flags g
    for flags in '' -R -+; do
        if [ "$flags" = -R ]; then g='yyg->'; else g=''; fi
        cat >spec.l <<EOF
%%
ab  { ECHO; REJECT; }
a   {
    (void) ${g}yy_full_match; (void) &${g}yy_lp; (void) sizeof(yy_accept); (void) yy_current_state;
    ${g}yy_full_lp = ${g}yy_full_lp; ${g}yy_full_state = ${g}yy_full_state + 0;
    if (0) goto find_rule;
    ECHO;
}
EOF
        # shellcheck disable=SC2086 # a list of flags
        minlex $flags --main -Werror=flex-internal -o scanner.c spec.l
        if [ "$flags" = -+ ]; then
            compile_cxx -xc++ -I"$TOP_SRCDIR/runtime/compat" -o scanner scanner.c
        else
            compile -Wall -Wno-self-assign -Werror -o scanner scanner.c
        fi
        scans ab abab
    done
}

# same_effect SPEC OPTIONS: the spec prints the same, and ends the same, from both generators.
same_effect() {
    local generator
    { echo "%option noyywrap $2" && cat "$NAMES/effects/common.l" "$1"; } >spec.l
    for generator in flex minlex; do
        $generator -w -o $generator.c spec.l
        if [ $generator = flex ]; then
            $TEST_CC -w -o scanner flex.c
        else
            compile -O0 -Werror=implicit-function-declaration -o scanner minlex.c
        fi
        printf 'ab cd\nef\ngh ij\n' | run ./scanner >$generator.out 2>errors || echo "exit $?" >>$generator.out
    done
    [ -s flex.out ] || fail "$1 shows nothing"
    diff flex.out minlex.out | sed "s|^|${1##*/} with $2: |" >>wrong || true
}

# Each spec assigns, predefines or redefines some names. Its first line has the options to try.
test_effects() {
    long_only
    needs_the_oracle
    local spec choices options
    for spec in "$NAMES"/effects/*.l; do
        [[ $spec != */common.l ]] || continue
        IFS='|' read -ra choices <<<"$(sed -n '1s,/\* with \(.*\) \*/,\1,p' "$spec")"
        [ -n "${FULL_MATRIX-}" ] || choices=("${choices[0]}")
        for options in "${choices[@]}"; do same_effect "$spec" "$options"; done
    done
    [ ! -s wrong ] || fail "$(head -30 wrong)"
}

run_tests "$@"

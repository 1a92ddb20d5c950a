#!/usr/bin/env bash
# %option locations, tab-size and skip-bom. ROUNDS makes the random tests longer.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"

BOM='\xEF\xBB\xBF'

# counts_plainly FLAG...
counts_plainly() {
    minlex -w -o scanner.c "$@" "$SPECS/located.l"
    if [ "$1" = -+ ]; then
        only_natively
        compile_cxx -I"$TOP_BUILDDIR/compat" -x c++ -o scanner scanner.c
    else
        compile -o scanner scanner.c
    fi
    run ./scanner "${ROUNDS:-4000}"
}

tabs=(--tab-size=4 -DTAB_SIZE=4) unicode=(--unicode -DUNICODE) bom=(--skip-bom -DSKIP_BOM)
test_random_plain() { counts_plainly --noreject --nomerge-rules; }
test_random_fast() { counts_plainly -Cf --noreject -R -DREENTRANT "${unicode[@]}" "${bom[@]}"; }
test_random_array() { long_only && counts_plainly --array -DWITH_REJECT -DYY_NO_VECTORS "${tabs[@]}" "${bom[@]}"; }
test_random_class() { long_only && counts_plainly -+ -DCLASS -DWITH_REJECT "${tabs[@]}" "${unicode[@]}" "${bom[@]}"; }
test_random_push() { long_only && counts_plainly --push --noexit -DPUSH -DREENTRANT -DWITH_REJECT "${tabs[@]}" "${bom[@]}"; }

# words FLAG... <RULES: a scanner that shows where its words and its end are.
words() {
    {
        cat <<'EOF'
%option locations
%{
#define SHOW(what) printf("%s %d:%d-%d:%d@%d ", what, yylocation.first_line, yylocation.first_column, \
                          yylocation.last_line, yylocation.last_column, (int) yylocation.first_offset)
%}
%%
[a-z]+ SHOW(yytext);
[ \t\n]+
EOF
        cat
    } | scanner -w "$@"
}

test_each_buffer_has_its_own() {
    words --main --skip-bom <<'EOF'
! { yypush_buffer_state(YY_CURRENT_BUFFER); yy_scan_string("\xEF\xBB\xBFin\nside"); SHOW("!"); }
<<EOF>> { SHOW("end"); yypop_buffer_state(); if (!YY_CURRENT_BUFFER) return 0; }
EOF
    scans 'a\n b!c\n' 'a 1:1-1:2@0 b 2:2-2:3@3 ! 2:3-2:4@4 in 1:1-1:3@3 side 2:1-2:5@6 end 2:5-2:5@10 c 2:4-2:5@5 end 3:1-3:1@7 '
}

test_each_input_starts_afresh_and_its_end_stays() {
    words --skip-bom <<'EOF'
^# SHOW("first");
"(" while (input()) {}
<<EOF>> { SHOW("end"); return 0; }
%%
static char **files;
int yywrap(void) { return !*files || !freopen(*files++, "rb", stdin); }
int main(int argc, char **argv)
{
    files = argv + 1;
    yyset_position(7, 3);
    return yylex() + yylex() + (argc < 0);
}
EOF
    printf '%b' "$BOM#b${BOM}" >two
    printf 'c\n(d\n\nee' >three
    scans 'a\n' "a 7:3-7:4@0 first 1:1-1:2@3 b 1:2-1:3@4 ${BOM}c 1:1-1:2@0 end 4:3-4:3@8 end 4:3-4:3@8 " two three
    : >empty
    scans 'a\n' 'a 7:3-7:4@0 end 1:1-1:1@0 end 1:1-1:1@0 ' empty
}

test_the_end_can_be_put_back() {
    words --main <<'EOF'
"(" { int a = input(), b = input(); unput(b); unput(a); }
\0
EOF
    scans 'a\n(b' 'a 1:1-1:2@0 b 2:2-2:3@3 '
}

test_a_look_at_the_end_moves_nothing() {
    words --main <<'EOF'
"(" { char seen[40]; int n = 0; while (n < 40) seen[n++] = (char) input(); while (n) unput(seen[--n]); }
# yyset_position(7, 1);
\0
<<EOF>> { SHOW("end"); return 0; }
EOF
    scans '(a\nb' 'a 1:2-1:3@1 b 2:1-2:2@3 end 2:2-2:2@4 '
    scans '(a#b\n' 'a 1:2-1:3@1 b 7:1-7:2@3 end 8:1-8:1@5 '
}

test_yyless_goes_back_before_the_token() {
    words --main --tab-size=8 <<'EOF'
; { static int times; if (!times++) yyless(-4); SHOW(";"); }
EOF
    scans 'a\tbc\n\t; d' 'a 1:1-1:2@0 bc 1:9-1:11@2 ; 2:9-2:9@6 bc 1:9-1:11@2 ; 2:9-2:10@6 d 2:11-2:12@8 '
}

test_a_position_waits_for_the_next_input() {
    words --main <<'EOF'
<<EOF>> { static int times; if (times++) return 0; yyin = fopen("two", "rb"); yyset_position(5, 2); }
EOF
    printf 'b\nc' >two
    scans 'a\n' 'a 1:1-1:2@0 b 5:2-5:3@0 c 6:1-6:2@2 '
}

test_skip_bom_needs_no_locations() {
    printf '%%%%\n^a printf("first");\n' | scanner --main --skip-bom
    scans "${BOM}aa$BOM" "firsta$BOM"
    scans '\xEF\xBB' '\xEF\xBB'
    scans "$BOM" ''
}

test_fatal_errors_say_where() {
    words --main -s --stack --max-token=5 <<<'! yy_pop_state();'
    for case in 'a\n  ?=2:3: flex scanner jammed' '\n\n a!=3:3: start-condition stack' 'a\n toolong b=2:2: token too large'; do
        printf %b "${case%=*}" >input
        assert_status 2 run ./scanner <input
        assert_contains err "${case#*=}"
    done
}

test_bison_gets_them() {
    scanner -R --bison-locations --locations --noyywrap -Pother -o lex.yy.c --header-file=other.h <<'EOF'
%top{
typedef int YYSTYPE;
typedef struct { int first_line, first_column, last_line, last_column; } YYLTYPE;
}
%%
a\n*b yyless(yyleng - 1); return 1;
.|\n
%%
int main(void)
{
    yyscan_t scanner;
    YYSTYPE value;
    YYLTYPE place;
    int token = yylex_init(&scanner);
    do {
        token = yylex(&value, &place, scanner);
        printf("%d:%d-%d:%d ", place.first_line, place.first_column, place.last_line, place.last_column);
    } while (token);
    return yylex_destroy(scanner);
}
EOF
    scans ' a\n\nbc' '1:2-3:1 3:3-3:3 '
    printf '#include "other.h"\nint line(yyscan_t s) { otherset_position(1, 1, s); return otherget_location(s).last_line; }\n' >user.c
    compile -Werror -o scanner user.c lex.yy.c
}

test_bisons_class_gets_them() {
    long_only
    only_natively
    need bison
    cat >parser.yy <<'EOF'
%language "c++"
%define api.token.constructor
%define api.value.type variant
%locations
%param {yy::location &place}
%code { yy::parser::symbol_type yylex(yy::location &); }
%token WORD
%%
words: %empty | words WORD { std::cout << @2 << ' '; };
%%
void yy::parser::error(const location &, const std::string &) {}
int main() { yy::location place; return yy::parser(place).parse(); }
EOF
    cat >spec.l <<'EOF'
%option locations noyywrap
%{
#include "parser.hh"
#define YY_DECL yy::parser::symbol_type yylex(yy::location &place)
#define YY_BISON_CXX_LOCATION place
%}
%%
[a-z]+ return yy::parser::make_WORD(place);
.|\n
<<EOF>> return yy::parser::make_YYEOF(place);
EOF
    bison -d -o parser.cc parser.yy
    minlex -o scanner.cc spec.l
    compile_cxx -O0 -o scanner parser.cc scanner.cc
    scans 'one\n  three' '1.1-3 2.3-7 '
}

test_tokens_agrees() {
    need jq
    printf '%b' "${BOM}a\t\xC3\xA9\x80 \tb\n\tc \xE2\x82\xAC\n\nd" >input
    cat >rules.l <<'EOF'
%option locations main
%{
#define SHOW printf("%d %d %d %d %d\n", yylocation.first_line, yylocation.first_column, \
                    yylocation.last_line, yylocation.last_column, (int) yylocation.first_offset)
%}
%%
[a-z]\n*|(?-u:[\x80-\xFF])+|[ \t] SHOW;
\n+ SHOW;
EOF
    for flags in -8 '--unicode --tab-size=8 --skip-bom'; do
        # shellcheck disable=SC2086 # a list of flags
        scanner $flags <rules.l && minlex $flags --tokens=input --format=json spec.l >tokens
        assert_equal "$(run ./scanner <input)" \
            "$(jq -r '.[] | "\(.line) \(.column) \(.last_line) \(.last_column) \(.offset)"' tokens)"
    done
}

test_the_scanner_is_strict_c89() {
    only_natively
    for flags in '--unicode --tab-size=8' '--push --array --noexit' '--noinput --nounput -Cf'; do
        # shellcheck disable=SC2086 # a list of flags
        minlex --locations --skip-bom $flags <<<$'%%\n[a-z\\n]+ return 1;\n" "' -o scanner.c
        compile -std=c89 -pedantic -Wall -Wextra -Wconversion -Wshadow -Werror -c scanner.c
    done
}

test_other_specs_get_no_trace_of_it() {
    minlex -R --header-file=scanner.h -o scanner.c <<<$'%%\na return 1;'
    ! grep -iE 'location|position|yy_offset|bom' scanner.c scanner.h || fail 'it shows'
    assert_status 1 minlex --tab-size=8 <<<'%%'
    assert_contains err 'tab-size needs the option locations'
}

run_tests "$@"

#!/usr/bin/env bash
# A slice scanner needs nothing from outside, and fits into any build.
# shellcheck source=tests/slice/lib.sh
. "$(dirname "$0")/lib.sh"

strict=(-Werror -Wall -Wextra -pedantic -Wshadow -Wconversion -Wsign-conversion -Wcast-qual -Wundef -Wwrite-strings
    -Wredundant-decls -Wmissing-declarations)

write_scanners() {
    minlex -o everything.c "$HERE/everything.l"
    printf '%%%%\nif|else|while return 1;\n[a-z]+ return 2;\n\\"[^"]*\\" return 3;\n" "+\n' >plain.l
    minlex --slice -Cf -o plain.c plain.l
    printf '%%top{\ntypedef struct { long a[40]; } YYSTYPE, YYLTYPE;\n}\n%%%%\na return 1;\n' >bridge.l
    minlex --slice --bison-locations -o bridge.c bridge.l
}

# stands_alone COMPILER: the compiler sees only its own headers.
stands_alone() {
    need "$1" nm
    local level flags file
    write_scanners
    for file in everything.c plain.c bridge.c; do
        assert_equal '#include <stddef.h>' "$(grep -E '^ *# *include' $file | sort -u)"
        for level in -O0 -O1 -O2 -O3 -Os; do
            for flags in -fno-pic -fPIC "-ffreestanding -nostdinc -isystem $("$1" -print-file-name=include)"; do
                in_sample 17 || continue
                # shellcheck disable=SC2086 # a list of flags
                "$1" $level $flags -fno-stack-protector -c -o scanner.o $file
                nm scanner.o >symbols
                assert_contains symbols 'T yylex'
                ! grep -v ' [TtRrn] ' symbols || fail "$file $level $flags has data or undefined symbols"
            done
        done
    done
}

test_gcc_needs_no_library_and_no_data() { stands_alone gcc; }
test_clang_needs_no_library_and_no_data() { long_only && stands_alone clang; }

test_strict_warnings() {
    need gcc g++ clang clang++
    local compiler file level
    write_scanners
    for compiler in 'gcc -std=c89 -Wstrict-prototypes' 'clang -std=c89 -Wmissing-prototypes' \
        'g++ -xc++ -std=c++98' 'clang++ -xc++ -std=c++20'; do
        for file in everything.c plain.c bridge.c; do
            for level in -O0 -Os -O2; do
                in_sample 5 || continue
                $compiler "$level" "${strict[@]}" "$(rounds -fsyntax-only -c)" $file
            done
        done
    done
}

test_two_scanners_and_their_headers() {
    local name compiler
    for name in one two; do
        { echo "%top{"$'\n'"#include \"$name.h\""$'\n}' && cat "$HERE/everything.l"; } >$name.l
    done
    sed -i 's/^if|/"(*"(?until:"*)")|/; s/^%x QUOTE/%option stack-depth=3\n&/' two.l
    minlex -Pone --header-file=one.h -o one.c one.l
    minlex -Ptwo --header-file=two.h -o two.c two.l
    printf '%%option reentrant noyywrap\n%%%%\nif return 7;\n' >old.l
    minlex -Pold --header-file=old.h -o old.c old.l
    cat >main.c <<'END'
#include "one.h"
#include "two.h"
#include "old.h"
#include "one.h"
int main(void)
{
    oneslice_t one;
    twoslice_t two;
    twolexeme_t lexeme;
    yyscan_t old;

    oneslice_init(&one, "if", 2);
    twoslice_init(&two, "if", 2);
    oldlex_init(&old);
    old_scan_string("if", old);
    printf("%d %d %d", onelex(&one), twolex(&two), oldlex(old));
    lexeme = two.lexeme;
    printf(" %d %d %d %s %d", lexeme.length, oneget_error(&one), twoget_location(&two).last_column,
           one_condition_name(1), (int) sizeof two.stack);
    return oldlex_destroy(old);
}
END
    for compiler in compile 'compile_cxx -xc++'; do
        in_sample 2 || continue
        $compiler -Wall -Wextra -Wredundant-decls -Werror -o scanner main.c one.c two.c old.c
        scans '1 2 7 2 0 3 QUOTE 3'
    done
}

test_pure_c_parser() {
    need bison
    cat >parser.y <<'END'
%define api.pure full
%define api.value.type {int}
%locations
%param {struct yyslice_t *scanner}
%code requires { struct yyslice_t; }
%code {
#include "scanner.h"
#include <stdio.h>
#include <string.h>
static void yyerror(YYLTYPE *at, yyslice_t *scanner, const char *message)
{
    printf("%d:%d: %s %d ", at->first_line, at->first_column, message, yyget_error(scanner));
}
}
%token DIGIT
%%
all: sum { printf("%d to %d", $1, @1.last_column); };
sum: DIGIT | sum '+' DIGIT { $$ = $1 + $3; };
%%
int main(int argc, char **argv)
{
    yyslice_t scanner;
    yyslice_init(&scanner, argv[argc - 1], strlen(argv[argc - 1]));
    return yyparse(&scanner) > 1;
}
END
    cat >spec.l <<'END'
%option slice locations bison-locations
%{
#include "parser.h"
#define YY_RETURN_ERROR return YYUNDEF
%}
%%
[0-9]   { *yylval = *yylexeme.text - '0'; return DIGIT; }
"+"     return '+';
[ \n]
END
    bison -d -o parser.c parser.y
    minlex --header-file=scanner.h spec.l
    compile -Wall -Wextra -Werror -o scanner parser.c lex.yy.c
    scans '6 to 10' '1 + 2 + 3'
    scans '2:2: syntax error 4 ' $'1 +\n ?'
}

test_cxx_parser_with_token_constructors() {
    long_only
    need bison
    cat >parser.yy <<'END'
%language "c++"
%define api.token.constructor
%define api.value.type variant
%locations
%param {yyslice_t *yyscanner}
%code requires {
#include <string>
struct yyslice_t;
}
%code provides {
#define YY_DECL yy::parser::symbol_type yylex(yyslice_t *yyscanner)
YY_DECL;
}
%code {
#include "scanner.hh"
}
%token <std::string> WORD
%type <std::string> words
%%
all: words { std::cout << $1 << ' ' << @1; };
words: WORD | words WORD { $$ = $2 + $1; };
%%
void yy::parser::error(const location &at, const std::string &message) { std::cout << at << ' ' << message; }

int main(int argc, char **argv)
{
    const std::string text = argv[argc - 1];
    yyslice_t scanner;
    yyslice_init(&scanner, text.data(), text.size());
    return yy::parser(&scanner).parse() > 1;
}
END
    cat >spec.l <<'END'
%option slice locations
%{
#include "parser.hh"
#define YY_BISON_CXX_LOCATION place
#define YY_RETURN_ERROR return yy::parser::make_YYUNDEF(place)
#define yyterminate() return yy::parser::make_YYEOF(place)
%}
%%
    yy::location place;
[a-z]+  return yy::parser::make_WORD(std::string(yylexeme.text, yylexeme.length), place);
[ \n]
END
    bison -d -o parser.cc parser.yy
    minlex --header-file=scanner.hh -o scanner.cc spec.l
    compile_cxx -Wall -Wextra -Werror -o scanner parser.cc scanner.cc
    scans 'cdab 1.1-2.3' $'ab\n cd'
    scans '1.4 syntax error' '   ?'
}

test_cxx_parser_with_pointers() {
    long_only
    need bison
    cat >parser.yy <<'END'
%language "c++"
%define api.value.type {int}
%locations
%param {yyslice_t *scanner}
%code requires { struct yyslice_t; }
%code {
#include "scanner.hh"
}
%token WORD
%%
all: WORD WORD { std::cout << $1 << $2 << ' ' << @2; };
%%
void yy::parser::error(const location &at, const std::string &message) { std::cout << at << ' ' << message; }

int main()
{
    yyslice_t scanner;
    yyslice_init(&scanner, "a bcd", 5);
    return yy::parser(&scanner).parse();
}
END
    cat >spec.l <<'END'
%option slice locations bison-locations value-type="yy::parser::value_type" location-type="yy::location"
%{
#include "parser.hh"
#define YY_BISON_CXX_LOCATION (*yylloc)
%}
%%
[a-z]+  { *yylval = yylexeme.length; return yy::parser::token::WORD; }
" "
END
    bison -d -o parser.cc parser.yy
    minlex --header-file=scanner.hh -o scanner.cc spec.l
    compile_cxx -Wall -Wextra -Werror -o scanner parser.cc scanner.cc
    scans '13 1.3-5'
}

run_tests "$@"

#!/usr/bin/env bash
# %option unicode in compiled scanners. tests/unit/unicode_test.c covers every code point.
# shellcheck source=tests/scanner/lib.sh
. "$(dirname "$0")/lib.sh"

test_patterns_are_over_code_points() {
    for mode in -Cem -Cf; do
        scanner --main --unicode $mode <<'EOF'
%%
(?i:straße|σ)!                          printf("K");
\p{XID_Start}\p{XID_Continue}*          printf("I%d", yyleng);
[\p{Nd}\u{1F600}-\u{1F64F}]{-}[5]{+}[\xA7]  printf("D");
"\u20AC"{2}                             printf("E");
→/[^ ]+←                                printf("C%d", yyleng);
\p{White Space}                         printf("_");
.                                       printf(".");
(?-u:[\x80-\xBF])                       printf("B");
EOF
        scans 'héllo 世界\xe3\x80\x80STRAẞE!ς!😀٣5§€€€' 'I6_I6_KKDD.DE.'
        scans '→é←' 'C3I2.'
        # Overlong, a surrogate, beyond 10FFFF, and cut off: lead bytes go to the default rule.
        scans '\xc0\x80\xed\xa0\x80\xf4\x90\x80\x80\xe2\x82' '\xc0B\xedBB\xf4BBB\xe2B'
    done
}

test_without_the_option_nothing_changes() {
    scanner --main -w <<<$'%%\n\\u0041|\\pL printf("plain");\n. printf(".");'
    scans 'u0041pLé' 'plainplain..'
}

run_tests "$@"

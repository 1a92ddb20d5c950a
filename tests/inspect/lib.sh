# shellcheck shell=bash
# shellcheck source=tests/lib.sh
. "$(dirname "${BASH_SOURCE[0]}")/../lib.sh"

# lines FILE LINE...
lines() {
    local file=$1
    shift
    printf '%s\n' "$@" >"$file"
}

# A spec whose text would break out of HTML, DOT, Mermaid, JSON or a terminal if it could.
write_hostile_spec() {
    lines "$1" '%%' '[^\n]+ return 1;' '"</pre><script>alert(1)</script>&amp;" return 2;' \
        $'\\n"\033[31m\377" return 3;' '\n\"\];x\[\\ return 4;' '\n"%%{init}-->`<b>" return 5;'
}

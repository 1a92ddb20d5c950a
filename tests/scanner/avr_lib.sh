# shellcheck shell=bash
# Runs programs under simavr, where int, size_t and pointers have 16 bits. Their constants, heap and
# stack share 16 KB. A program has an ordinary main(void), and may use stdin and stdout.

# on_avr INPUT COMPILER_ARGUMENT...: builds the program, runs it on that file, and prints its output.
on_avr() {
    od -An -v -tu1 "$1" | sed 's/[0-9][0-9]*/&,/g' >input.inc
    avr-gcc -mmcu=atmega1284p -Os -std=gnu99 -I. -c -o avr_board.o -xc "$TOP_SRCDIR/tests/scanner/avr_board.c.in"
    avr-gcc -mmcu=atmega1284p -Wall -Wextra -Werror -Wl,--wrap=main,--wrap=exit -o avr.elf avr_board.o "${@:2}"
    timeout 300 simavr --mcu atmega1284p --freq 16000000 avr.elf >avr.log 2>&1
    grep -q 'exit 0' avr.log || fail "did not exit with 0: $(tail -3 avr.log)"
    printf %b "$(grep -o 'byte [0-9]*' avr.log | awk '{ printf "\\0%03o", $2 }')"
}

# same_on_avr INPUT COMPILER_ARGUMENT...: it prints there what it prints here, which is left in
# `expected`. -Os and -O2 compile different parts of a scanner.
same_on_avr() {
    need avr-gcc simavr
    local level
    compile -o native "${@:2}"
    run ./native <"$1" >expected
    [ -s expected ] || fail "printed nothing"
    for level in -Os -O2; do
        on_avr "$@" $level >actual
        diff expected actual || fail "differs at $level"
    done
}

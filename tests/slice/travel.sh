#!/usr/bin/env bash
# Slice scanners where flex's cannot go. These are targets of tests/scanner/travel.sh.
# shellcheck source=tests/slice/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=tests/scanner/avr_lib.sh
. "$TOP_SRCDIR/tests/scanner/avr_lib.sh"

# Leaves scanner.c, a text for it in `input`, and in main.c a program that prints its tokens.
write_program() {
    sed 's/ noexit condition-names//' "$HERE/everything.l" >spec.l
    minlex "$@" --header-file=scanner.h -o scanner.c spec.l
    printf '\357\273\277#a b\nif (x1 <= 3.14e2) return "a\0\nb" \\q; /* a\n*/ 12 px\tλογος + a_rather_long_keyword\n' >input
    printf '%s "open' "$(printf '/* x %.0s' {1..20})" >>input
    cat >main.c <<'END'
#include "scanner.h"
#include <stdio.h>
int main(void)
{
    static char text[1000];
    yyslice_t scanner;
    int kind;

    yyslice_init(&scanner, text, fread(text, 1, sizeof text, stdin));
    while ((kind = yylex(&scanner)) != 0)
        printf("%d %d %d\n", kind, (int) (scanner.lexeme.text - text), scanner.lexeme.length);
    return 0;
}
END
}

# assert_ram BYTES ARGUMENT...: what the object has outside flash.
assert_ram() {
    avr-gcc -mmcu=atmega328p -Wall -Wextra -Waddr-space-convert -Werror -c -o avr.o "${@:2}"
    assert_equal "$1" "$(avr-size -A avr.o | awk '/^\.(data|rodata|bss)/ { sum += $2 } END { print sum + 0 }')"
}

test_avr() {
    need avr-gcc simavr
    local mode
    for mode in -Cem -Cf; do
        write_program $mode
        same_on_avr input scanner.c main.c
        assert_ram 0 -Os scanner.c
        assert_ram 0 -O2 scanner.c
    done
    assert_contains expected '103 18 6'

    cp "$TOP_SRCDIR"/examples/commands/* .
    minlex commands.l
    assert_ram 41 -Os lex.yy.c
    avr-gcc -mmcu=atmega328p -Os -Wall -Wextra -Werror -o commands.elf lex.yy.c board.c
    avr-gcc -mmcu=atmega1284p -Os -U__AVR__ -c board.c
    printf 'set 3 on\ntoggle 3\nget 9\n' >input
    assert_equal $'1\n0\n?' "$(on_avr input -Os lex.yy.c board.o)"
}

# The text ends where the memory does, so to read beyond it is a trap.
test_wasm() {
    need clang wasm-ld node
    local level
    write_program
    compile -o native scanner.c main.c
    run ./native <input >expected
    assert_contains expected '103 18 6'
    cat >main.js <<'END'
const fs = require('fs');
const compiled = new WebAssembly.Module(fs.readFileSync('scanner.wasm'));
const { memory, yyslice_init, yylex } = new WebAssembly.Instance(compiled, {}).exports;
const text = fs.readFileSync('input');
const scanner = memory.grow(1) * 65536, start = memory.buffer.byteLength - text.length;
const lexeme = new Int32Array(memory.buffer, scanner, 2);

new Uint8Array(memory.buffer).set(text, start);
yyslice_init(scanner, start, text.length);
for (let kind; (kind = yylex(scanner)) != 0; )
    console.log(`${kind} ${lexeme[0] - start} ${lexeme[1]}`);
process.exitCode = WebAssembly.Module.imports(compiled).length;
END
    for level in -O0 -Os -O2; do
        clang --target=wasm32 $level -Wall -Wextra -Werror -nostdlib \
            -Wl,--no-entry,--export=yyslice_init,--export=yylex -o scanner.wasm scanner.c
        run node main.js >actual
        diff expected actual
    done
}

# Pages that are never written take no memory.
test_mapping() {
    need_mmap
    cat >spec.l <<'END'
%option slice locations
%{
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
%}
%%
[a-z]+  return 1;
\0+     return 2;
\n
%%
int main(void)
{
    const size_t gigabyte = (size_t) 1 << 30, size = 5 * gigabyte;
    char *text = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    yyslice_t scanner;
    int kind;

    if (text == MAP_FAILED)
        return 1;
    memcpy(text + 2 * gigabyte - 1, "a", 1);
    memcpy(text + 4 * gigabyte, "\nbc", 3);
    memcpy(text + size - 3, "end", 3);
    if (mprotect(text, size, PROT_READ) != 0)
        return 1;
    yyslice_init(&scanner, text, size);
    while ((kind = yylex(&scanner)) != 0)
        printf("%d %d %td %d %d %llu\n", kind, yyget_error(&scanner), scanner.lexeme.text - text,
               scanner.lexeme.length, scanner.location.last_line, (unsigned long long) scanner.location.last_offset);
    return 0;
}
END
    minlex spec.l
    compile -O2 -o scanner lex.yy.c
    scans '2 0 0 2147483647 1 2147483647
1 0 2147483647 1 1 2147483648
-3 5 2147483648 2147483647 1 4294967296
1 0 4294967297 2 2 4294967299
2 0 4294967299 1073741818 2 5368709117
1 0 5368709117 3 2 5368709120'
}

run_tests "$@"

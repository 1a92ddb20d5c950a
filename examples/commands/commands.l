/* Obeys lines such as `set 3 on`, `toggle 3` and `get 3`. The answer is the pin's level, or `?`. */
%option slice case-insensitive extra-type="unsigned"
%{
#include "commands.h"

enum { END, SET, GET, TOGGLE, PIN, LEVEL, UNKNOWN };
%}

%%

set             return SET;
get             return GET;
toggle          return TOGGLE;
on|high         { yyextra = 1; return LEVEL; }
off|low         { yyextra = 0; return LEVEL; }
[0-9]           { yyextra = (unsigned) (yylexeme.text[0] - '0'); return PIN; }
[a-z0-9]+       return UNKNOWN;
[ \t\r]+|#.*    ;

%%

/* Returns the answer. A line with any fault has no effect. */
static char obey(const char *line, size_t length)
{
    yyslice_t scanner;
    unsigned pin;
    int command, is_high;

    yyslice_init(&scanner, line, length);
    command = yylex(&scanner);
    if (command < SET || command > TOGGLE || yylex(&scanner) != PIN || scanner.extra >= PIN_COUNT)
        return '?';
    pin = scanner.extra;
    if (command == SET && yylex(&scanner) != LEVEL)
        return '?';
    is_high = command == SET ? (int) scanner.extra : !read_pin(pin);
    if (yylex(&scanner) != END)
        return '?';
    if (command != GET)
        write_pin(pin, is_high);
    return read_pin(pin) ? '1' : '0';
}

void receive(char byte)
{
    static char line[40];
    static unsigned char length; /* all of it, if the line is too long */

    if (byte == '\n') {
        send(length < sizeof line ? obey(line, length) : '?');
        send('\n');
        length = 0;
    } else if (length < sizeof line) {
        line[length++] = byte;
    }
}

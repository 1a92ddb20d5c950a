/* Prints a trace of its input, through either interface. random.sh adds options and rules. All that
 * steers the actions is in yyextra, so a copy of a slice scanner must repeat its trace. */
%top{
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    unsigned long seed;
    size_t written; /* of the trace */
    int depth;      /* of the stack */
    int is_amid;    /* the next token is not simply what follows this one */
} Progress;
}
%option extra-type="Progress" noyywrap
%x X
%s S
D   [a-c]

%{
#include "side.h"

enum { MAX_DEPTH = 3 };

static unsigned choose(Progress *progress, unsigned limit);
static void note(Progress *progress, const char *format, long value);
static void note_text(Progress *progress, const char *text, int length);
static void note_token(int kind, Scanner yyscanner);
static int act(int rule, Scanner yyscanner);

#define ACT(rule) if (act(rule, yyscanner)) return rule
#define CAPTURE(name) note_text(&yyextra, yycapture(name).text, yycapture(name).length)
%}
%%
@RULES@
<X,S><<EOF>>    { note(&yyextra, "end in %ld\n", YY_START); BEGIN(INITIAL); }
%%

static char trace[1 << 22];
static size_t trace_length;

static unsigned choose(Progress *progress, unsigned limit)
{
    progress->seed = (progress->seed * 1103515245 + 12345) & 0x7FFFFFFF;
    return (unsigned) (progress->seed >> 16) % limit;
}

/* What is written a second time must be the same. */
static void note(Progress *progress, const char *format, long value)
{
    char line[40];
    const size_t length = (size_t) sprintf(line, format, value);
    char *const place = trace + progress->written;

    progress->written += length;
    if (progress->written > sizeof trace)
        abort();
    if (place < trace + trace_length && memcmp(place, line, length) != 0) {
        printf("%.*s\nbut now the last is %s\n", (int) progress->written, trace, line);
        exit(1);
    }
    memcpy(place, line, length);
    trace_length = progress->written > trace_length ? progress->written : trace_length;
}

static void note_text(Progress *progress, const char *text, int length)
{
    long hash = 0;
    note(progress, text ? " %ld" : " none", length);
    while (length > 0)
        hash = (hash * 31 + (unsigned char) text[--length]) % 9973;
    note(progress, "#%ld", hash);
}

static void note_token(int kind, Scanner yyscanner)
{
    GUTS;
    note(&yyextra, "\n%ld", kind);
    note_text(&yyextra, TEXT, LENGTH);
    note(&yyextra, " in %ld", YY_START);
#ifdef WITH_LOCATIONS
    note(&yyextra, " at %ld", yylocation.first_line);
    note(&yyextra, ":%ld", yylocation.first_column);
    note(&yyextra, "-%ld", yylocation.last_line);
    note(&yyextra, ":%ld", yylocation.last_column);
    note(&yyextra, " %ld", (long) yylocation.first_offset);
    note(&yyextra, "-%ld", (long) yylocation.last_offset);
#endif
}

/* Returns whether the action is to return. */
static int act(int rule, Scanner yyscanner)
{
    GUTS;
    int count;

    for (yyextra.is_amid = 0;;) {
        note_token(rule, yyscanner);
        switch (choose(&yyextra, 16)) {
        case 0:
            count = (int) choose(&yyextra, (unsigned) LENGTH + 1);
            yyless(count);
            break;
        case 1:
            for (count = 1 + (int) choose(&yyextra, 3); count > 0; count--)
                note(&yyextra, " took %ld", input(yyscanner));
            yyextra.is_amid = 1;
            return 0;
        case 2:
            BEGIN((int) choose(&yyextra, 5) % 3);
            break;
        case 3:
            count = (int) choose(&yyextra, 2);
            yy_set_bol(count);
            break;
#ifdef WITH_YYMORE
        case 4:
            yymore();
            yyextra.is_amid = 1;
            return (int) choose(&yyextra, 2);
#endif
#ifdef WITH_STACK
        case 5:
            if (yyextra.depth == MAX_DEPTH)
                break;
            yyextra.depth++;
            yy_push_state((int) choose(&yyextra, 3), yyscanner);
            break;
        case 6:
            if (yyextra.depth == 0)
                break;
            yyextra.depth--;
            note(&yyextra, " top %ld", yy_top_state(yyscanner));
            yy_pop_state(yyscanner);
            break;
#endif
        default:
            return (int) choose(&yyextra, 2);
        }
    }
}

/* Takes one token, and returns whether there may be more. */
static int step(Scanner yyscanner)
{
    GUTS;
    const int kind = yylex(yyscanner);

    if (kind == 0) {
        note(&yyextra, "\ndone in %ld\n", YY_START);
        return 0;
    }
    note_token(kind, yyscanner);
    if (choose(&yyextra, 16) == 0)
        BEGIN((int) choose(&yyextra, 5) % 3);
    return 1;
}

#include "scan.h"

/* The whole input, and then short pieces of it, since the ends are where a scanner goes wrong. */
int main(void)
{
    static char text[100000];
    const size_t length = fread(text, 1, sizeof text, stdin);
    Progress start = {1, 0, 0, 0};

    scan(text, length, start);
    for (size_t i = 0; i < 500 && 3 * i + 70 < length; i++) {
        start.seed = i;
        start.written = trace_length;
        scan(text + 3 * i, i % 70, start);
    }
    return fwrite(trace, 1, trace_length, stdout) != trace_length;
}

/* Reads edits: a line's number, a space and its new text. The number after the last adds a line.
 * After each edit it prints the lines that it has scanned again, with a letter below each byte for
 * its colour. Comments nest, and they and strings may span lines. */
%option slice stack
%x COMMENT STRING

%%

if|then|else|let|in     return 'k';
[a-zA-Z_][a-zA-Z_0-9]*  return 'v';
[0-9]+                  return 'n';
\"                      { BEGIN(STRING); return 's'; }
<INITIAL,COMMENT>"(*"   { yy_push_state(COMMENT); return 'c'; }
.|\n                    return ' ';

<COMMENT>"*)"           { yy_pop_state(); return 'c'; }
<COMMENT>[^(*]+|.       return 'c';

<STRING>\"              { BEGIN(INITIAL); return 's'; }
<STRING>[^"\\]+|\\.?    return 's';

%%

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_LINES = 1000, MAX_WIDTH = 200 };

static char lines[MAX_LINES][MAX_WIDTH];
static yyslice_t starts[MAX_LINES + 1]; /* the scanner as each line finds it */
static long line_count;

static bool is_in_same_state(const yyslice_t *a, const yyslice_t *b)
{
    return a->condition == b->condition && a->depth == b->depth &&
           memcmp(a->stack, b->stack, (size_t) a->depth * sizeof a->stack[0]) == 0;
}

/* Returns the scanner as the next line finds it. */
static yyslice_t paint(long index)
{
    yyslice_t scanner = starts[index];
    char colours[MAX_WIDTH] = "";

    yyslice_resume(&scanner, lines[index], strlen(lines[index]));
    for (int kind; (kind = yylex(&scanner)) != 0;)
        memset(colours + (scanner.lexeme.text - lines[index]), kind == YY_SCAN_ERROR ? '!' : kind,
               (size_t) scanner.lexeme.length);
    printf("%-4ld%s\n    %s\n", index + 1, lines[index], colours);
    return scanner;
}

/* Once a line starts as it did before, nothing below it can change. */
static void paint_from(long index)
{
    for (bool has_changed = true; has_changed && index < line_count; index++) {
        const yyslice_t next = paint(index);
        has_changed = !is_in_same_state(&next, &starts[index + 1]);
        starts[index + 1] = next;
    }
}

int main(void)
{
    yyslice_init(&starts[0], NULL, 0);
    for (char edit[MAX_WIDTH], *text; fgets(edit, sizeof edit, stdin);) {
        const long number = strtol(edit, &text, 10);
        if (number < 1 || number > line_count + 1 || number > MAX_LINES || *text++ != ' ') {
            fprintf(stderr, "an edit starts with a number from 1 to %ld and a space\n",
                    line_count + 1);
            return EXIT_FAILURE;
        }
        snprintf(lines[number - 1], MAX_WIDTH, "%.*s", (int) strcspn(text, "\n"), text);
        line_count += number > line_count;
        paint_from(number - 1);
    }
    return EXIT_SUCCESS;
}

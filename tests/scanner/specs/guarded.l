/* Prints every token of a text that is read in several ways, from memory that ends at a guard page.
 * shortcuts.sh adds options and rules. */
%option noyywrap noyyalloc noyyrealloc noyyfree
%x X
%s S

%{
#include <sys/mman.h>

static char text[100000];
static int length, position, chunk, buffer_size = 16384, tokens;

static int read_chunk(char *to, int room)
{
    int count = chunk < room ? chunk : room;
    count = count < length - position ? count : length - position;
    memcpy(to, text + position, (size_t) count);
    position += count;
    return count;
}

#define YY_INPUT(to, result, room) result = read_chunk(to, room)
#undef YY_BUF_SIZE
#define YY_BUF_SIZE buffer_size
#define SHOW(rule) \
    do { \
        printf("%d:%d:%d:%d ", rule, (int) yyleng, yylineno, YY_START); \
        if (++tokens % 16 == 0) \
            BEGIN(tokens / 16 % 5 % 3); \
    } while (0)
#define ECHO SHOW(0)
%}
%%
@RULES@
%%

enum { PAGE = 65536 };

/* A block ends at the guard, and its size stands before it. */
void *yyalloc(yy_size_t size)
{
    const size_t pages = (size + sizeof size) / PAGE + 1;
    char *memory = (char *) mmap(NULL, (pages + 1) * PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED || mprotect(memory + pages * PAGE, PAGE, PROT_NONE))
        abort();
    memory += pages * PAGE - size;
    memcpy(memory - sizeof size, &size, sizeof size);
    return memory;
}

void *yyrealloc(void *old, yy_size_t size)
{
    size_t old_size = 0;
    void *memory = yyalloc(size);
    if (old) {
        memcpy(&old_size, (char *) old - sizeof old_size, sizeof old_size);
        memcpy(memory, old, old_size < size ? old_size : size);
    }
    return memory;
}

void yyfree(void *memory) { (void) memory; }

static void scan(void)
{
    int token;
    position = tokens = 0;
    yylineno = 1;
    while ((token = yylex()) != 0)
        SHOW(token);
    putchar('\n');
    yylex_destroy();
}

int main(void)
{
    static const int sizes[] = {2, 17, 18, 19, 33, 50, 16384};
    size_t i;

    length = (int) fread(text, 1, sizeof text, stdin);
    for (i = 0; i < sizeof sizes / sizeof *sizes; i++) {
#ifndef WITH_REJECT /* flex's buffer could not grow */
        buffer_size = sizes[i];
#endif
        chunk = sizes[i] + 7;
        scan();
    }
    for (i = 0; i < 40; i++) {
        yy_scan_bytes(text + 50 * i, i ? (int) i : length);
        scan();
    }
    return 0;
}

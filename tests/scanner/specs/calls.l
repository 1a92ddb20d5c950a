/* Makes random calls of the interface, from outside and from actions, under an allocator that
 * counts. It frees the buffers that are its own; whatever is left at the end, the scanner leaked.
 * usage: scanner LIVES, with REENTRANT, PUSH or CLASS defined as the options demand. */
%option noyywrap noyyalloc noyyrealloc noyyfree stack yylineno
%{
#include <assert.h>

#ifdef REENTRANT
#define SCANNER yyscan_t yyscanner
#define AND_SCANNER , yyscan_t yyscanner
#define SELF yyscanner
#define AND_SELF , yyscanner
#define GUTS struct yyguts_t *yyg = (struct yyguts_t *) yyscanner
#else
#define SCANNER void
#define AND_SCANNER
#define SELF
#define AND_SELF
#define GUTS
#endif

#ifdef CLASS
#define METHOD Lexer::
#define STREAM std::cin
struct Lexer : yyFlexLexer {
    int yylex();
    bool is_stacked(YY_BUFFER_STATE buffer);
    void make_call(int in_action);
    void live();
};
#else
#define METHOD
#define STREAM stdin
static void make_call(int in_action AND_SCANNER);
#endif

static unsigned long seed;

static size_t below(size_t limit)
{
    seed = (seed * 1103515245 + 12345) % 2147483648UL;
    return seed / 65536 % limit;
}

#define YY_INPUT(to, result, room) (result) = below(12) ? *(to) = "aab \n<>"[below(7)], 1 : 0
%}
%%
a+/b*" "    yymore();
"<"[^>]*">" { if (below(2)) REJECT; }
b           make_call(1 AND_SELF); return 1;
.|\n        return 2;
%%
static long blocks;

void *yyalloc(yy_size_t size AND_SCANNER)
{
    blocks++;
    return malloc(size);
}

void *yyrealloc(void *memory, yy_size_t size AND_SCANNER)
{
    blocks += !memory;
    return realloc(memory, size);
}

void yyfree(void *memory AND_SCANNER)
{
    blocks -= memory != NULL;
    free(memory);
}

enum { MAX_HELD = 64 };
static YY_BUFFER_STATE held[MAX_HELD];
static size_t held_count;

static void let_go(YY_BUFFER_STATE buffer)
{
    size_t i;
    for (i = 0; i < held_count; i++)
        if (held[i] == buffer)
            held[i] = held[--held_count];
}

static YY_BUFFER_STATE hold(YY_BUFFER_STATE buffer)
{
    let_go(buffer);
    if (buffer)
        held[held_count++] = buffer;
    return buffer;
}

#ifdef REENTRANT
#define FIELD(name) yyg->name
#else
#define FIELD(name) name
#endif

#ifdef CLASS
bool
#else
static int
#endif
METHOD is_stacked(YY_BUFFER_STATE buffer AND_SCANNER)
{
    size_t i;
    GUTS;
    for (i = 0; FIELD(yy_buffer_stack) && i <= FIELD(yy_buffer_stack_top); i++)
        if (FIELD(yy_buffer_stack)[i] == buffer)
            return 1;
    return 0;
}

void METHOD make_call(int in_action AND_SCANNER)
{
    YY_BUFFER_STATE spare = held_count ? held[below(held_count)] : NULL;
    GUTS;

    if (spare && is_stacked(spare AND_SELF))
        spare = NULL;
    if (held_count == MAX_HELD)
        return;
    switch (below(18)) {
    case 0: hold(yy_create_buffer(STREAM, 1 + (int) below(9) AND_SELF)); break;
    case 1: hold(YY_CURRENT_BUFFER); break; /* as the usual way to include a file does */
    case 2: if (spare) yy_switch_to_buffer(spare AND_SELF); break;
    case 3: if (spare) yypush_buffer_state(spare AND_SELF); break;
    case 4: let_go(spare); yy_delete_buffer(spare AND_SELF); break;
    case 5: let_go(YY_CURRENT_BUFFER); yy_delete_buffer(YY_CURRENT_BUFFER AND_SELF); break;
    case 6: let_go(YY_CURRENT_BUFFER); yypop_buffer_state(SELF); break;
    case 7: yyrestart(STREAM AND_SELF); break;
    case 8: YY_FLUSH_BUFFER; break;
    case 9: yy_set_bol(1); break;
    case 10: yy_set_interactive(1); break;
    case 11: yy_push_state(INITIAL AND_SELF); break;
#ifdef CLASS
    case 12: let_go(YY_CURRENT_BUFFER); switch_streams(&std::cin, &std::cout); break;
#else
    case 12: hold(yy_scan_string("aab <a b" AND_SELF)); break;
    case 13: yyset_lineno(7 AND_SELF); break;
#endif
#ifdef PUSH
    case 14: if (!in_action) yyfeed("a b<", 1 + below(4), yyscanner); break;
    case 15: if (!in_action) yyfeed_end(yyscanner); break;
#else
    case 14: if (in_action) unput('a'); break;
#endif
    default: if (!in_action) yylex(SELF);
    }
}

/* The buffers on the stack are left for the scanner's destruction to free. */
#ifndef CLASS
static
#endif
void METHOD live(SCANNER)
{
    size_t calls = below(40);
    while (calls--)
        make_call(0 AND_SELF);
    while (held_count)
        if (!is_stacked(held[--held_count] AND_SELF))
            yy_delete_buffer(held[held_count] AND_SELF);
}

int main(int argc, char **argv)
{
    unsigned long life;

    assert(argc == 2);
    for (life = 1; life <= strtoul(argv[1], NULL, 10); life++) {
        seed = life;
        {
#if defined CLASS
            Lexer().live();
#elif defined REENTRANT
            yyscan_t yyscanner;
            yylex_init(&yyscanner);
            live(yyscanner);
            yylex_destroy(yyscanner);
#else
            live();
            yylex_destroy();
#endif
        }
        if (blocks) {
            printf("seed %lu leaves %ld blocks\n", life, blocks);
            return 1;
        }
    }
    return 0;
}

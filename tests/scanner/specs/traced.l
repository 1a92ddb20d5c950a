/* A scanner that does things at random, and prints all that it can see at every event. traces.sh
 * adds options, the macros that tell of them, hooks and rules.
 *
 * Where a comment names a fault, the scanner keeps clear of what docs/from-flex.md lists. */
%x X
%s S
%x UNUSED
D b|ca

%{
#include <sys/wait.h>
#ifdef CXX
#include <sstream>
#endif

#ifdef REENTRANT
#define AND_SCANNER , yyscan_t yyscanner
#define SELF yyscanner
#define AND_SELF , yyscanner
#define GUTS struct yyguts_t *yyg = (struct yyguts_t *) yyscanner
#define FIELD(name) yyg->name
#else
#define AND_SCANNER
#define SELF
#define AND_SELF
#define GUTS
#define FIELD(name) name
#endif

enum { MAX_EVENTS = 400, MAX_SOURCES = 64, MAX_TEXT = 300 };
enum { GO_ON, RETURN_TOKEN, LESS, DO_REJECT, CONTINUE };

#ifdef CXX
#define METHOD Traced::
int yyFlexLexer::yywrap() { return 1; }
#define TAKE yyinput
#define STREAM_OF(source) ((source)->stream)
#define IS_READ(source) (yyin.rdbuf() == (source)->stream->rdbuf())
#define POSITION() (yyin.rdbuf() ? (long) yyin.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in) : -1)
#define STREAM_STATE() ((int) yyin.rdstate())
typedef std::istream *Stream;
struct Traced : yyFlexLexer {
    Traced(std::istream *in) : yyFlexLexer(in) {}
    int yylex();
    int yywrap();
    void show(const char *what, int number);
    int act(int rule), change_input(int how), read_chunk(char *to, int room), at_end(int rule);
    void steer(int rarity), take(int count);
#ifdef OWN_INPUT
    int LexerInput(char *to, int room) { return read_chunk(to, room); }
#endif
};
#else
#define METHOD
#define TAKE input
#define STREAM_OF(source) ((source)->stream)
#define IS_READ(source) (yyin == (source)->stream)
#define POSITION() (yyin ? ftell(yyin) : -1)
#define STREAM_STATE() (yyin ? feof(yyin) : -1)
typedef FILE *Stream;
#ifdef REENTRANT
static void show(const char *what, int number, yyscan_t yyscanner), steer(int rarity, yyscan_t yyscanner);
static int act(int rule, yyscan_t yyscanner), at_end(int rule, yyscan_t yyscanner);
static int read_chunk(char *to, int room, yyscan_t yyscanner);
#else
static void show(const char *what, int number), steer(int rarity);
static int act(int rule), at_end(int rule), read_chunk(char *to, int room);
#endif
#ifdef OWN_INPUT
#define YY_INPUT(to, result, room) result = read_chunk(to, room AND_SELF)
#endif
#endif

typedef struct {
    char text[MAX_TEXT + 2];
    int length, position;
    Stream stream;
} Source;

static Source sources[MAX_SOURCES];
static unsigned seed;
static int source_count, events, buffer_size, is_terminal, less_count, depth;

/* What has happened that a fault of flex's depends on. */
static int text_is_spoilt, text_has_moved, is_taking, has_taken, ran_out, has_edited, is_continued;
static int is_fresh = 1, fresh_reads, wants_more;

static int choose(int limit)
{
    return (int) ((seed = seed * 1103515245 + 12345) >> 16) % limit;
}

static void stop(const char *why)
{
    printf("%s\n", why);
    fflush(stdout);
    _exit(0);
}

/* flex has limits where minlex has none, and its trace then ends early. */
static void fail(const char *message)
{
    stop(strstr(message, "overflow") || strstr(message, "YYLMAX") || strstr(message, "missed") ? "limit" : message);
}

#define YY_FATAL_ERROR(message) fail(message)
#define isatty(descriptor) is_terminal
#undef YY_BUF_SIZE
#define YY_BUF_SIZE buffer_size
#define YY_USER_INIT show("init", 0 AND_SELF)

#if defined YY_INTERACTIVE && !defined OWN_INPUT
#define READS_BYTES 1
#else
#define READS_BYTES 0
#endif

#ifdef WITH_REJECT
#define CASE_REJECT case DO_REJECT: REJECT;
#else
#define CASE_REJECT
#endif
#define ACT(rule) \
    switch (act(rule AND_SELF)) { \
    case RETURN_TOKEN: return rule; \
    case LESS: yyless(less_count); text_has_moved = 1; show("less", (int) (yy_cp - yy_bp) * !ARRAY AND_SELF); break; \
    case CONTINUE: continue; \
    CASE_REJECT \
    } \
    if (FALLS && (text_has_moved || has_taken || wants_more || (ARRAY && is_continued) || !yyleng)) continue;
#define AT_END(rule) if (at_end(rule AND_SELF)) return 0; continue;
#define ECHO ACT(99)
#define HOOK() (show("hook", yy_act AND_SELF), steer(20 AND_SELF))
%}
@DECLARATIONS@
%%
    show("enter", 0 AND_SELF);
@RULES@
%%

static Source *new_source(int longest)
{
    static const char bytes[] = {'a', 'a', 'a', 'b', 'b', 'c', 'c', 'A', ' ', '\n', '\n', '\377', '\0'};
    Source *source = &sources[source_count++];
    int i, run = 0;

    if (source_count == MAX_SOURCES)
        stop("no more sources");
    source->length = choose(longest);
    for (i = 0; i < source->length; i++) {
        /* Fault: an interactive scanner reads on after a NUL. */
        source->text[i] = run-- > 0 ? source->text[i - 1] : bytes[choose((int) sizeof bytes - !NULS)];
        run = run < 0 && !choose(40) ? choose(50) : run;
    }
#ifdef CXX
    source->stream = new std::istringstream(std::string(source->text, (size_t) source->length));
#else
    source->stream = tmpfile();
    fwrite(source->text, 1, (size_t) source->length, source->stream);
    rewind(source->stream);
#endif
    return source;
}

void METHOD show(const char *what, int number AND_SCANNER)
{
    GUTS;
    const YY_BUFFER_STATE buffer = YY_CURRENT_BUFFER;
    int i;

    if (++events > MAX_EVENTS)
        stop("enough");
    printf("%s %d start=%d", what, number, FIELD(yy_start));
    if (buffer) {
        printf(" line=%d bol=%d", LINES ? yylineno : 0, YY_AT_BOL());
        printf(" interactive=%d fill=%d", buffer->yy_is_interactive, buffer->yy_fill_buffer);
        printf(" at=%ld stream=%d", POSITION(), STREAM_STATE());
    }
    if (buffer && strcmp(what, "init") != 0 && strcmp(what, "enter") != 0)
        printf(" leng=%d", yyleng);
    if (buffer && !text_is_spoilt && strcmp(what, "init") != 0 && strcmp(what, "enter") != 0)
        for (i = 0; i <= yyleng - !strcmp(what, "end"); i++)
            printf(" %x", (unsigned char) yytext[i]);
    putchar('\n');
}

/* What any code may do, at any time. */
void METHOD steer(int rarity AND_SCANNER)
{
    GUTS;
    switch (choose(rarity)) {
    case 0:
        BEGIN(choose(3));
        break;
    case 1:
        yy_set_bol(choose(2));
        break;
    }
}

int METHOD read_chunk(char *to, int room AND_SCANNER)
{
    GUTS;
    Source *source = sources;
    const int was_spoilt = text_is_spoilt;
    int count = choose(4) ? 1 + choose(8) : room;

    while (source < sources + source_count && !IS_READ(source))
        source++;
    text_is_spoilt = 1; /* flex has moved the text, and not yet yytext */
    show("read", room AND_SELF);
    text_is_spoilt = was_spoilt;
    printf("after %d\n", (int) (to - YY_CURRENT_BUFFER->yy_ch_buf));
    /* Fault: flex's full tables cannot start a match again. */
    if (!FULL || to == YY_CURRENT_BUFFER->yy_ch_buf)
        steer(12 AND_SELF);
    if (source == sources + source_count || !choose(30)) /* a terminal can end, and go on */
        return 0;
    count = count < room ? count : room;
    count = count < source->length - source->position ? count : source->length - source->position;
    memcpy(to, source->text + source->position, (size_t) count);
    source->position += count;
    return count;
}

/* False if it does nothing. */
int METHOD change_input(int how AND_SCANNER)
{
    GUTS;
    Source *source = how < 6 ? new_source(25) : NULL;
    const YY_BUFFER_STATE old = YY_CURRENT_BUFFER;

    switch (how) {
    case 0:
    case 1:
        yypush_buffer_state(yy_create_buffer(source->stream, how ? 64 : 1 + choose(20) AND_SELF) AND_SELF);
        depth++;
        break;
    case 2:
        yy_switch_to_buffer(yy_create_buffer(source->stream, buffer_size AND_SELF) AND_SELF);
        yy_delete_buffer(old AND_SELF);
        break;
    case 3:
        if (!old->yy_fill_buffer) /* fault: the file is read into the string */
            return 0;
        yyrestart(source->stream AND_SELF);
        break;
#ifndef CXX
    case 4:
    case 5:
        yypush_buffer_state(old AND_SELF);
        if (how == 4)
            yy_scan_bytes(source->text, source->length AND_SELF);
        else
            yy_scan_buffer(source->text, (size_t) source->length + 2 AND_SELF);
#ifdef REENTRANT
        yylineno = 1; /* fault: it starts undefined */
#endif
        depth++;
        break;
#endif
    case 6:
        if (!old->yy_fill_buffer)
            return 0;
        yy_flush_buffer(old AND_SELF);
        break;
    default:
        if (!depth)
            return 0;
        yypop_buffer_state(SELF);
        depth--;
    }
    text_is_spoilt = text_has_moved = is_fresh = 1;
    return 1;
}

int METHOD yywrap(
#ifdef REENTRANT
    yyscan_t yyscanner
#endif
)
{
    GUTS;
    const int is_string = !YY_CURRENT_BUFFER->yy_fill_buffer;

    text_is_spoilt = 1; /* fault: flex has wiped the token */
    show("wrap", 0 AND_SELF);
    ran_out = is_taking;
    if (is_taking || yyleng > 1) /* fault: what yymore kept comes back as NULs */
        return 1;
    steer(8 AND_SELF);
    switch (choose(6)) {
    case 0:
        return !change_input(choose(9) AND_SELF);
    case 1:
        return !change_input(8 AND_SELF);
    case 2:
        if (is_string)
            return 1;
#ifdef CXX
        switch_streams(new_source(25)->stream);
#else
        yyin = new_source(25)->stream;
#endif
        return 0;
    case 3:
        return is_string || choose(2);
    default:
        return 1;
    }
}

int METHOD at_end(int rule AND_SCANNER)
{
    GUTS;
    text_is_spoilt = yyleng > 1; /* fault: what yymore kept is partly wiped */
    show("end", rule AND_SELF);
    text_is_spoilt = 1;
    steer(4 AND_SELF);
    return !change_input(choose(12) AND_SELF) && choose(4);
}

void METHOD take(int count AND_SCANNER)
{
    GUTS;
    const YY_BUFFER_STATE buffer = YY_CURRENT_BUFFER;

    for (; count > 0 && !ran_out; count--) {
        const int is_at_end = FIELD(yy_c_buf_p) == buffer->yy_ch_buf + FIELD(yy_n_chars);
        int byte;
        /* Faults: input() at the end of a string, and as the reader of a new buffer. */
        if (is_at_end && (!buffer->yy_fill_buffer || is_fresh))
            return;
        is_taking = has_taken = 1;
        byte = TAKE(SELF);
        is_taking = 0;
        show("input", byte AND_SELF);
    }
}

int METHOD act(int rule AND_SCANNER)
{
    GUTS;
    int count, has_put = 0;

    is_continued = wants_more;
    text_is_spoilt = text_has_moved = has_taken = ran_out = wants_more = 0;
    is_fresh = YY_CURRENT_BUFFER->yy_buffer_status == YY_BUFFER_NEW;
    for (show("action", rule AND_SELF);; show("then", rule AND_SELF)) {
        /* Faults: yyless and REJECT after anything else has moved the cursor; and with %array,
         * around yymore. */
        const int can_give_back = !text_has_moved && !has_taken && !(ARRAY && (is_continued || wants_more));
        switch (choose(24)) {
        case 0:
        case 1:
            if (!can_give_back)
                break;
            less_count = choose(yyleng + 1);
            /* At the end of a file, or with each byte of a stream, flex drops text that minlex still has. */
            if (!ARRAY && !READS_BYTES && !has_edited && !choose(8) && yytext > YY_CURRENT_BUFFER->yy_ch_buf && !wants_more &&
                YY_CURRENT_BUFFER->yy_buffer_status != YY_BUFFER_EOF_PENDING)
                less_count = -1;
            return LESS;
        case 2:
            if (!can_give_back || ARRAY)
                break;
            yyless(choose(yyleng + 1));
            text_has_moved = 1;
            break;
        case 3:
            if (ran_out)
                break;
            for (count = 1 + choose(3); count > 0; count--)
                unput("abc\n"[choose(4)]);
            text_has_moved = has_edited = has_put = 1;
            text_is_spoilt |= !ARRAY;
            break;
        case 4:
        case 5:
            take(1 + choose(5) AND_SELF);
            has_edited = 1;
            break;
#ifdef WITH_MORE
        case 6:
        case 7:
            /* Fault: with %array, a NUL of the input ends what is kept. */
            if (text_is_spoilt || has_put || (ARRAY && NULS))
                break;
            yymore();
            wants_more = 1;
            return ARRAY ? choose(2) : choose(3) ? GO_ON : RETURN_TOKEN;
#endif
        case 8:
        case 9:
            steer(2 AND_SELF);
            break;
        case 10:
            if (!ran_out && change_input(choose(12) AND_SELF))
                take(choose(2) AND_SELF);
            return choose(2);
        case 11:
            if (text_is_spoilt || !yyleng || (ARRAY && LINES))
                break;
            yytext[choose(yyleng)] = ARRAY && !choose(3) ? '\0' : 'b';
            break;
        case 12:
#ifdef CXX
            if (!choose(3))
                yyin.setstate(choose(2) ? std::ios::failbit : std::ios::badbit);
#else
            if (!choose(3))
                yy_set_interactive(choose(2));
#endif
            break;
        case 13:
        case 14:
        case 15:
#ifdef WITH_REJECT
            if (can_give_back && rule != 99)
                return DO_REJECT;
#endif
            break;
        case 16:
            return CONTINUE;
        case 17:
        case 18:
        case 19:
            return RETURN_TOKEN;
        default:
            return GO_ON;
        }
    }
}

static void run(void)
{
    int token, ends = 0;
    Stream stream = new_source(MAX_TEXT)->stream;
#ifdef CXX
    Traced lexer(stream);
#define NEXT() lexer.yylex()
#define SHOW_RETURN() lexer.show("return", token)
#else
#ifdef REENTRANT
    yyscan_t yyscanner;
    yylex_init(&yyscanner);
#endif
    yyset_in(stream AND_SELF);
#define NEXT() yylex(SELF)
#define SHOW_RETURN() show("return", token AND_SELF)
#endif

    while (ends < 2) {
        ends += (token = NEXT()) == 0;
        text_is_spoilt |= !token;
        SHOW_RETURN();
    }
    stop("done");
}

int main(int argc, char **argv)
{
    int round, status;
    for (round = 1; argc == 2 && round <= atoi(argv[1]); round++) {
        printf("round %d\n", round);
        fflush(stdout);
        seed = (unsigned) round * 2654435761U;
        buffer_size = choose(3) ? 16384 : 2 + choose(30);
#ifdef WITH_REJECT
        buffer_size = 16384; /* fault: flex's stack of states does not grow */
#endif
        is_terminal = !choose(3);
        if (!fork())
            run();
        if (wait(&status) < 0 || status)
            printf("\ncrash\n");
    }
    return 0;
}

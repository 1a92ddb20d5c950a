/* usage: scanner ROUNDS
 * Random actions on random text that mostly comes in tiny pieces. yylocation must always be what a plain
 * count from the start of the text gives. */
%option locations noyywrap never-interactive

%{
#include <stdint.h>

#ifndef TAB_SIZE
#define TAB_SIZE 1
#endif
#ifdef REENTRANT
#define SELF yyscanner
#define AND_SELF , yyscanner
#define OWN(field) yyg->field
#elif defined CLASS
#define SELF
#define AND_SELF , this
#define TAKE yyinput
#else
#define SELF
#define AND_SELF
#endif
#ifndef TAKE
#define TAKE input
#endif
#ifndef OWN
#define OWN(field) field
#endif

#define CHECK(condition) \
    ((condition) ? (void) 0 : (fprintf(stderr, "line %d, round %d: %s\n", __LINE__, round_number, #condition), abort()))

typedef struct {
    int offset, line, column;
} Place;

static char text[4096];
static int round_number, length, sent;
static int start, end, cursor; /* of yytext, and of the next match */
static int kept, inserted;     /* by yymore, and by unput */
static int is_roomy;           /* so that shortcuts and vectors get their turn */
static int has_long_run;       /* of more newlines and tabs than the scanner remembers */
static int first_byte;         /* after any byte-order mark */
static int padded_length;      /* with the NULs of input() that have been put back at the end */
static int placed_from;        /* Text before this has been put back before a token's start. */
static Place origin;

static int random_below(int limit)
{
    static uint64_t state = 1;
    state = state * UINT64_C(6364136223846793005) + 1;
    return (int) ((state >> 33) % (uint64_t) limit);
}

static void make_text(void)
{
    static const char *const pieces[] = {
        "a", "b", "ab", "c", " ", "\n", "\t", "\"", "-", "\xC3\xA9", "\xE2\x82\xAC", "\xEF", "\xEF\xBB",
        "\xEF\xBB\xBF", "aaaaaaaaaaaaaaaaaaaa",
    };
    memset(text, 0, sizeof text);
    strcpy(text, random_below(3) ? "" : "\xEF\xBB\xBF");
    for (int count = random_below(8) ? random_below(is_roomy ? 99 : 28) : random_below(2); count > 0; count--)
        strcat(text, pieces[random_below((int) (sizeof pieces / sizeof *pieces))]);
    length = (int) strlen(text);
    has_long_run = random_below(30) == 0;
    for (int count = has_long_run ? 1000 : 0; count > 0; count--)
        text[length++] = "dd\t\n\n"[random_below(5)];
    padded_length = length;
    sent = kept = inserted = cursor = 0;
#ifdef SKIP_BOM
    cursor = strncmp(text, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
#endif
    origin.offset = first_byte = placed_from = cursor;
    origin.line = origin.column = 1;
}

static int next_chunk(char *to, int room)
{
    int count = is_roomy ? length : 1 + random_below(random_below(4) ? 3 : 60);
    count = count < room ? count : room;
    count = count < length - sent ? count : length - sent;
    memcpy(to, text + sent, (size_t) count);
    sent += count;
    return count;
}

#define YY_INPUT(to, result, room) ((result) = next_chunk(to, room))
#undef YY_BUF_SIZE
#define YY_BUF_SIZE (is_roomy ? 4096 : 2)

/* What is put back before a token's start, or after the end of the input, has no width. */
static int placed(int offset)
{
    offset = offset < placed_from ? placed_from : offset;
    return offset < length ? offset : length;
}

static Place place_of(int offset)
{
    Place place = origin;
    for (offset = placed(offset); place.offset < offset; place.offset++) {
        const char byte = text[place.offset];
#ifdef UNICODE
        if ((byte & 0xC0) == 0x80)
            continue;
#endif
        do
            place.column++;
        while (byte == '\t' && (place.column - 1) % TAB_SIZE != 0);
        if (byte == '\n') {
            place.line++;
            place.column = 1;
        }
    }
    return place;
}

static struct {
    int first_line, first_column, last_line, last_column;
} for_bison;
#define YY_BISON_LOCATION for_bison

static void check_location(yy_location_t found)
{
    const Place first = place_of(start), last = place_of(end);
    CHECK(found.first_offset == (yy_offset_t) first.offset && found.last_offset == (yy_offset_t) last.offset);
    CHECK(found.first_line == first.line && found.first_column == first.column);
    CHECK(found.last_line == last.line && found.last_column == last.column);
    CHECK(for_bison.first_line == first.line && for_bison.first_column == first.column);
    CHECK(for_bison.last_line == last.line && for_bison.last_column == last.column);
}

/* Follows the scanner over what it skips, to where yytext starts. */
static void find_start(void)
{
    if (text[cursor] == ' ') {
        cursor += (int) strspn(text + cursor, " \t\n");
        kept = 0;
    }
    start = cursor - kept;
}
%}

%%
" "[ \t\n]*     ;
@[@\n\t]*@      {
                    /* Text that was never there may stand anywhere about the last token. */
                    CHECK(yyleng == inserted);
                    CHECK(yylocation.first_offset >= (yy_offset_t) placed(start));
                    CHECK(yylocation.last_offset == (yy_offset_t) placed(cursor));
                    CHECK(yylocation.first_line >= 1 && yylocation.first_column >= 1);
                    inserted = 0;
                }
[ab]+           |
\"[^"]*\"       |
^c[\t\n]*       |
b+/[b\n]+c      |
-\t*/\n         |
[^- "@abc]+     |
(?-u:.)|\n      {
                    int taken = 0, failed = 0, prefix, step;

                    CHECK(!inserted);
                    find_start();
                    prefix = kept;
                    kept = 0;
                    cursor = end = start + yyleng;
                    CHECK(end <= padded_length && memcmp(yytext, text + start, (size_t) yyleng) == 0);
                    check_location(yylocation);
#ifdef WITH_REJECT
                    if (yyleng - prefix > 1 && random_below(4) == 0) {
                        cursor = start + (kept = prefix);
                        REJECT;
                    }
#endif
                    for (step = random_below(8); step > 0 && step < 6; step = random_below(8)) {
                        int count = 1 + random_below(6);
                        if (step == 1 && cursor == end) {
                            cursor = end = start + (random_below(2) ? random_below(yyleng + 1) : yyleng - (yyleng > prefix));
                            yyless(end - start);
                            failed = 0;
                        }
#ifndef PUSH
                        for (; step == 2 && count > 0 && cursor < padded_length && cursor >= end; count--, taken++)
                            CHECK(TAKE(SELF) == (unsigned char) text[cursor++]);
                        for (; step == 2 && count > 0 && cursor == padded_length; count--, taken++, failed++)
                            CHECK(TAKE(SELF) == 0);
#endif
                        if (step == 3 || step == 4) { /* Some programs put back what was not there. */
                            for (; failed > 0 && padded_length < length + 9 && random_below(4); failed--, padded_length++)
                                unput(0);
                            if (failed && (cursor == 0 || !text[cursor - 1]))
                                continue;
                        }
                        for (; step == 3 && count > 0 && cursor > end; count--, failed = 0)
                            unput(text[--cursor]);
                        check_location(yylocation);
                        if (step == 4) { /* this spoils yytext */
                            const int least = random_below(4) ? start : first_byte;
                            for (; count > 0 && cursor > least; count--)
                                unput(text[--cursor]);
                            if (cursor < start && placed_from < start)
                                placed_from = start;
                            break;
                        }
                        if (step == 5 && cursor == end && !taken) {
                            yymore();
                            kept = yyleng;
                            break;
                        }
                    }
                    check_location(yylocation);
                    if (step == 6 && random_below(3) == 0) {
                        for (inserted = 1, unput('@'); random_below(2); inserted++)
                            unput("@\n\t"[random_below(3)]);
                        unput('@');
                        inserted++;
                    } else if (step == 7 && random_below(4) == 0) {
                        origin.offset = placed(cursor);
                        origin.line = 1 + random_below(99);
                        origin.column = 1 + random_below(9);
                        yyset_position(origin.line, origin.column AND_SELF);
                    } else if (step == 0 && cursor == end && !taken && random_below(2)) {
                        /* yyless can reach beyond the token either way, as far as the buffer has the text. */
                        const int before = (int) (OWN(yy_c_buf_p) - YY_CURRENT_BUFFER->yy_ch_buf) - yyleng;
                        const int count = 1 + random_below(4);
                        if (random_below(2) && before + yyleng + count <= OWN(yy_n_chars)) {
                            cursor = end += count;
                            yyless(end - start);
                        } else if (!prefix && !has_long_run && count <= before && start - count >= placed_from &&
                                   start - count >= origin.offset &&
                                   memcmp(OWN(yy_c_buf_p) - yyleng - count, text + start - count, (size_t) count) == 0) {
                            end = start;
                            cursor = start - count;
                            yyless(-count);
                        }
                        check_location(yylocation);
                    } else if (random_below(2)) {
                        return 1;
                    }
                }
<<EOF>>         {
                    find_start();
                    end = cursor;
                    CHECK(end == padded_length);
                    if (!kept)
                        check_location(yylocation);
                    return 0;
                }
%%

int main(int argc, char **argv)
{
    const long rounds = argc > 1 ? strtol(argv[1], NULL, 10) : 0;
    for (round_number = 0; round_number < rounds;) {
        is_roomy = random_below(3) == 0;
#ifdef CLASS
        yyFlexLexer lexer;
#define NEXT_TOKEN() lexer.yylex()
#define LOCATION() yyget_location(&lexer)
#define RESTART() lexer.yyrestart(std::cin)
#else
#ifdef REENTRANT
        yyscan_t yyscanner;
        CHECK(yylex_init(&yyscanner) == 0);
#endif
#define NEXT_TOKEN() yylex(SELF)
#define LOCATION() yyget_location(SELF)
#define RESTART() yyrestart(NULL AND_SELF)
#endif
        CHECK(LOCATION().first_line == 1 && LOCATION().last_column == 1);
        do {
            make_text();
            for (int token; (token = NEXT_TOKEN()) != 0;) {
#ifdef PUSH
                char chunk[64];
                const int count = token == YY_NEED_INPUT ? next_chunk(chunk, (int) sizeof chunk) : -1;
                if (count >= 0)
                    CHECK((count ? yyfeed(chunk, (size_t) count, yyscanner) : yyfeed_end(yyscanner)) == 0);
#endif
                if (token > 0)
                    check_location(LOCATION());
            }
            RESTART();
        } while (++round_number % 4 && !kept);
#ifndef CLASS
        yylex_destroy(SELF);
#endif
    }
    return rounds > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

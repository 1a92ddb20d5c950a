/* A fuzz target: actions do what the fuzzer's bytes say, to the scanner and to a model alike, and
 * every token must agree. variants.sh generates it in several ways. */
%option noyywrap yylineno never-interactive
%x X

%{
#include "model.h"

#include <stdint.h>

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

enum { MAX_SCRIPT = 200, MAX_SOURCE = 400, GO_ON = 0, RETURN_TOKEN, DO_REJECT };

/* Its address poses as the FILE that a buffer reads. */
typedef struct {
    char bytes[MAX_SOURCE];
    int length, position;
    char *lent; /* to yy_scan_buffer */
} Source;

static Model model;
static Source sources[MODEL_MAX_DEPTH];
static const uint8_t *script, *script_end, *material, *material_end;
static unsigned chunk_seed;
static int expected, was_rejected, text_is_spoilt;

#define CHECK(condition) \
    ((condition) ? (void) 0 : (fprintf(stderr, "line %d: %s\n", __LINE__, #condition), abort()))

static int read_chunk(Source *source, char *to, int room)
{
    int count = 1 + (int) ((chunk_seed = chunk_seed * 1103515245 + 12345) >> 16) % 40;
    count = count < room ? count : room;
    count = count < source->length - source->position ? count : source->length - source->position;
    memcpy(to, source->bytes + source->position, (size_t) count);
    source->position += count;
    return count;
}

#define YY_INPUT(to, result, room) ((result) = read_chunk((Source *) (void *) yyin, to, room))
#undef YY_BUF_SIZE
#define YY_BUF_SIZE 3

#ifdef WITH_REJECT
#define ACT(rule) \
    switch (act(rule AND_SELF)) { case RETURN_TOKEN: return rule; case DO_REJECT: REJECT; }
#else
#define ACT(rule) if (act(rule AND_SELF) == RETURN_TOKEN) return rule;
#endif
#define ECHO ACT(MODEL_DEFAULT_RULE)

#ifdef REENTRANT
static int act(int rule, yyscan_t yyscanner);
#else
static int act(int rule);
#endif
static int leave_input(SCANNER);
%}

%%
%include "rules.l"
<<EOF>>         if (!leave_input(SELF)) return 0;
%%

static const char alphabet[] = {'a', 'b', 'c', '-', '"', ' ', '\n', '\0'};

static unsigned choose(unsigned limit)
{
    return script < script_end ? *script++ % limit : 0;
}

/* A byte of material makes one letter, or now and then a run. */
static void fill_source(Source *source, int material_length)
{
    source->length = source->position = 0;
    source->lent = NULL;
    for (; material_length > 0 && material < material_end; material_length--, material++) {
        const int is_pairs = *material >= 248;
        int count = *material < 216 ? 1 : *material < 232 ? 3 : 40;
        while (count-- && source->length < MAX_SOURCE)
            source->bytes[source->length++] = alphabet[is_pairs ? !(count % 2) : *material % 8];
    }
}

static void enter_input(SCANNER)
{
    GUTS;
    Source *source = &sources[model.depth + 1];
    unsigned kind = choose(3);

    fill_source(source, model.depth < 0 ? 60 : (int) choose(12));
    model_push(&model, source->bytes, source->length);
#ifdef PUSH
    if (model.depth == 0)
        return;
#endif
    if (kind == 0) {
        yypush_buffer_state(yy_create_buffer((FILE *) (void *) source, 1 + (int) choose(50) AND_SELF) AND_SELF);
        return;
    }
    yypush_buffer_state(YY_CURRENT_BUFFER AND_SELF);
    if (kind == 1) {
        yy_scan_bytes(source->bytes, source->length AND_SELF);
        return;
    }
    source->lent = (char *) calloc(1, (size_t) source->length + 2);
    memcpy(source->lent, source->bytes, (size_t) source->length);
    yy_scan_buffer(source->lent, (size_t) source->length + 2 AND_SELF);
}

/* Whatever was put back, the text after it keeps its place. */
static void check_location(int is_new AND_SCANNER)
{
#ifdef LOCATIONS
    GUTS;
    const int end = model.inputs[model.depth].position;
    int line, column, offset;

    if ((is_new || model.is_original) && model_place(&model, end, &line, &column, &offset)) {
        CHECK(yylocation.last_line == line && yylocation.last_column == column);
        CHECK(yylocation.last_offset == (yy_offset_t) offset);
    }
    if (model.is_original && model_place(&model, end - model.length, &line, &column, &offset)) {
        CHECK(yylocation.first_line == line && yylocation.first_column == column);
        CHECK(yylocation.first_offset == (yy_offset_t) offset);
    }
    CHECK(yylocation.first_line > 0 && yylocation.first_column > 0);
    CHECK(yylocation.last_line > 0 && yylocation.last_column > 0);
#endif
}

static int leave_input(SCANNER)
{
    CHECK((was_rejected ? expected : model_next(&model)) == MODEL_END);
    was_rejected = model.is_original = 0;
    check_location(1 AND_SELF);
    if (model.depth == 0)
        return 0;
    yypop_buffer_state(SELF);
    free(sources[model.depth--].lent);
    return 1;
}

static void check_text(SCANNER)
{
    GUTS;
    CHECK(yylineno == *model_line(&model));
    if (text_is_spoilt)
        return;
    CHECK(yyleng == model.length);
    CHECK(memcmp(yytext, model.text, (size_t) yyleng) == 0);
    CHECK(yytext[yyleng] == '\0');
}

#ifdef REENTRANT
static int act(int rule, yyscan_t yyscanner)
#else
static int act(int rule)
#endif
{
    GUTS;
    int taken = 0, count;

    CHECK(rule == (was_rejected ? expected : model_next(&model)));
    was_rejected = text_is_spoilt = 0;
    for (int step = 0;; step++) {
        check_text(SELF);
        check_location(step == 0 AND_SELF);
        switch (choose(16)) {
        case 1:
            if (text_is_spoilt)
                break;
            count = (int) choose((unsigned) yyleng + 1);
            yyless(count);
            model_less(&model, count);
            taken = 0;
            break;
        case 2:
            for (count = 1 + (int) choose(6); count > 0; count--) {
                const char byte = alphabet[choose(8)];
                unput(byte);
                model_unput(&model, byte);
                text_is_spoilt |= --taken < 0;
            }
            break;
#ifndef PUSH
        case 3:
            for (count = 1 + (int) choose(6); count > 0; count--) {
                const int at_end = model.inputs[model.depth].position == MODEL_MAX_TEXT;
                CHECK(input(SELF) == model_input(&model));
                taken += !at_end;
                /* The end of a file starts a new line. */
                if (at_end)
                    model.inputs[model.depth].at_line_start = YY_AT_BOL();
            }
            break;
#endif
        case 4:
            if (text_is_spoilt || taken || yyleng > MAX_SOURCE)
                break;
            yymore();
            model.more = true;
            return (int) choose(2);
        case 5:
            BEGIN(model.condition = (int) choose(2));
            break;
        case 6:
            yy_set_bol(model.inputs[model.depth].at_line_start = choose(2));
            break;
        case 7:
            if (model.depth + 1 < MODEL_MAX_DEPTH)
                enter_input(SELF);
            return (int) choose(2);
        case 8:
            if (!text_is_spoilt) /* the scanner must not depend on a token that it has passed */
                memset(yytext, '"', (size_t) yyleng);
            return GO_ON;
#ifdef WITH_REJECT
        case 9:
        case 10:
            if (step > 0 || rule == MODEL_DEFAULT_RULE)
                break;
            expected = model_reject(&model);
            was_rejected = 1;
            return DO_REJECT;
#endif
        case 11:
        case 12:
            return RETURN_TOKEN;
        default:
            return GO_ON;
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
#ifdef REENTRANT
    yyscan_t yyscanner;
    CHECK(yylex_init(&yyscanner) == 0);
#endif
    script = data;
    material = script_end = data + (size / 2 < MAX_SCRIPT ? size / 2 : MAX_SCRIPT);
    material_end = data + size;
    chunk_seed = (unsigned) size;
    was_rejected = 0;
    model.depth = -1;
    model.condition = model.more = 0;
#ifdef YYLMAX
    model.is_array = true;
#endif
#ifndef REENTRANT
    model.one_line_count = true;
#endif

    enter_input(SELF);
    for (int token; (token = yylex(SELF)) != 0;) {
#ifdef PUSH
        char chunk[64];
        if (token != YY_NEED_INPUT && chunk_seed % 4)
            continue;
        const int count = read_chunk(&sources[0], chunk, chunk_seed % 3 ? 1 : (int) sizeof chunk);
        if (count)
            CHECK(yyfeed(chunk, (size_t) count, yyscanner) == 0);
        else if (token == YY_NEED_INPUT)
            CHECK(yyfeed_end(yyscanner) == 0);
        memset(chunk, 'x', sizeof chunk);
#endif
    }
    CHECK(model.depth == 0 && model.inputs[0].position == MODEL_MAX_TEXT);
    yylex_destroy(SELF);
    free(sources[0].lent);
    return 0;
}

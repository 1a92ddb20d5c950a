/* A fuzz target like scanner.l, for slice scanners. The fuzzer's bytes also save the scanner, go back
 * to it, and resume in other memory. Each text has a block of its own, so a sanitizer sees its ends. */
%option slice
%x X

%{
#include "model.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_SCRIPT = 200, MAX_TEXT = 400 };

static Model model;
static const uint8_t *script, *script_end;
static char *blocks[MAX_SCRIPT + 1];
static int block_count;

#define CHECK(condition) \
    ((condition) ? (void) 0 : (fprintf(stderr, "line %d: %s\n", __LINE__, #condition), abort()))
#define ACT(rule) if (act(rule, yyscanner)) return rule;

static bool act(int rule, yyslice_t *yyscanner);
%}

%%
%include "rules.l"
%%

static unsigned choose(unsigned limit)
{
    return script < script_end ? *script++ % limit : 0;
}

/* A byte of material makes one letter, or now and then a run. */
static void give_text_to_model(const uint8_t *material, const uint8_t *end)
{
    static const char alphabet[] = {'a', 'b', 'c', '-', '"', ' ', '\n', '\0'};
    char text[MAX_TEXT];
    int length = 0;

    for (; material < end; material++) {
        int count = *material < 216 ? 1 : *material < 232 ? 3 : 40;
        while (count-- && length < MAX_TEXT)
            text[length++] = alphabet[*material >= 248 ? !(count % 2) : *material % 8];
    }
    model.depth = -1;
    model.condition = model.more = 0;
    model_push(&model, text, length);
}

static void resume_in_new_block(yyslice_t *yyscanner)
{
    const int position = model.inputs[0].position;
    const size_t length = (size_t) (MODEL_MAX_TEXT - position);
    char *const block = blocks[block_count++] = length ? (char *) malloc(length) : NULL;

    if (length)
        memcpy(block, model.inputs[0].bytes + position, length);
    yyslice_resume(yyscanner, block, length);
    model.more = false;
}

static void check_token(const yyslice_t *yyscanner)
{
    CHECK(yylexeme.length == model.length);
    CHECK(memcmp(yylexeme.text, model.text, (size_t) model.length) == 0);
    CHECK(YY_START == model.condition);
#ifdef LOCATIONS
    const int end = model.inputs[0].position;
    int line, column, offset;

    model_place(&model, end - model.length, &line, &column, &offset);
    CHECK(yylocation.first_line == line && yylocation.first_column == column);
    CHECK(yylocation.first_offset == (yy_offset_t) offset);
    model_place(&model, end, &line, &column, &offset);
    CHECK(yylocation.last_line == line && yylocation.last_column == column);
    CHECK(yylocation.last_offset == (yy_offset_t) offset);
#endif
}

static void take_bytes(int count, yyslice_t *yyscanner)
{
    while (count-- > 0) {
        const bool is_at_end = model.inputs[0].position == MODEL_MAX_TEXT;
        const int byte = input(yyscanner);

        CHECK(byte == model_input(&model));
        if (!is_at_end) /* yyless gives this back too */
            model.text[model.length++] = (char) byte;
    }
}

/* Returns whether the action is to return. */
static bool act(int rule, yyslice_t *yyscanner)
{
    CHECK(rule == model_next(&model));
    for (;;) {
        check_token(yyscanner);
        switch (choose(12)) {
        case 1:
            take_bytes(1 + (int) choose(6), yyscanner);
            if (choose(2))
                return choose(2);
            /* fall through */
        case 2:
            model_less(&model, (int) choose((unsigned) model.length + 1));
            yyless(model.length);
            break;
        case 3:
            yymore();
            model.more = true;
            return choose(2);
        case 4:
            BEGIN(model.condition = (int) choose(2));
            break;
        case 5:
            yy_set_bol(model.inputs[0].at_line_start = choose(2));
            break;
        case 6:
            resume_in_new_block(yyscanner);
            return choose(2);
        default:
            return choose(4) != 1;
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static Model saved_model;
    yyslice_t scanner, saved;

    script = data;
    script_end = data + (size / 2 < MAX_SCRIPT ? size / 2 : MAX_SCRIPT);
    give_text_to_model(script_end, data + size);
    yyslice_init(&scanner, NULL, 0);
    resume_in_new_block(&scanner);
    saved = scanner;
    saved_model = model;

    for (int kind; (kind = yylex(&scanner)) != 0;) {
        CHECK(kind == scanner.lexeme.kind);
        CHECK(yyget_error(&scanner) == (kind == YY_SCAN_ERROR ? YY_ERROR_NO_MATCH : YY_ERROR_NONE));
        if (kind == YY_SCAN_ERROR)
            act(MODEL_DEFAULT_RULE, &scanner);
        switch (choose(16)) {
        case 1:
            saved = scanner;
            saved_model = model;
            break;
        case 2:
            scanner = saved;
            model = saved_model;
            break;
        }
    }
    CHECK(model_next(&model) == MODEL_END);
    while (block_count > 0)
        free(blocks[--block_count]);
    return 0;
}

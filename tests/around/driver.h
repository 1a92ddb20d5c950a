/* The third section of a spec from write_rules. It checks every token against the backtracker: on
 * all short inputs, and on longer ones between whose tokens a script gives text back and takes
 * more. With FUZZER the scripts come from libFuzzer. */
#include "backtracker.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SCRIPT_LENGTH = 100, MOST_INSERTED = 20 };

static RandomRule sets[SET_COUNT][RULE_COUNT];
static const uint8_t *script, *script_end;

/* What the scanner should see: the input with any text that was put back, and places in it. */
static struct {
    char text[MAX_INPUT + MOST_INSERTED];
    int set, length, token, cursor, inserted;
    bool wants_more;
} model;

static char source[MAX_INPUT];
static int source_length, source_at;

#define CHECK(condition) ((condition) ? (void) 0 : fail(#condition))

static void fail(const char *condition)
{
    fprintf(stderr, "not %s, in S%d at %d of \"%.*s\"\n", condition, model.set, model.cursor,
            model.length, model.text);
    for (int rule = 0; rule < RULE_COUNT; rule++)
        fprintf(stderr, "%s\n", sets[model.set][rule].text);
    abort();
}

/* 0 once the script has run out. */
static int choose(int limit)
{
    return script < script_end ? *script++ % limit : 0;
}

static int read_source(char *to, int room)
{
    int count = choose(4) ? MAX_INPUT : 1 + choose(3);
    count = count < room ? count : room;
    count = count < source_length - source_at ? count : source_length - source_at;
    memcpy(to, source + source_at, (size_t) count);
    source_at += count;
    return count;
}

#ifdef SLICE
#include "slice.h"
#else
#include "flex.h"
#endif

static void check_token(int kind, const Expected *expected)
{
    const int kept = model.cursor - model.token;
    CHECK(kind == expected->rule + 1);
    CHECK(TOKEN_LENGTH == kept + expected->length);
    CHECK(memcmp(TOKEN_TEXT, model.text + model.token, (size_t) TOKEN_LENGTH) == 0);
    for (int id = 0; id < CAPTURE_COUNT; id++) {
        CHECK(!noted[id].text == (expected->captures[id][0] < 0));
        CHECK(!noted[id].text || noted[id].text == TOKEN_TEXT + kept + expected->captures[id][0]);
        CHECK(!noted[id].text || noted[id].length == expected->captures[id][1]);
    }
}

/* Returns false at the end of the input. */
static bool check_next_token(void)
{
    memset(noted, 0, sizeof noted);
    const int kind = next_token();
    for (; model.cursor < model.length; model.wants_more = false) {
        const Expected expected =
            expected_token(sets[model.set], RULE_COUNT, model.text, model.length, model.cursor);
        model.token = model.wants_more ? model.token : model.cursor;
        if (!is_skipped(model.set, expected.rule)) {
            check_token(kind, &expected);
            model.cursor += expected.length;
            model.wants_more = false;
            return true;
        }
        model.cursor += expected.length;
    }
    CHECK(kind == 0);
    return false;
}

static void check_input(int set)
{
    memset(&model, 0, sizeof model);
    memcpy(model.text, source, (size_t) source_length);
    model.length = source_length;
    model.set = set;
    source_at = 0;
    begin_input();
    while (check_next_token())
        act();
    end_input();
}

/* Long runs reach the vectors, and the memo of failed look-ahead. */
static void make_source(void)
{
    source_length = 0;
    for (int pieces = 1 + choose(12); pieces > 0; pieces--) {
        char letter[MAX_INPUT];
        const int length =
            nth_input((uint32_t) choose((int) count_inputs(1, IS_UNICODE)), IS_UNICODE, letter);
        for (int run = choose(12) == 1 ? 40 : 1; run > 0 && source_length + length <= MAX_INPUT / 2;
             run--) {
            memcpy(source + source_length, letter, (size_t) length);
            source_length += length;
        }
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (!*sets[0][0].text)
        make_sets(sets, SEED, IS_UNICODE);
    script = data;
    script_end = data + size;
    make_source();
    check_input(choose(SET_COUNT));
    return 0;
}

#ifndef FUZZER
/* The arguments are the most letters in a short input, and the number of scripts. */
int main(int argc, char **argv)
{
    CHECK(argc == 3);
    const int letters = (int) strtol(argv[1], NULL, 10) - IS_UNICODE;
    const long scripts = strtol(argv[2], NULL, 10);
    make_sets(sets, SEED, IS_UNICODE);
    for (int set = 0; set < SET_COUNT; set++) {
        for (uint32_t i = 0; i < count_inputs(letters, IS_UNICODE); i++) {
            source_length = nth_input(i, IS_UNICODE, source);
            check_input(set);
        }
    }
    uint8_t bytes[SCRIPT_LENGTH];
    uint32_t state = SEED;
    for (long round = 0; round < scripts; round++) {
        for (size_t i = 0; i < sizeof bytes; i++)
            bytes[i] = (uint8_t) ((state = state * 1664525U + 1013904223U) >> 24);
        LLVMFuzzerTestOneInput(bytes, sizeof bytes);
    }
    return 0;
}
#endif

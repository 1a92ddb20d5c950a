#include "unit.h"

#include "base/diagnostics.h"
#include "base/escape.h"
#include "base/suggest.h"
#include "base/utf8.h"

#include <string.h>

#define BYTES(literal) ((Str){literal, sizeof(literal) - 1})

static void ask_for_too_much(Arena *arena, void *reached_end)
{
    arena_alloc(arena_new(arena), SIZE_MAX / 4, 8);
    *(bool *) reached_end = true;
}

static void arena_leaves_when_memory_runs_out(void)
{
    bool reached_end = false;
    CU_ASSERT_FALSE(arena_try(test_arena, ask_for_too_much, &reached_end));
    CU_ASSERT_FALSE(reached_end);
    CU_ASSERT_EQUAL(*NEW(test_arena, int), 0);
}

static void arrays_keep_their_items_as_they_grow(void)
{
    U32Array first = {0};
    U32Array second = {0};
    for (uint32_t i = 0; i < 50000; i++) {
        PUSH(test_arena, first, i);
        PUSH(test_arena, second, ~i);
    }
    bool intact = true;
    for (uint32_t i = 0; i < 50000; i++)
        intact = intact && first.items[i] == i && second.items[i] == ~i;
    CU_ASSERT(intact);
}

static void ordering_by_key_is_stable(void)
{
    const uint32_t keys[] = {2, 0, 2, 1, 0};
    const uint32_t expected[] = {1, 4, 3, 0, 2};
    CU_ASSERT_EQUAL(memcmp(order_by_key(test_arena, keys, 5, 3), expected, sizeof expected), 0);
}

static void interner_numbers_in_order_of_arrival(void)
{
    Interner names = {.arena = test_arena};
    for (uint32_t i = 0; i < 2000; i++)
        CU_ASSERT_EQUAL(intern(&names, str_of(format(test_arena, "name %u", i % 1000))), i % 1000);
    CU_ASSERT_EQUAL(intern_find(&names, str_of("name 7")), 7);
    CU_ASSERT_EQUAL(intern_find(&names, str_of("name 1000")), NOT_INTERNED);
}

static const char *decoded(Str bytes)
{
    const char *problem = NULL;
    const Source *source = source_decode(test_arena, "file", bytes, &problem);
    return source ? source->text.bytes : problem;
}

static void sources_decode_as_people_save_them(void)
{
    CU_ASSERT_STRING_EQUAL(decoded(BYTES("\xEF\xBB\xBFx\r\ny")), "x\ny\n");
    CU_ASSERT_STRING_EQUAL(decoded(BYTES("x\ry\r")), "x\ny\n");
    CU_ASSERT_STRING_EQUAL(decoded(BYTES("x\ry\n")), "x\ry\n");
    CU_ASSERT_STRING_EQUAL(decoded(BYTES("caf\xE9\n")), "caf\xE9\n");
    CU_ASSERT_STRING_EQUAL(decoded(BYTES("\xFF\xFEx\0\x3D\xD8\x00\xDE")), "x\xF0\x9F\x98\x80\n");
    CU_ASSERT_STRING_EQUAL(decoded(BYTES("\0x\0y\0\n")), "xy\n");
    CU_ASSERT_PTR_NOT_NULL(strstr(decoded(BYTES("\xFF\xFEx\0\x3D\xD8")), "cut off"));
    CU_ASSERT_PTR_NOT_NULL(strstr(decoded(BYTES("\x7F"
                                                "ELF\2\1\1\0\0\0\0\0\0\0\0\0")),
                                  "binary"));
}

static void ill_formed_utf8_does_not_decode(void)
{
    const char *const bad[] = {"\x80",         "\xC0\x80",         "\xE0\x9F\xBF",
                               "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE2\x82"};
    CodePoint code_point = 0;
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        CU_ASSERT_EQUAL(utf8_decode(str_of(bad[i]), &code_point), 0);
    CU_ASSERT_EQUAL(utf8_decode(str_of("\xE2\x82\xAC!"), &code_point), 3);
    CU_ASSERT_EQUAL(code_point, 0x20AC);
}

static const char *escaped(void (*escape)(Text *, Str), Str text)
{
    Text out = {.arena = test_arena};
    escape(&out, text);
    return out.bytes;
}

static void escapers_keep_text_as_text(void)
{
    const Str text = BYTES("\"\\\n\033\0\xC3\xA9\xFF?\?/");
    CU_ASSERT_STRING_EQUAL(escaped(escape_c_string, text),
                           "\\\"\\\\\\012\\033\\000\\303\\251\\377?\\?/");
    CU_ASSERT_STRING_EQUAL(escaped(escape_json, text),
                           "\\\"\\\\\\n\\u001b\\u0000\xC3\xA9\\u00ff?\?/");
    CU_ASSERT_STRING_EQUAL(escaped(escape_terminal, text), "\"\\\\n\\x1b\\x00\xC3\xA9\\xff?\?/");
}

static void the_caret_stands_under_its_characters(void)
{
    const Source *source =
        source_verbatim(test_arena, "a.l", str_of("one\n\t\xC3\xA9\033 word;\n"));
    Diagnostics diagnostics = {.arena = test_arena};
    Text out = {.arena = test_arena};
    report_error(&diagnostics, (Span){source, {strstr(source->text.bytes, "word"), 4}}, "no %d", 1);
    render_diagnostics(&out, &diagnostics, "minlex", false);
    CU_ASSERT_STRING_EQUAL(out.bytes, "a.l:2:5: error: no 1\n"
                                      "    2 |  \xC3\xA9\\x1b word;\n"
                                      "      |        ^~~~\n");
}

static void suggestions_are_close_or_absent(void)
{
    Interner names = {.arena = test_arena};
    intern(&names, str_of("DIGIT"));
    intern(&names, str_of("LETTER"));
    CU_ASSERT_STRING_EQUAL(suggest_among(test_arena, str_of("digti"), &names),
                           "; did you mean 'DIGIT'?");
    CU_ASSERT_STRING_EQUAL(suggest_among(test_arena, str_of("SPACE"), &names), "");
}

const UnitTest unit_tests[] = {
    UNIT_TEST(arena_leaves_when_memory_runs_out),  UNIT_TEST(arrays_keep_their_items_as_they_grow),
    UNIT_TEST(ordering_by_key_is_stable),          UNIT_TEST(interner_numbers_in_order_of_arrival),
    UNIT_TEST(sources_decode_as_people_save_them), UNIT_TEST(ill_formed_utf8_does_not_decode),
    UNIT_TEST(escapers_keep_text_as_text),         UNIT_TEST(the_caret_stands_under_its_characters),
    UNIT_TEST(suggestions_are_close_or_absent),    {0},
};

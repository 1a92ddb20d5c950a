/* Every code point, through the automata of \p and (?i:), against the data files read afresh. */
#include "specs.h"
#include "unit.h"

#include "base/intern.h"
#include "unicode/properties.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { CODE_POINT_COUNT = LAST_CODE_POINT + 1 };

typedef struct {
    CodePoint first, last;
    char fields[2][64];
} Line;

typedef ARRAY(Line) Lines;

static Lines read_lines(const char *name)
{
    Lines lines = {0};
    FILE *file = fopen(format(test_arena, "%s/%s", getenv("UNICODE_DATA"), name), "r");
    CU_ASSERT_PTR_NOT_NULL_FATAL(file);
    for (char text[1024]; fgets(text, sizeof text, file);) {
        Line line = {0};
        char *end = NULL;
        line.first = line.last = (CodePoint) strtoul(text, &end, 16);
        if (*end == '.')
            line.last = (CodePoint) strtoul(end + 2, &end, 16);
        if (end > text &&
            sscanf(end, " ; %63[^;#\n]; %63[^;# ]", line.fields[0], line.fields[1]) > 0) {
            line.fields[0][str_trim(str_of(line.fields[0])).length] = '\0';
            PUSH(test_arena, lines, line);
        }
    }
    fclose(file);
    return lines;
}

/* The number of the rule that matches the code point, or 0. */
static uint32_t rule_for(const Lexer *lexer, CodePoint code_point)
{
    unsigned char bytes[UTF8_MAX_LENGTH];
    const size_t length = utf8_encode(code_point, bytes);
    StateId state = lexer->exact.dfa.starts[0];
    for (size_t i = 0; i < length; i++)
        state = byte_dfa_step(&lexer->exact, state, bytes[i]);
    const Label label = state == NO_STATE ? NO_LABEL : lexer->exact.dfa.labels[state];
    return label && lexer_winner(lexer, label) != spec_default_rule(lexer->spec)
               ? lexer_winner(lexer, label) + 1
               : 0;
}

static void check_rules(const char *rules, const uint32_t *expected)
{
    const Lexer *lexer =
        &build_text(format(test_arena, "%%%%\n%s", rules), (Options){.unicode = true})->lexer;
    uint32_t wrong = 0;
    for (CodePoint c = 0; c < CODE_POINT_COUNT; c++)
        wrong +=
            rule_for(lexer, c) != (c >= FIRST_SURROGATE && c <= LAST_SURROGATE ? 0 : expected[c]);
    CU_ASSERT_EQUAL(wrong, 0);
}

/* For a property with one value at each code point: a rule for each value. */
static void check_partition(const char *file, const char *otherwise)
{
    const Lines lines = read_lines(file);
    Interner values = {.arena = test_arena};
    uint32_t *expected =
        u32_filled(test_arena, CODE_POINT_COUNT, intern(&values, str_of(otherwise)) + 1);
    Text rules = {.arena = test_arena};
    for (const Line *line = lines.items; line < END(lines); line++) {
        const uint32_t rule = intern(&values, str_of(line->fields[0])) + 1;
        for (CodePoint c = line->first; c <= line->last; c++)
            expected[c] = rule;
    }
    for (size_t i = 0; i < values.keys.count; i++)
        text_printf(&rules, "\\p{%s} f();\n", values.keys.items[i].bytes);
    check_rules(rules.bytes, expected);
}

static void general_categories(void)
{
    check_partition("extracted/DerivedGeneralCategory.txt", "Cn");
}

static void scripts(void)
{
    check_partition("Scripts.txt", "Unknown");
}

static void check_binary(const char *file, const char *name)
{
    const Lines lines = read_lines(file);
    uint32_t *expected = u32_filled(test_arena, CODE_POINT_COUNT, 2);
    for (const Line *line = lines.items; line < END(lines); line++)
        for (CodePoint c = line->first; c <= line->last && strcmp(line->fields[0], name) == 0; c++)
            expected[c] = 1;
    check_rules(format(test_arena, "[^\\P{%s}] f();\n(?s:.) f();\n", name), expected);
}

static void binary_properties(void)
{
    check_binary("DerivedCoreProperties.txt", "XID_Start");
    check_binary("DerivedCoreProperties.txt", "XID_Continue");
    check_binary("DerivedCoreProperties.txt", "Alphabetic");
    check_binary("PropList.txt", "White_Space");
    check_binary("emoji/emoji-data.txt", "Emoji");
}

static void simple_case_folding(void)
{
    const Lines lines = read_lines("CaseFolding.txt");
    uint32_t *expected = NEW_ARRAY(test_arena, uint32_t, CODE_POINT_COUNT);
    uint32_t count = 0;
    Text rules = {.arena = test_arena};
    for (const Line *line = lines.items; line < END(lines); line++) {
        const CodePoint folded = (CodePoint) strtoul(line->fields[1], NULL, 16);
        if (!strchr("CS", line->fields[0][0]))
            continue;
        if (!expected[folded]) {
            expected[folded] = ++count;
            text_printf(&rules, "(?i:\\u{%X}) f();\n", (unsigned) line->first);
        }
        expected[line->first] = expected[folded];
    }
    check_rules(rules.bytes, expected);
}

static bool has(const char *query, CodePoint code_point)
{
    const Property property = unicode_property(test_arena, str_of(query));
    CU_ASSERT(property.found);
    return char_set_has(&property.members, code_point) != property.negated;
}

static void names_match_loosely(void)
{
    const char *const with_alpha[] = {
        "L",    "letter",    "gc=Ll",   "General Category: lowercase-letter",
        "L&",   "isGreek",   "sc=Grek", "scx=Greek",
        "XIDS", "Lower=Yes", "Upper=F", "sc!=Latin",
        "^N",   "Any",       "Assigned"};
    for (size_t i = 0; i < COUNT_OF(with_alpha); i++)
        CU_ASSERT(has(with_alpha[i], 0x3B1));
    CU_ASSERT_FALSE(has("ASCII", 0x3B1));
    /* The prolonged sound mark is Common, and used in Hiragana. */
    CU_ASSERT(has("scx=Hira", 0x30FC) && has("Common", 0x30FC) && !has("scx=Common", 0x30FC));
    CU_ASSERT_FALSE(unicode_property(test_arena, str_of("gc=Greek")).found);
}

/* If the automaton accepts as many strings as there are code points, it accepts nothing else. */
static uint32_t count_strings(const ByteDfa *automaton, StateId state, Label label, int bytes_left)
{
    uint32_t count = automaton->dfa.labels[state] == label;
    for (unsigned byte = 0; bytes_left && byte < BYTE_COUNT; byte++) {
        const StateId next = byte_dfa_step(automaton, state, (unsigned char) byte);
        count += next == NO_STATE ? 0 : count_strings(automaton, next, label, bytes_left - 1);
    }
    return count;
}

static void nothing_ill_formed_matches(void)
{
    const Lexer *lexer = &build_text("%option unicode\n%%\n(?s:.) f();\n", (Options){0})->lexer;
    const Dfa *dfa = &lexer->exact.dfa;
    const uint32_t count =
        count_strings(&lexer->exact, dfa->starts[0], lexer->dispatch.case_of[0], UTF8_MAX_LENGTH);
    CU_ASSERT_EQUAL(count, CODE_POINT_COUNT - (LAST_SURROGATE + 1 - FIRST_SURROGATE));
}

const UnitTest unit_tests[] = {
    UNIT_TEST(general_categories),
    UNIT_TEST(scripts),
    UNIT_TEST(binary_properties),
    UNIT_TEST(simple_case_folding),
    UNIT_TEST(names_match_loosely),
    UNIT_TEST(nothing_ill_formed_matches),
    {0},
};

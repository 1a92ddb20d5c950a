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
static void check_partition(const char *prefix, const char *file, const char *otherwise)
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
        text_printf(&rules, "\\p{%s%s} f();\n", prefix, values.keys.items[i].bytes);
    check_rules(rules.bytes, expected);
}

static void general_categories(void)
{
    check_partition("", "extracted/DerivedGeneralCategory.txt", "Cn");
}

static void scripts(void)
{
    check_partition("", "Scripts.txt", "Unknown");
}

static void enumerated_properties(void)
{
    check_partition("Block=", "Blocks.txt", "No_Block");
    check_partition("WB=", "auxiliary/WordBreakProperty.txt", "Other");
    check_partition("ccc=", "extracted/DerivedCombiningClass.txt", "0");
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

static void values_have_their_defaults(void)
{
    CU_ASSERT(has("bc=R", 0x5FF) && has("Bidi_Class=Left_To_Right", 'a') && !has("bc=L", 0x5FF));
    CU_ASSERT(has("ea=W", 0x3FFFD) && has("lb=PR", 0x20CF) && has("bpt=Open", '(') &&
              has("bpt=n", 'a'));
    CU_ASSERT(has("NFC_QC=M", 0x301) && has("NFD_QC=No", 0xE9) && has("NFC_QC=Y", 0xE9));
    CU_ASSERT(has("Age=6.0", 'a') && has("age=V6_0", 0x20B9) && !has("Age=5.2", 0x20B9));
    CU_ASSERT(has("InBasicLatin", 'a') && has("isScript=isGreek", 0x3B1) && has("CE", 0x958));
}

/* By the headings of the list of properties. A string or a number is not a set. */
static void every_property_has_its_type(void)
{
    FILE *file = fopen(format(test_arena, "%s/PropertyAliases.txt", getenv("UNICODE_DATA")), "r");
    CU_ASSERT_PTR_NOT_NULL_FATAL(file);
    char type[32] = "";
    size_t binary_count = 0;
    for (char line[256], word[32], name[64]; fgets(line, sizeof line, file);) {
        if (sscanf(line, "# %31s %63s", word, name) == 2 && strcmp(name, "Properties") == 0)
            memcpy(type, word, sizeof type);
        if (line[0] == '#' || sscanf(line, "%*s ; %63s", name) != 1)
            continue;
        const bool is_binary = strcmp(type, "Binary") == 0;
        binary_count += is_binary;
        CU_ASSERT_EQUAL(unicode_property(test_arena, str_of(name)).found, is_binary);
    }
    fclose(file);
    CU_ASSERT(binary_count > 60);
}

static void compatibility_classes(void)
{
    CU_ASSERT(has("alnum", 0x663) && !has("alnum", '_') && has("word", '_') && has("word", 0x200D));
    CU_ASSERT(has("blank", '\t') && has("blank", 0x3000) && !has("blank", '\n'));
    CU_ASSERT(has("graph", 0xE000) && !has("graph", ' ') && has("print", ' ') &&
              !has("print", '\t'));
    CU_ASSERT(has("xdigit", 0xFF21) && !has("xdigit", 'g'));
}

static bool takes(const char *pattern, CodePoint code_point)
{
    const char *spec = format(test_arena, "%%%%\n%s f();\n", pattern);
    return rule_for(&build_text(spec, (Options){.unicode = true})->lexer, code_point) == 1;
}

static void posix_classes_stay_ascii(void)
{
    enum { KELVIN = 0x212A, LONG_S = 0x17F };
    CU_ASSERT(takes("(?i:[[:lower:]])", 'K') && !takes("(?i:[[:lower:]])", KELVIN));
    CU_ASSERT(takes("(?i:[[:alnum:]s])", LONG_S) && !takes("(?i:[[:alnum:]s])", KELVIN));
    CU_ASSERT(takes("(?i:[[:^alpha:]_])", KELVIN) && !takes("(?i:[[:^alpha:]_])", 'k'));
}

static void a_surrogate_pair_is_one_code_point(void)
{
    const char *const with_face[] = {"\\uD83D\\uDE01",        "\"\\ud83d\\ude01\"",
                                     "[\\u{D83D}\\u{0DE01}]", "[\\uD83D\\uDE00-\\uD83D\\uDE4F]",
                                     "[^\\uD83D\\uDE00]",     "[^\\uD800-\\uDBFF\\uDC00-\\uDFFF]"};
    for (size_t i = 0; i < COUNT_OF(with_face); i++)
        CU_ASSERT(takes(with_face[i], 0x1F601));
    CU_ASSERT_FALSE(takes("[^\\uD83D\\uDE00]", 0x1F600));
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
    UNIT_TEST(enumerated_properties),
    UNIT_TEST(values_have_their_defaults),
    UNIT_TEST(every_property_has_its_type),
    UNIT_TEST(compatibility_classes),
    UNIT_TEST(posix_classes_stay_ascii),
    UNIT_TEST(a_surrogate_pair_is_one_code_point),
    LONG_TEST(nothing_ill_formed_matches),
    {0},
};

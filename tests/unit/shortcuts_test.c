/* The analysis behind the shortcuts: what it finds, and that its blocks match as the DFA does. */
#include "specs.h"
#include "unit.h"

#include <string.h>

static const Encoding *encoding_of(const char *text)
{
    return &build_text(text, (Options){0})->encoding;
}

static size_t count_blocks(const Encoding *encoding, BlockKind kind, LoopKind loop)
{
    size_t count = 0;
    for (size_t i = 0; i < encoding->shortcuts.blocks.count; i++)
        count += encoding->shortcuts.blocks.items[i].kind == kind &&
                 encoding->shortcuts.blocks.items[i].loop == loop;
    return count;
}

static void tests_hold_just_their_sets(void)
{
    for (unsigned round = 0; round < 500; round++) {
        ByteSet set = {{0}};
        for (unsigned ranges = random_below(6); ranges > 0; ranges--) {
            const unsigned first = random_below(BYTE_COUNT);
            const unsigned twin = random_below(2) ? CASE_BIT : 0;
            for (unsigned byte = first + random_below(40); byte + 1 > first; byte--) {
                byte_set_add(&set, byte % BYTE_COUNT);
                byte_set_add(&set, byte % BYTE_COUNT ^ twin);
            }
        }
        const ByteTest test = test_for(test_arena, &set);
        unsigned wrong = 0;
        for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
            wrong += test_passes(&test, byte) != byte_set_has(&set, byte);
        CU_ASSERT_EQUAL(wrong, 0);
    }
}

static void covers_are_exact_and_smallest(void)
{
    for (unsigned round = 0; round < 500; round++) {
        ByteSet sets[3] = {{{0}}}; /* wanted, unwanted, and either */
        unsigned kind = 1;
        for (unsigned i = 0, first = random_below(BYTE_COUNT); i < BYTE_COUNT; i++) {
            byte_set_add(&sets[kind], (first + i) % BYTE_COUNT);
            kind = random_below(20) ? kind : random_below(3);
        }
        const ByteRanges ranges = cover_bytes_round(test_arena, &sets[0], &sets[1]);
        ByteSet covered = {{0}};
        for (const ByteRange *range = ranges.items; range < END(ranges); range++)
            for (uint8_t i = 0, span = (uint8_t) (range->last - range->first); i <= span; i++)
                byte_set_add(&covered, (uint8_t) (range->first + i));

        /* Each range is needed if an unwanted byte lies before it, since the last wanted one. */
        size_t needed = 0;
        unsigned wrong = 0;
        bool is_parted = false;
        for (unsigned i = 0, first = byte_set_next(&sets[1], 0); i < BYTE_COUNT; i++) {
            const unsigned byte = (first + i) % BYTE_COUNT;
            if (byte_set_has(&sets[2], byte))
                continue;
            const bool is_wanted = byte_set_has(&sets[0], byte);
            wrong += byte_set_has(&covered, byte) != is_wanted;
            needed += is_wanted && is_parted;
            is_parted = !is_wanted;
        }
        CU_ASSERT_EQUAL(wrong, 0);
        CU_ASSERT_EQUAL(ranges.count, needed);
    }
}

static void keywords_leave_the_automaton(void)
{
    const Encoding *encoding = encoding_of("%%\nif|while|whilst f();\n[a-z]+ g();\n");
    CU_ASSERT_EQUAL(encoding->vocabulary.keywords.list.count, 3);
    CU_ASSERT_EQUAL(encoding->vocabulary.automaton.dfa.state_count,
                    3); /* start, word, any other byte */
    CU_ASSERT_EQUAL(count_blocks(encoding, BLOCK_WORD, LOOP_BY_VECTOR), 1);
}

static void keywords_are_found_whatever_the_rules_look_like(void)
{
    const Encoding *encoding =
        encoding_of("%%\n[iI][fF]|(?i:elsewhere) f();\n([a-z]|[A-Z])([A-Za-z])* g();\n");
    CU_ASSERT(encoding->vocabulary.keywords.any_case);
    CU_ASSERT_EQUAL(encoding->vocabulary.keywords.list.count, 2);
}

static void conditions_share_their_keywords(void)
{
    const Keywords *keywords =
        &encoding_of("%s A B\n%%\n<A>done f();\ndo|while g();\n[a-z]+ h();\n")->vocabulary.keywords;
    CU_ASSERT_EQUAL(keywords->list.count, 3);
    CU_ASSERT_EQUAL(keywords->plain_labels.count, 2);
}

/* The states that are left include the start, and the one for the default rule. */
static void every_kind_of_word_gets_its_shortcut(void)
{
    static const struct {
        const char *rules;
        size_t words, keywords, states;
    } cases[] = {
        /* Beside REJECT, or a catch-all. */
        {"[a-z]+ g();\n@@ REJECT;\n", 1, 0, 6},
        {"if|while f(); REJECT;\n[a-z]+ g();\n. h();\n", 1, 2, 5},
        {". h();\nif|while f();\n[a-z]+ g();\n", 1, 2, 5},
        {"if|end-if f();\n[a-z]+ g();\n[^ \\n]+ h();\n", 2, 2, 5},
        /* After a sigil. */
        {"\\$[a-z][a-z0-9]* g();\n", 1, 0, 4},
        {"\\\\(begin|end) f();\n\\\\[a-z]+ g();\n", 1, 2, 4},
        {"if|@if|@else f();\n[a-z]+ g();\n@[a-z]+ h();\n", 2, 3, 5},
        {"--?help f();\n--?[a-z]+ g();\n", 1, 2, 5},
        {"\\xC2\\xA7if f();\n\\xC2\\xA7[a-z]+ g();\n", 1, 1, 5},
        {"If|Then f();\n[A-Z][a-z]* g();\n", 1, 2, 3},
        {"If|Then f();\n[A-Z][a-z]+ g();\n", 1, 2, 4},
        /* With any letters. */
        {"for|not f();\n[f-y]+ g();\n", 1, 2, 3},
        {"TAG|TAA f();\n[ACGT]+ g();\n", 1, 2, 3},
        {"\\xD0\\xB8 f();\n[\\x80-\\xFF]+ g();\n", 1, 1, 3},
        {"if|\\xD0\\xB8\\xD0\\xB7 f();\n([a-z]|\\xD0[\\xB0-\\xBF])+ g();\n", 1, 2, 5},
        /* In a mix of cases. */
        {"(?i:text) f();\ntexture e();\n[a-zA-Z]+ g();\n", 1, 2, 3},
        {"SELECT e();\n(?i:select) f();\n[Tt]rue d();\n[a-zA-Z]+ g();\n", 1, 4, 3},
        {"(?i:utf-8|a_b) f();\n[^ \\n]+ g();\n", 1, 2, 3},
        /* With punctuation. */
        {"end-if|end-while f();\n[a-z]+(-[a-z]+)* g();\n", 1, 2, 4},
        {"nil|defined\\? f();\n[a-z]+[?!]? g();\n", 1, 2, 4},
        {"while|or\\ by f();\n[a-z]+ g();\n", 1, 2, 8},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Encoding *encoding = encoding_of(format(test_arena, "%%%%\n%s", cases[i].rules));
        CU_ASSERT_EQUAL(encoding->shortcuts.misses.count, 0);
        CU_ASSERT_EQUAL(count_blocks(encoding, BLOCK_WORD, LOOP_BY_VECTOR), cases[i].words);
        CU_ASSERT_EQUAL(encoding->vocabulary.keywords.list.count, cases[i].keywords);
        CU_ASSERT_EQUAL(encoding->vocabulary.automaton.dfa.state_count, cases[i].states);
    }
}

static void numbers_are_not_words(void)
{
    const Encoding *encoding = encoding_of("%%\n(0|[1-9][0-9]*)[uUlL]* f();\n0x[0-9a-f]+ g();\n");
    CU_ASSERT_EQUAL(encoding->vocabulary.words.count, 0);
    CU_ASSERT_EQUAL(encoding->shortcuts.misses.count, 0);
}

static void a_keyword_may_mean_another_thing_in_another_condition(void)
{
    const Encoding *encoding = encoding_of("%s A\n%%\n<A>while f();\nwhile g();\n[a-z]+ h();\n");
    CU_ASSERT_EQUAL(count_blocks(encoding, BLOCK_WORD, LOOP_BY_VECTOR), 2);
    CU_ASSERT_EQUAL(encoding->vocabulary.keywords.list.count, 2);
    CU_ASSERT_EQUAL(encoding->vocabulary.keywords.hashed_count, 1);
}

static void loops_are_told_apart(void)
{
    const Encoding *encoding = encoding_of("%%\n[ \\t]+ ;\n\\\"[^\"]*\\\" f();\n");
    CU_ASSERT_EQUAL(count_blocks(encoding, BLOCK_STATE, LOOP_OF_BLANKS), 1);
    CU_ASSERT_EQUAL(count_blocks(encoding, BLOCK_STATE, LOOP_BY_VECTOR), 1);
}

static void a_word_rule_without_a_shortcut_has_a_reason(void)
{
    static const struct {
        const char *spec;
        Obstacle obstacle;
    } cases[] = {
        {"%%\n[a-z][a-m]* f();\n[a-z]+ g();\n", OBSTACLE_OTHER_LOOP},
        {"%%\n[a-z]{3} f();\n[a-z]+ g();\n", OBSTACLE_TOO_MANY},
        {"%%\n[a-z]\" x\" f();\n[a-z]+ g();\n", OBSTACLE_LEADS_ON},
        {"%%\n[acegikmoqsuwyBDFHJLNPRTVXZ]+ g();\n", OBSTACLE_SCATTERED},
        {"%%\n[a-z]{4,} g();\n", OBSTACLE_GAP},
        {"%%\n[a-z]\\0 f();\n[a-z][a-z\\0]* g();\n", OBSTACLE_HASH_LIMIT},
        {"%x A\n%%\n<A>[a-t]x f();\n<A>[a-t][a-z]* g();\n", OBSTACLE_TABLE_SIZE},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Shortcuts *shortcuts = &encoding_of(cases[i].spec)->shortcuts;
        CU_ASSERT_EQUAL_FATAL(shortcuts->misses.count, 1);
        CU_ASSERT_EQUAL(shortcuts->misses.items[0].obstacle, cases[i].obstacle);
    }
}

static const char *random_word(size_t longest)
{
    Text word = {.arena = test_arena};
    for (size_t length = 1 + random_below((uint32_t) longest); length > 0; length--)
        text_putc(&word, "abce_"[random_below(5)]);
    return word.bytes;
}

static Label label_after(const ByteDfa *automaton, StateId state, Str text)
{
    for (size_t i = 0; i < text.length; i++)
        state = byte_dfa_step(automaton, state, (unsigned char) text.bytes[i]);
    return label_or_none(&automaton->dfa, state);
}

/* Follows the blocks over a text that ends in a NUL. Returns the label, or NO_LABEL where the
 * tables would take over; those must then be in the right state. */
static Label follow_blocks(const Encoding *encoding, uint32_t start, const char *text,
                           size_t *length)
{
    const Vocabulary *vocabulary = &encoding->vocabulary;
    const ByteDfa *automaton = &vocabulary->automaton;
    const Block *block = &encoding->shortcuts.blocks.items[encoding->shortcuts.entries[start]];
    const unsigned char *p = (const unsigned char *) text;

    while (block->kind != BLOCK_RESTART && block->kind != BLOCK_STUCK &&
           block->kind != BLOCK_ACCEPT) {
        p += block->kind != BLOCK_START;
        if (block->kind == BLOCK_RESUME) {
            const Str rest = str_of((const char *) p);
            CU_ASSERT_EQUAL(label_after(automaton, block->state, rest),
                            label_after(automaton, automaton->dfa.starts[start], str_of(text)));
            return NO_LABEL;
        }
        while (*p && byte_set_has(&block->looping, *p))
            p++;
        *length = (size_t) ((const char *) p - text);
        size_t i = 0;
        while (i < block->branches.count && !byte_set_has(&block->branches.items[i].bytes, *p))
            i++;
        if (i == block->branches.count && block->lexicon != NO_LEXICON) {
            const Label label =
                look_up_keyword(&vocabulary->keywords, block->lexicon, (Str){text, *length});
            return vocabulary->keywords.has_deferred_words && label == vocabulary->first_marker
                       ? NO_LABEL
                       : label;
        }
        block = &encoding->shortcuts.blocks
                     .items[i < block->branches.count ? block->branches.items[i].target
                                                      : block->otherwise];
    }
    return block->kind == BLOCK_ACCEPT
               ? resolve_label(vocabulary, block->label, (Str){text, *length})
               : NO_LABEL;
}

/* Returns whether the blocks matched it. */
static bool check_text(const Build *build, uint32_t start, const char *text)
{
    const ByteDfa *whole = &build->lexer.merged;
    const Vocabulary *vocabulary = &build->encoding.vocabulary;
    const ByteDfa *reduced = &vocabulary->automaton;
    size_t longest = 0;
    for (size_t length = 1; length <= strlen(text); length++) {
        const Str prefix = {text, length};
        const Label label = label_after(whole, whole->dfa.starts[start], prefix);
        CU_ASSERT_EQUAL(resolve_label(vocabulary,
                                      label_after(reduced, reduced->dfa.starts[start], prefix),
                                      prefix),
                        label);
        longest = label == NO_LABEL ? longest : length;
    }

    size_t length = 0;
    const Label label = follow_blocks(&build->encoding, start, text, &length);
    if (label == NO_LABEL)
        return false;
    CU_ASSERT_EQUAL(length, longest);
    CU_ASSERT_EQUAL(label, label_after(whole, whole->dfa.starts[start], (Str){text, longest}));
    return true;
}

static void blocks_and_keywords_agree_with_the_automaton(void)
{
    static const char *const extras[] = {"",
                                         "",
                                         "a\\\"[^\"]*\\\" q();\n",
                                         "ab\" \"+c r();\n",
                                         "[ab]+/\"(\" s();\n",
                                         "e[a-c] t();\n"};
    size_t matched = 0;
    size_t with_keywords = 0;
    for (unsigned round = 0; round < rounds(200); round++) {
        Text spec = {.arena = test_arena};
        text_puts(&spec, "%s A\n%%\n");
        for (unsigned i = random_below(round % 20 ? 12 : 600); i > 0; i--)
            text_printf(&spec, "%s%s f(%u);\n", random_below(6) ? "" : "<A>",
                        random_word(round % 3 ? 4 : 24), i);
        text_printf(&spec, "%s[a-z_]+ g();\n[ ]+ ;\n", extras[random_below(COUNT_OF(extras))]);
        const Build *build =
            build_text(spec.bytes, (Options){.caseless = round % 2, .fast_tables = round % 4 == 0});
        const Keywords *keywords = &build->encoding.vocabulary.keywords;

        with_keywords += keywords->list.count > 0;
        CU_ASSERT(keywords->slots.count <= 2 * keywords->list.count + 4);
        for (size_t i = 0; i < keywords->list.count + 40; i++) {
            const char *word =
                i < keywords->list.count ? keywords->list.items[i].text.bytes : random_word(5);
            matched += check_text(
                build, random_below(2),
                format(test_arena, "%s%c%s;", word, " \"(A;"[random_below(5)], random_word(2)));
        }
    }
    CU_ASSERT(with_keywords > rounds(100) && matched > rounds(5000));
}

#define PICK(choices) ((choices)[random_below(COUNT_OF(choices))])
#define KEYWORD_ALPHABET "aabbAB-? "

static const char *random_keyword(void)
{
    static const char *const sigils[] = {"", "", "", "$", "$$", "@"};
    Text word = {.arena = test_arena};
    text_puts(&word, PICK(sigils));
    for (size_t length = 1 + random_below(4); length > 0; length--)
        text_putc(&word, KEYWORD_ALPHABET[random_below(random_below(3) ? 4 : 9)]);
    return word.bytes;
}

/* The text with some of its bytes in the other case, whether they are letters or not. */
static const char *respell(const char *text)
{
    char *copy = str_to_c(test_arena, str_of(text));
    for (char *p = copy; *p; p++)
        if (*p != ' ' && random_below(is_alphabetic((unsigned char) *p) ? 3 : 8) == 0)
            *p ^= CASE_BIT;
    return copy;
}

static void sigils_cases_and_punctuation_agree_too(void)
{
    static const char *const scopes[] = {"", "", "", "<A>", "<B>", "<*>", "^"};
    static const char *const words[] = {
        "[a-zA-Z]+",
        "[a-z]+",
        "[A-Z][a-zA-Z]*",
        "[A-Z][a-z]+",
        "[abAB]+[?]?",
        "[$][a-zA-Z]+",
        "[$@][a-z]*",
        "[$]?[$][a-zA-Z-]+",
        "[^ \\n]+",
        "[A-Z]+",
        ".",
        "[a-zA-Z]+(-[a-zA-Z]+)*",
        "[a-z]+/\" \"*-",
        "[a-z][a-zA-Z?-]+",
    };
    size_t matched = 0;
    size_t mixed = 0;
    size_t chained = 0;
    size_t deferring = 0;
    for (unsigned round = 0; round < rounds(600); round++) {
        const char *keywords[10];
        Text spec = {.arena = test_arena};
        text_puts(&spec, "%s A\n%x B\n%%\n");
        for (size_t i = 0; i < COUNT_OF(keywords); i++) {
            keywords[i] = i && !random_below(4) ? respell(keywords[i - 1]) : random_keyword();
            if (!strchr(keywords[i], '\r'))
                text_printf(&spec, "%s(?%s:\"%s\") return %u;\n", PICK(scopes),
                            random_below(2) && round % 3 ? "i" : "-i", keywords[i],
                            random_below(6));
        }
        for (unsigned i = 1 + random_below(3); i > 0; i--)
            text_printf(&spec, "%s%s %s;\n", random_below(2) ? "<*>" : "", PICK(words),
                        round % 5 ? "g()" : "REJECT");
        const Build *build = build_text(
            spec.bytes, (Options){.fast_tables = round % 2,
                                  .minimize = round % 7 ? USE_HOPCROFT : USE_NO_MINIMIZER});
        const Vocabulary *vocabulary = &build->encoding.vocabulary;

        mixed += vocabulary->keywords.is_mixed;
        chained += vocabulary->keywords.hashed_count < vocabulary->keywords.list.count;
        deferring += vocabulary->keywords.has_deferred_words;
        for (unsigned i = 0; i < 100; i++) {
            const char *word = i % 2 ? PICK(keywords) : respell(PICK(keywords));
            matched +=
                check_text(build, random_below(build->lexer.rules.scanning_start_count),
                           format(test_arena, "%s%s\n;", word, i % 3 ? "" : random_keyword()));
        }
    }
    CU_ASSERT(matched > rounds(20000) && mixed > rounds(50) && chained > rounds(50) &&
              deferring > rounds(10));
}

static void random_rules_agree_too(void)
{
    size_t matched = 0;
    for (unsigned round = 0; round < rounds(200); round++) {
        const Build *build = build_text(random_spec(), (Options){.fast_tables = round % 2});
        for (unsigned i = 0; i < 40; i++) {
            char text[10] = {0};
            for (size_t j = 0; j + 2 < sizeof text; j++)
                text[j] = RANDOM_ALPHABET[random_below(strlen(RANDOM_ALPHABET))];
            text[sizeof text - 2] = ';';
            matched +=
                check_text(build, random_below(build->lexer.rules.scanning_start_count), text);
        }
    }
    CU_ASSERT(matched > rounds(4000));
}

const UnitTest unit_tests[] = {
    UNIT_TEST(tests_hold_just_their_sets),
    UNIT_TEST(covers_are_exact_and_smallest),
    UNIT_TEST(keywords_leave_the_automaton),
    UNIT_TEST(keywords_are_found_whatever_the_rules_look_like),
    UNIT_TEST(conditions_share_their_keywords),
    UNIT_TEST(every_kind_of_word_gets_its_shortcut),
    UNIT_TEST(numbers_are_not_words),
    UNIT_TEST(a_keyword_may_mean_another_thing_in_another_condition),
    UNIT_TEST(loops_are_told_apart),
    UNIT_TEST(a_word_rule_without_a_shortcut_has_a_reason),
    UNIT_TEST(blocks_and_keywords_agree_with_the_automaton),
    UNIT_TEST(sigils_cases_and_punctuation_agree_too),
    UNIT_TEST(random_rules_agree_too),
    {0},
};

/* Random patterns with (?until:r), {-} and {&}, against their definitions on every short text. */
#include "unit.h"

#include "automata/subset.h"
#include "automata/thompson.h"
#include "spec/spec.h"

#include <stdio.h>
#include <stdlib.h>

enum { DEFAULT_ROUNDS = 250, DEPTH = 4, LETTER_COUNT = 3, MAX_LENGTH = 5 };

typedef enum {
    FORM_LETTERS,
    FORM_EMPTY,
    FORM_CONCAT,
    FORM_EITHER,
    FORM_DIFFERENCE,
    FORM_INTERSECTION,
    FORM_STAR,
    FORM_UNTIL,
    FORM_COUNT
} Form;

typedef struct Node {
    Form form;
    unsigned letters; /* a bit for each */
    const struct Node *left, *right;
} Node;

typedef struct {
    const char *flags;
    const char *letters[LETTER_COUNT];
    const char *spellings[LETTER_COUNT];
} Script;

static const Node *random_node(unsigned depth)
{
    Node *node = NEW(test_arena, Node);
    node->form = depth ? (Form) random_below(FORM_COUNT) : FORM_LETTERS;
    node->letters = 1 + random_below((1 << LETTER_COUNT) - 1);
    if (node->form >= FORM_CONCAT) {
        node->left = random_node(depth - 1);
        node->right = random_node(depth - 1);
    }
    return node;
}

/* As an operand: a class, a string or a group. */
static void spell(Text *out, const Node *node, const Script *script)
{
    static const char *const forms[FORM_COUNT][3] = {
        [FORM_LETTERS] = {"[", NULL, "]"},       [FORM_EMPTY] = {"\"", NULL, "\""},
        [FORM_CONCAT] = {"(", "", ")"},          [FORM_EITHER] = {"(", "|", ")"},
        [FORM_DIFFERENCE] = {"(", "{-}", ")"},   [FORM_STAR] = {"(", NULL, "*)"},
        [FORM_INTERSECTION] = {"(", "{&}", ")"}, [FORM_UNTIL] = {"(?until:", NULL, ")"},
    };
    const char *const *form = forms[node->form];
    text_puts(out, form[0]);
    for (unsigned i = 0; i < LETTER_COUNT && node->form == FORM_LETTERS; i++)
        text_puts(out, node->letters >> i & 1 ? script->spellings[i] : "");
    if (node->left)
        spell(out, node->left, script);
    if (form[1]) {
        text_puts(out, form[1]);
        spell(out, node->right, script);
    }
    text_puts(out, form[2]);
}

static bool matches(const Node *node, const unsigned *begin, const unsigned *end);

static bool ends_in_match(const Node *node, const unsigned *begin, const unsigned *end)
{
    for (; begin <= end; begin++)
        if (matches(node, begin, end))
            return true;
    return false;
}

static bool matches(const Node *node, const unsigned *begin, const unsigned *end)
{
    const Node *after = node->form == FORM_STAR ? node : node->right;
    switch (node->form) {
    case FORM_LETTERS:
        return end == begin + 1 && node->letters >> *begin & 1;
    case FORM_EITHER:
        return matches(node->left, begin, end) || matches(node->right, begin, end);
    case FORM_DIFFERENCE:
        return matches(node->left, begin, end) && !matches(node->right, begin, end);
    case FORM_INTERSECTION:
        return matches(node->left, begin, end) && matches(node->right, begin, end);
    case FORM_UNTIL:
        for (const unsigned *cut = begin; cut <= end; cut++)
            if (ends_in_match(node->left, begin, cut))
                return cut == end;
        return false;
    case FORM_CONCAT:
    case FORM_STAR:
        for (const unsigned *cut = begin + (after == node); cut <= end; cut++)
            if (matches(node->left, begin, cut) && matches(after, cut, end))
                return true;
        return after == node && begin == end;
    default:
        return begin == end;
    }
}

static const Regex *read_pattern(const char *pattern)
{
    Diagnostics diagnostics = {.arena = test_arena};
    const Source *source = source_verbatim(test_arena, "pattern", str_of(pattern));
    const Regex *regex = pattern_read(test_arena, source, &(Options){0}, &diagnostics);
    CU_ASSERT_PTR_NOT_NULL_FATAL(regex);
    return regex;
}

static ByteDfa automaton_of(const Regex *regex, Direction direction)
{
    Thompson thompson = thompson_begin(test_arena);
    const NfaStateId start =
        thompson_add(&thompson, regex, direction, nfa_accept(test_arena, &thompson.nfa, 1));
    CU_ASSERT(thompson.nfa.states.count - 1 <= regex->size);
    PUSH(test_arena, thompson.nfa.starts, start);
    const ByteClasses classes = thompson_finish(&thompson);
    return (ByteDfa){determinize(test_arena, &thompson.nfa, DEFAULT_MAX_STATES, NULL).dfa, classes};
}

static bool accepts(const ByteDfa *automaton, Str text, Direction direction)
{
    StateId state = automaton->dfa.starts[0];
    for (size_t i = 0; i < text.length; i++) {
        const char byte = text.bytes[direction == FORWARD ? i : text.length - 1 - i];
        state = byte_dfa_step(automaton, state, (unsigned char) byte);
    }
    return label_or_none(&automaton->dfa, state) != NO_LABEL;
}

typedef struct {
    const Script *script;
    const Node *node;
    const Regex *regex;
    ByteDfa forward, backward;
    unsigned word[MAX_LENGTH];
    Text text;
} Trial;

/* On the word so far, and on all that go on from it. */
static bool agrees(Trial *trial, unsigned length, bool has_newline)
{
    const Regex *regex = trial->regex;
    const Str text = text_str(&trial->text);
    const bool expected = matches(trial->node, trial->word, trial->word + length);
    if (accepts(&trial->forward, text, FORWARD) != expected ||
        accepts(&trial->backward, text, BACKWARD) != expected)
        return false;
    if (expected && (text.length < regex->min_length || text.length > regex->max_length ||
                     (has_newline && !regex->has_newline)))
        return false;
    for (unsigned letter = 0; letter < LETTER_COUNT && length < MAX_LENGTH; letter++) {
        const char *bytes = trial->script->letters[letter];
        trial->word[length] = letter;
        trial->text.length = text.length;
        text_puts(&trial->text, bytes);
        if (!agrees(trial, length + 1, has_newline || *bytes == '\n'))
            return false;
    }
    return true;
}

static void check_random_patterns(const Script *script)
{
    const char *asked = getenv("OPERATOR_ROUNDS");
    uint32_t count = rounds(DEFAULT_ROUNDS);
    CU_ASSERT(!asked || parse_count(asked, &count));
    for (uint32_t round = 0; round < count; round++) {
        Trial trial = {script, random_node(1 + round % DEPTH), .text.arena = test_arena};
        Text pattern = {.arena = test_arena};
        spell(&pattern, trial.node, script);
        trial.regex = read_pattern(format(test_arena, "(?%s:%s)", script->flags, pattern.bytes));
        trial.forward = automaton_of(trial.regex, FORWARD);
        trial.backward = automaton_of(trial.regex, BACKWARD);
        const bool is_right = agrees(&trial, 0, false);
        if (!is_right)
            fprintf(stderr, "%s is wrong on \"%s\"\n", pattern.bytes, text_str(&trial.text).bytes);
        CU_ASSERT_FATAL(is_right);
    }
}

static void test_over_bytes(void)
{
    check_random_patterns(&(Script){"", {"a", "\xFF", "\n"}, {"a", "\\xFF", "\\n"}});
}

/* The last byte of the one is the last two of the other. */
static void test_over_code_points(void)
{
    check_random_patterns(
        &(Script){"u", {"\xC2\x80", "\xE2\x80\x80", "\n"}, {"\\u0080", "\\u2000", "\\n"}});
}

static void check_facts(const char *pattern, uint32_t min, uint32_t max, bool has_newline)
{
    const Regex *regex = read_pattern(pattern);
    CU_ASSERT_EQUAL(regex->min_length, min);
    CU_ASSERT_EQUAL(regex->max_length, max);
    CU_ASSERT_EQUAL(regex->has_newline, has_newline);
}

static void test_the_facts_are_exact(void)
{
    check_facts("(?until:\"*/\")", 2, UNBOUNDED, true);
    check_facts("(?until:a*)", 0, 0, false);
    check_facts("([^b]*){&}(...)", 3, 3, false);
    check_facts("(a*){-}(a{0,1}|a{5,})", 2, 4, false);
    check_facts("(ad|bcd|bccd|e){-}e", 2, 4, false);
}

const UnitTest unit_tests[] = {
    UNIT_TEST(test_over_bytes),
    UNIT_TEST(test_over_code_points),
    UNIT_TEST(test_the_facts_are_exact),
    {0},
};

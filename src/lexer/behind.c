#include "lexer/behind.h"

#include "base/intern.h"
#include "base/limits.h"

enum { FIRST_TAIL = 0x80, LAST_TAIL = 0xBF };

typedef struct {
    Arena *arena, *scratch;
    Behind *behind;
    Assertions tests; /* one for each class that the spec names */
    Interner answers; /* numbers the classes, by what each test says of them */
} Classifier;

static bool is_tail(char byte)
{
    return ((unsigned char) byte & 0xC0) == FIRST_TAIL;
}

/* Back to the last byte that could begin a character, or as far as one could reach. */
static Str last_sequence(Str text)
{
    size_t length = 1;
    while (length < text.length && length < UTF8_MAX_LENGTH &&
           is_tail(text.bytes[text.length - length]))
        length++;
    return str_after(text, text.length - length);
}

static uint32_t key_of(Str sequence)
{
    uint32_t key = 0;
    for (size_t i = 0; i < sequence.length; i++)
        key = key << 8 | (unsigned char) sequence.bytes[i];
    return key;
}

Str text_of_key(Arena *arena, uint32_t key)
{
    Text text = {.arena = arena};
    for (int shift = 24; shift >= 0; shift -= 8)
        if (key >> shift || shift == 0)
            text_putc(&text, (char) (key >> shift));
    return text_str(&text);
}

static bool ends_with_member(Str text, const Assertion *test)
{
    if (text.length == 0)
        return false;
    const Str sequence = last_sequence(text);
    CodePoint last = (unsigned char) end_of(text)[-1];
    return (!test->is_unicode || utf8_decode(sequence, &last) == sequence.length) &&
           char_set_has(&test->members, last);
}

static BehindId classify(Classifier *classifier, Str sample)
{
    char answers[MAX_BEHIND_CLASSES];
    for (size_t i = 0; i < classifier->tests.count; i++)
        answers[i] = (char) ends_with_member(sample, classifier->tests.items[i]);
    const BehindId id = intern(&classifier->answers, (Str){answers, classifier->tests.count});
    if (id == classifier->behind->samples.count)
        PUSH(classifier->arena, classifier->behind->samples,
             (Str){arena_copy(classifier->arena, sample.bytes, sample.length, 1), sample.length});
    return id;
}

static Assertions distinct_tests(Arena *arena, const Spec *spec)
{
    Interner seen[2] = {{.arena = arena}, {.arena = arena}}; /* over bytes, and over code points */
    Assertions tests = {0};
    for (const Rule *rule = spec->rules.items; rule < END(spec->rules); rule++) {
        const Alternatives *ways = &rule->pattern.alternatives;
        for (const Alternative *way = ways->items; way < END(*ways); way++) {
            for (size_t i = 0; i < way->assertions.count; i++) {
                const Assertion *test = way->assertions.items[i];
                Interner *classes = &seen[test->is_unicode];
                const size_t known = classes->keys.count;
                if (test->look == LOOK_BEHIND && test->members.count &&
                    intern(classes, bytes_of(test->members.items,
                                             test->members.count * sizeof(CharRange))) == known)
                    PUSH(arena, tests, test);
            }
        }
    }
    return tests;
}

static void add_bound(Arena *arena, U32Array *keys, CodePoint code_point, uint32_t offset)
{
    unsigned char bytes[UTF8_MAX_LENGTH];
    const size_t length = utf8_encode(code_point, bytes);
    PUSH(arena, *keys, key_of((Str){(const char *) bytes, length}) + offset);
}

/* The keys at which some answer can change, in order. There are none if ASCII is all that counts.
 */
static U32Array find_bounds(Arena *arena, Assertions tests)
{
    static const CharRange well_formed[] = {{0x80, 0x7FF},
                                            {0x800, FIRST_SURROGATE - 1},
                                            {LAST_SURROGATE + 1, 0xFFFF},
                                            {0x10000, LAST_CODE_POINT}};
    U32Array keys = {0};
    for (size_t i = 0; i < tests.count; i++) {
        const CharSet *set = &tests.items[i]->members;
        for (const CharRange *range = set->items; tests.items[i]->is_unicode && range < END(*set);
             range++) {
            if (range->first >= FIRST_TAIL)
                add_bound(arena, &keys, range->first, 0);
            if (range->last >= FIRST_TAIL)
                add_bound(arena, &keys, range->last + (range->last < LAST_CODE_POINT), 0);
        }
    }
    for (size_t i = 0; i < COUNT_OF(well_formed) && keys.count; i++) {
        add_bound(arena, &keys, well_formed[i].first, 0);
        add_bound(arena, &keys, well_formed[i].last, 1);
    }
    u32_sort(keys.items, keys.count);
    return keys;
}

static void classify_code_points(Classifier *classifier, U32Array bounds)
{
    Behind *behind = classifier->behind;
    const BehindId stray = behind->of_byte[FIRST_TAIL];
    PUSH(classifier->arena, behind->first_keys, 0);
    PUSH(classifier->arena, behind->of_range, stray);
    for (size_t i = 0; i < bounds.count; i++) {
        const Str text = text_of_key(classifier->scratch, bounds.items[i]);
        const BehindId id = is_tail(end_of(text)[-1]) ? classify(classifier, text) : stray;
        if (id != LAST(behind->of_range)) {
            PUSH(classifier->arena, behind->first_keys, bounds.items[i]);
            PUSH(classifier->arena, behind->of_range, id);
        }
    }
}

/* Such a test would cut the code points into thousands of ranges. */
static const Assertion *find_test_of_tails(Assertions tests)
{
    for (size_t i = 0; i < tests.count; i++)
        for (CodePoint byte = FIRST_TAIL; byte < LAST_TAIL && !tests.items[i]->is_unicode; byte++)
            if (char_set_has(&tests.items[i]->members, byte) !=
                char_set_has(&tests.items[i]->members, byte + 1))
                return tests.items[i];
    return NULL;
}

static bool report_too_many(Assertions tests, Diagnostics *diagnostics)
{
    report_error(diagnostics, LAST(tests)->span,
                 "look-behind tells more than %d classes of characters apart; use start conditions "
                 "for some",
                 MAX_BEHIND_CLASSES);
    return false;
}

static bool classify_all(Classifier *classifier, Diagnostics *diagnostics)
{
    Behind *behind = classifier->behind;
    if (classifier->tests.count > MAX_BEHIND_CLASSES)
        return report_too_many(classifier->tests, diagnostics);
    classify(classifier, str_of(""));
    for (unsigned byte = 0; byte < BYTE_COUNT && classifier->tests.count; byte++)
        behind->of_byte[byte] = classify(classifier, text_of_key(classifier->scratch, byte));

    const U32Array bounds = find_bounds(classifier->scratch, classifier->tests);
    const Assertion *clash = bounds.count ? find_test_of_tails(classifier->tests) : NULL;
    if (clash) {
        report_error(diagnostics, clash->span,
                     "this look-behind tells the bytes from \\x80 to \\xBF apart, while another "
                     "looks for code points beyond ASCII; write both over code points");
        return false;
    }
    if (bounds.count)
        classify_code_points(classifier, bounds);
    behind->count = (uint32_t) behind->samples.count;
    return behind->count <= MAX_BEHIND_CLASSES || report_too_many(classifier->tests, diagnostics);
}

bool classify_behind(Arena *arena, const Spec *spec, Behind *behind, Diagnostics *diagnostics)
{
    Arena *scratch = arena_new(arena);
    Classifier classifier = {
        arena, scratch, behind, distinct_tests(scratch, spec), {.arena = scratch}};
    *behind = (Behind){0};
    const bool is_sound = classify_all(&classifier, diagnostics);
    arena_free(scratch);
    return is_sound;
}

BehindId behind_at_end_of(const Behind *behind, Str text)
{
    if (text.length == 0)
        return 0;
    if (behind->first_keys.count == 0 || !is_tail(end_of(text)[-1]))
        return behind->of_byte[(unsigned char) end_of(text)[-1]];
    const uint32_t key = key_of(last_sequence(text));
    size_t low = 0;
    for (size_t high = behind->first_keys.count; high - low > 1;) {
        const size_t middle = low + (high - low) / 2;
        *(behind->first_keys.items[middle] <= key ? &low : &high) = middle;
    }
    return behind->of_range.items[low];
}

bool behind_allows(const Behind *behind, BehindId id, const Alternative *alternative)
{
    for (size_t i = 0; i < alternative->assertions.count; i++) {
        const Assertion *test = alternative->assertions.items[i];
        if (test->look == LOOK_BEHIND &&
            ends_with_member(behind->samples.items[id], test) == test->negated)
            return false;
    }
    return true;
}

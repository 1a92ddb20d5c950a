#include "backtracker.h"

#include <string.h>

/* Classes are made of the first three. The others are in no class, unless it is negated. */
enum { CLASS_LETTERS = 3 };
static const char *const byte_letters[] = {"a", "b", "\n", "c"};
static const char *const unicode_letters[] = {"a", "\xC3\xA9", "\xF0\x9F\x98\x80", "\xC3", "\xAA"};

static uint64_t random_state;

void seed_rules(uint64_t seed)
{
    random_state = seed;
}

static unsigned below(unsigned limit)
{
    random_state = random_state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (unsigned) (random_state >> 33) % limit;
}

static int node(RandomRule *rule, NodeKind kind, int left, int right)
{
    rule->nodes[rule->node_count] = (Node){kind, left, right, 0, false};
    return rule->node_count++;
}

static int random_class(RandomRule *rule)
{
    static const unsigned sets[] = {1, 1, 1, 2, 2, 4, 3, 6};
    const int id = node(rule, CLASS, -1, -1);
    rule->nodes[id].value = sets[below(sizeof sets / sizeof *sets)];
    rule->nodes[id].negated = below(5) == 0;
    return id;
}

/* What a part of a pattern may hold, given where it stands. */
enum { LOOPS = 1, FIRST = 2, LAST = 4, AT_END = 8, CAPTURES = 16 };

static int random_tree(RandomRule *rule, int depth, unsigned may);

static int random_assertion(RandomRule *rule, NodeKind kind)
{
    if (kind == END_OF_INPUT)
        return node(rule, kind, -1, -1);
    const int id =
        node(rule, kind, kind == BEHIND ? random_class(rule) : random_tree(rule, 2, AT_END), -1);
    rule->nodes[id].negated = below(2);
    return id;
}

static int random_plain_tree(RandomRule *rule, int depth, unsigned may)
{
    const unsigned form = depth > 0 && rule->node_count < MAX_NODES / 4 ? below(9) : 0;
    if (form <= 1)
        return random_class(rule);
    if (form <= 5) {
        const bool is_choice = form > 3;
        const int left =
            random_tree(rule, depth - 1, is_choice ? may : may & ~(unsigned) (LAST | AT_END));
        const int right = random_tree(rule, depth - 1, is_choice ? may : may & ~(unsigned) FIRST);
        return node(rule, is_choice ? CHOICE : SEQUENCE, left, right);
    }
    if (form == 6 || !(may & LOOPS))
        return node(rule, OPTION, random_tree(rule, depth - 1, may), -1);
    const int loop = node(rule, STAR, random_class(rule), -1);
    return form == 7 ? loop : node(rule, SEQUENCE, random_class(rule), loop);
}

static int count_assertions(const RandomRule *rule)
{
    int count = 0;
    for (int i = 0; i < rule->node_count; i++)
        count += rule->nodes[i].kind >= AHEAD;
    return count;
}

static bool wants_assertion(const RandomRule *rule, unsigned odds)
{
    return below(odds) == 0 && count_assertions(rule) < 6 && rule->node_count < MAX_NODES / 2;
}

static int random_tree(RandomRule *rule, int depth, unsigned may)
{
    const bool captures = may & CAPTURES && below(3) == 0;
    const bool is_bare_end = may & AT_END && depth < 2 && wants_assertion(rule, 8);
    if (is_bare_end)
        return random_assertion(rule, END_OF_INPUT);
    int id = random_plain_tree(rule, depth, captures ? may & ~(unsigned) CAPTURES : may);
    if (captures) {
        id = node(rule, CAPTURE, id, -1);
        rule->nodes[id].value = below(CAPTURE_COUNT);
    }
    if (may & LAST && wants_assertion(rule, 3))
        id = node(rule, SEQUENCE, id, random_assertion(rule, AHEAD));
    if (may & AT_END && wants_assertion(rule, 10))
        id = node(rule, SEQUENCE, id, random_assertion(rule, END_OF_INPUT));
    if (may & FIRST && wants_assertion(rule, 5))
        id = node(rule, SEQUENCE, random_assertion(rule, BEHIND), id);
    return id;
}

static void put(RandomRule *rule, const char *text)
{
    strncat(rule->text, text, sizeof rule->text - strlen(rule->text) - 1);
}

static void put_class(RandomRule *rule, Node class)
{
    put(rule, class.negated ? "[^" : "[");
    for (int i = 0; i < CLASS_LETTERS; i++)
        if (class.value >> i & 1)
            put(rule, rule->is_unicode ? unicode_letters[i] : i == 2 ? "\\n" : byte_letters[i]);
    put(rule, "]");
}

static void put_tree(RandomRule *rule, int id)
{
    static const char *const openers[][2] = {[SEQUENCE] = {""},
                                             [CHOICE] = {"("},
                                             [STAR] = {""},
                                             [OPTION] = {"("},
                                             [CAPTURE] = {"(?<x>", "(?<y>"},
                                             [AHEAD] = {"(?=", "(?!"},
                                             [BEHIND] = {"(?<=", "(?<!"}};
    const Node tree = rule->nodes[id];
    if (tree.kind == CLASS) {
        put_class(rule, tree);
    } else if (tree.kind == END_OF_INPUT) {
        put(rule, "<<EOF>>");
    } else {
        put(rule, openers[tree.kind][tree.value + tree.negated]);
        put_tree(rule, tree.left);
        put(rule, tree.kind == CHOICE ? "|" : "");
        if (tree.right >= 0)
            put_tree(rule, tree.right);
        put(rule, tree.kind == SEQUENCE ? ""
                  : tree.kind == STAR   ? "*"
                  : tree.kind == OPTION ? ")?"
                                        : ")");
    }
}

/* The head before a context is never empty, so that a scanner always moves on. */
void make_rule(RandomRule *rule, bool is_unicode, bool with_captures)
{
    const unsigned in_head = LOOPS | FIRST | (with_captures ? CAPTURES : 0);
    *rule = (RandomRule){.context = -1, .is_unicode = is_unicode};
    rule->at_line_start = !is_unicode && below(10) == 0;
    if (below(3)) {
        rule->head = random_tree(rule, 2, in_head | LAST | AT_END);
    } else {
        const int most = random_tree(rule, 2, in_head);
        rule->head = node(rule, SEQUENCE, most, random_class(rule));
        rule->context = random_tree(rule, 2, LOOPS | LAST | AT_END);
    }
    put(rule, rule->at_line_start ? "^" : "");
    put_tree(rule, rule->head);
    put(rule, rule->context >= 0 ? "/" : "");
    if (rule->context >= 0)
        put_tree(rule, rule->context);
}

void make_sets(RandomRule sets[SET_COUNT][RULE_COUNT], uint64_t seed, bool is_unicode)
{
    seed_rules(seed);
    for (int set = 0; set < SET_COUNT; set++)
        for (int rule = 0; rule < RULE_COUNT; rule++)
            make_rule(&sets[set][rule], is_unicode, set % 3 == 0);
}

static uint32_t letter_count(bool is_unicode)
{
    return is_unicode ? sizeof unicode_letters / sizeof(char *)
                      : sizeof byte_letters / sizeof(char *);
}

int nth_input(uint32_t index, bool is_unicode, char input[MAX_INPUT])
{
    const uint32_t count = letter_count(is_unicode);
    input[0] = '\0';
    for (index++; index > 0; index = (index - 1) / count)
        strncat(input, (is_unicode ? unicode_letters : byte_letters)[(index - 1) % count],
                MAX_INPUT - strlen(input) - 1);
    return (int) strlen(input);
}

uint32_t count_inputs(int letters, bool is_unicode)
{
    return letters ? letter_count(is_unicode) * (1 + count_inputs(letters - 1, is_unicode)) : 0;
}

typedef struct {
    const RandomRule *rule;
    const char *input;
    int length;
    int captures[CAPTURE_COUNT][2];
} Attempt;

/* What is left to match: a node, the end of a capture, or with neither a place to have reached. */
typedef struct Rest {
    int node, capture;
    int place; /* where that capture began, or where to end; -1 for anywhere */
    const struct Rest *next;
} Rest;

/* 0 unless a whole character starts there. Of UTF-8, only what the letters' bytes can spell is
 * known. */
static int character_length(const Attempt *attempt, int at)
{
    if (at < 0 || at >= attempt->length)
        return 0;
    const unsigned char *bytes = (const unsigned char *) attempt->input + at;
    if (!attempt->rule->is_unicode || bytes[0] < 0x80)
        return 1;
    const int length = bytes[0] == 0xC3 ? 2 : bytes[0] == 0xF0 ? 4 : 0;
    for (int i = 1; i < length; i++)
        if (at + i >= attempt->length || (bytes[i] & 0xC0) != 0x80)
            return 0;
    return length == 4 && bytes[1] < 0x90 ? 0 : length;
}

/* The length of the character at that place if it is in the class, or else 0. */
static int class_length(const Attempt *attempt, Node class, int at)
{
    const int length = character_length(attempt, at);
    bool is_listed = false;
    for (int i = 0; i < CLASS_LETTERS && length; i++) {
        const char *letter = (attempt->rule->is_unicode ? unicode_letters : byte_letters)[i];
        int same = 0;
        while (same < length && letter[same] == attempt->input[at + same])
            same++;
        is_listed |= class.value >> i & 1 && same == length;
    }
    return is_listed != class.negated ? length : 0;
}

static bool match(Attempt *attempt, int id, int at, const Rest *rest);

static bool go_on(Attempt *attempt, int at, const Rest *rest)
{
    if (rest->node >= 0)
        return match(attempt, rest->node, at, rest->next);
    if (rest->capture < 0)
        return rest->place < 0 || rest->place == at;
    int *const capture = attempt->captures[rest->capture];
    const int old[] = {capture[0], capture[1]};
    capture[0] = rest->place;
    capture[1] = at - rest->place;
    if (go_on(attempt, at, rest->next))
        return true;
    memcpy(capture, old, sizeof old);
    return false;
}

static bool holds(Attempt *attempt, Node assertion, int at)
{
    if (assertion.kind == END_OF_INPUT)
        return at == attempt->length;
    bool found =
        assertion.kind == AHEAD && match(attempt, assertion.left, at, &(Rest){-1, -1, -1, NULL});
    for (int back = 1; assertion.kind == BEHIND && back <= 4; back++)
        found |= class_length(attempt, attempt->rule->nodes[assertion.left], at - back) == back;
    return found != assertion.negated;
}

static bool match(Attempt *attempt, int id, int at, const Rest *rest)
{
    const Node tree = attempt->rule->nodes[id];
    switch (tree.kind) {
    case CLASS:
        return class_length(attempt, tree, at) &&
               go_on(attempt, at + class_length(attempt, tree, at), rest);
    case SEQUENCE:
        return match(attempt, tree.left, at, &(Rest){tree.right, -1, -1, rest});
    case CHOICE:
        return match(attempt, tree.left, at, rest) || match(attempt, tree.right, at, rest);
    case STAR:
        return match(attempt, tree.left, at, &(Rest){id, -1, -1, rest}) || go_on(attempt, at, rest);
    case OPTION:
        return match(attempt, tree.left, at, rest) || go_on(attempt, at, rest);
    case CAPTURE:
        return match(attempt, tree.left, at, &(Rest){-1, (int) tree.value, at, rest});
    default:
        return holds(attempt, tree, at) && go_on(attempt, at, rest);
    }
}

/* The end of the longest head in a match from `at` to `end`, or `at` if there is no match. */
static int match_rule(Attempt *attempt, int at, int end)
{
    const RandomRule *rule = attempt->rule;
    if (rule->at_line_start && at > 0 && attempt->input[at - 1] != '\n')
        return at;
    for (int cut = end; cut > at; cut--)
        if ((rule->context < 0 ? cut == end
                               : match(attempt, rule->context, cut, &(Rest){-1, -1, end, NULL})) &&
            match(attempt, rule->head, at, &(Rest){-1, -1, cut, NULL}))
            return cut;
    return at;
}

Expected expected_token(const RandomRule *rules, int count, const char *input, int length, int at)
{
    Expected token = {count, 1, {{-1, 0}, {-1, 0}}};
    for (int end = length; end > at; end--) {
        for (int i = 0; i < count; i++) {
            Attempt attempt = {&rules[i], input, length, {{-1, 0}, {-1, 0}}};
            const int cut = match_rule(&attempt, at, end);
            if (cut == at)
                continue;
            token.rule = i;
            token.length = cut - at;
            for (int id = 0; id < CAPTURE_COUNT; id++) {
                token.captures[id][0] =
                    attempt.captures[id][0] < 0 ? -1 : attempt.captures[id][0] - at;
                token.captures[id][1] = attempt.captures[id][1];
            }
            return token;
        }
    }
    return token;
}

/* usage: backtracker SEED RULES bytes|unicode
 * Makes up rules with captures and texts that they match, and writes three files: `rules`, for the
 * middle of a spec; `input`, with a text on each line; and `expected`, with the captures that a
 * backtracking matcher finds. It shares no code with minlex. */
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_DEPTH = 4,
    MAX_NODES = 2 << (MAX_DEPTH + 2),
    NAME_COUNT = 5,
    TEXTS_PER_RULE = 12,
    MAX_TEXT = 90,
    MAX_STEPS = 200000,
    LETTER_COUNT = 4,
    MANY = 1000,
};

typedef enum { EMPTY, LETTERS, SEQUENCE, CHOICE, REPEAT, CAPTURE } Kind;

typedef struct Node {
    Kind kind;
    const struct Node *first, *second;
    unsigned letters; /* a bit for each */
    unsigned min, max, name;
} Node;

/* What is left to do after a node: go on with `node`, or finish the part of it begun at `from`. */
typedef struct Task {
    const Node *node;
    bool is_begun;
    unsigned rounds;
    size_t from;
    const struct Task *next;
} Task;

typedef struct {
    bool is_set;
    size_t from, to;
} Part;

static const Node no_child = {.kind = EMPTY};
static const char *const *alphabet;
static uint64_t random_state;
static Node nodes[MAX_NODES];
static size_t node_count, name_count, length;
static unsigned names[NAME_COUNT]; /* those that the rule has, in order */
static unsigned text[MAX_TEXT];
static Part parts[NAME_COUNT];
static long steps_left;

static unsigned below(unsigned limit)
{
    random_state = random_state * UINT64_C(6364136223846793005) + 1;
    return (unsigned) ((random_state >> 33) % limit);
}

static void note_name(unsigned name)
{
    for (size_t i = 0; i < name_count; i++)
        if (names[i] == name)
            return;
    names[name_count++] = name;
}

/* `open` has a bit for the name of each capture around it. */
static const Node *random_node(unsigned depth, unsigned open)
{
    static const Kind kinds[] = {SEQUENCE, SEQUENCE, SEQUENCE, CHOICE,  CHOICE,  REPEAT,
                                 REPEAT,   REPEAT,   CAPTURE,  CAPTURE, CAPTURE, LETTERS};
    static const unsigned bounds[][2] = {{0, MANY}, {0, MANY}, {1, MANY}, {1, MANY}, {0, 1},
                                         {0, 1},    {2, 2},    {1, 3},    {0, 2},    {2, MANY}};
    Node *node = &nodes[node_count++];
    const unsigned *bound = bounds[below(sizeof bounds / sizeof *bounds)];
    *node = (Node){EMPTY,           &no_child,       &no_child,
                   .min = bound[0], .max = bound[1], .name = below(NAME_COUNT)};
    node->kind = depth ? kinds[below(sizeof kinds / sizeof *kinds)] : below(12) ? LETTERS : EMPTY;
    node->letters = below(2) ? 1U << below(LETTER_COUNT) : 1 + below((1U << LETTER_COUNT) - 1);
    if (node->kind == CAPTURE && open >> node->name & 1)
        node->kind = REPEAT;
    if (node->kind == CAPTURE) {
        note_name(node->name);
        open |= 1U << node->name;
    }
    if (node->kind >= SEQUENCE)
        node->first = random_node(depth - 1, open);
    if (node->kind == SEQUENCE || node->kind == CHOICE)
        node->second = random_node(depth - 1, open);
    return node;
}

static void write_node(FILE *out, const Node *node)
{
    if (node->kind == CAPTURE)
        fprintf(out, "(?<n%u>", node->name);
    else
        fputs(node->kind == EMPTY ? "(\"\"" : node->kind == LETTERS ? "([" : "(", out);
    for (unsigned letter = 0; node->kind == LETTERS && letter < LETTER_COUNT; letter++)
        fputs(node->letters >> letter & 1 ? alphabet[letter] : "", out);
    if (node->first != &no_child)
        write_node(out, node->first);
    fputs(node->kind == CHOICE ? "|" : node->kind == LETTERS ? "]" : "", out);
    if (node->second != &no_child)
        write_node(out, node->second);
    if (node->kind == REPEAT && node->max == MANY)
        fprintf(out, "{%u,}", node->min);
    else if (node->kind == REPEAT)
        fprintf(out, "{%u,%u}", node->min, node->max);
    fputc(')', out);
}

/* Adds a match to the text. Returns false if there is no room. */
static bool add_sample(const Node *node)
{
    switch (node->kind) {
    case LETTERS:
        if (length == MAX_TEXT)
            return false;
        do
            text[length] = below(LETTER_COUNT);
        while (!(node->letters >> text[length] & 1));
        length++;
        return true;
    case SEQUENCE:
        return add_sample(node->first) && add_sample(node->second);
    case CHOICE:
        return add_sample(below(2) ? node->first : node->second);
    case REPEAT:
        /* Now and then more than a vector's worth. */
        for (unsigned i = 0, extra = below(below(8) ? 4 : 40);
             i < node->min + extra && i < node->max; i++)
            if (!add_sample(node->first))
                return false;
        return true;
    case CAPTURE:
        return add_sample(node->first);
    default:
        return true;
    }
}

static bool match(const Task *task, size_t at);

static bool match_node(const Node *node, const Task *next, size_t at)
{
    return match(&(Task){.node = node, .next = next}, at);
}

static bool match_repeat(const Task *task, size_t at)
{
    const Node *node = task->node;
    const bool was_idle = task->rounds > node->min && task->from == at;
    const Task again = {node, true, task->rounds + 1, at, task->next};
    if (task->rounds < node->max && !was_idle && match_node(node->first, &again, at))
        return true;
    return task->rounds >= node->min && match(task->next, at);
}

static bool match_capture(const Task *task, size_t at)
{
    const Node *node = task->node;
    if (!task->is_begun)
        return match_node(node->first, &(Task){node, true, 0, at, task->next}, at);
    const Part before = parts[node->name];
    parts[node->name] = (Part){true, task->from, at};
    if (match(task->next, at))
        return true;
    parts[node->name] = before;
    return false;
}

static bool match(const Task *task, size_t at)
{
    if (--steps_left < 0 || !task)
        return steps_left >= 0 && at == length;
    const Node *node = task->node;
    switch (node->kind) {
    case LETTERS:
        return at < length && node->letters >> text[at] & 1 && match(task->next, at + 1);
    case SEQUENCE:
        return match_node(node->first, &(Task){.node = node->second, .next = task->next}, at);
    case CHOICE:
        return match_node(node->first, task->next, at) || match_node(node->second, task->next, at);
    case REPEAT:
        return match_repeat(task, at);
    case CAPTURE:
        return match_capture(task, at);
    default:
        return match(task->next, at);
    }
}

/* Returns how many bytes that takes. `out` may be NULL. */
static size_t write_text(FILE *out, size_t from, size_t to)
{
    size_t bytes = 0;
    for (size_t i = from; i < to; i++) {
        bytes += strlen(alphabet[text[i]]);
        if (out)
            fputs(alphabet[text[i]], out);
    }
    return bytes;
}

static void write_example(FILE *input, FILE *expected, unsigned rule)
{
    const size_t before = (size_t) fprintf(input, "%s%u:", below(4) ? "" : "+", rule);
    write_text(input, 0, length);
    fputc('\n', input);
    for (size_t i = 0; i < name_count; i++) {
        const Part part = parts[names[i]];
        fprintf(expected, " n%u=%s", names[i], part.is_set ? "\"" : "NULL");
        if (part.is_set) {
            write_text(expected, part.from, part.to);
            fprintf(expected, "\"@%zu", before + write_text(NULL, 0, part.from));
        }
    }
    fputc('\n', expected);
}

static void write_rule(FILE *rules, const Node *pattern, unsigned rule)
{
    static const char *const contexts[] = {"", "", "$", "/\\n+"};
    fprintf(rules, "%u:", rule);
    write_node(rules, pattern);
    fprintf(rules, "%s {", contexts[below(4)]);
    for (size_t i = 0; i < name_count; i++)
        fprintf(rules, " SHOW(n%u);", names[i]);
    fputs(" puts(\"\"); }\n", rules);
}

static const Node *random_pattern(void)
{
    Node *top = &nodes[0];
    do {
        node_count = 1;
        name_count = 0;
        *top = (Node){.kind = SEQUENCE};
        top->first = random_node(1 + below(MAX_DEPTH), 0);
        top->second = random_node(1 + below(MAX_DEPTH), 0);
    } while (name_count == 0);
    return top;
}

int main(int argc, char **argv)
{
    static const char *const bytes[] = {"a", "b", "d", "z"};
    static const char *const code_points[] = {"a", "é", "ж", "语"};
    FILE *rules = fopen("rules", "w");
    FILE *input = fopen("input", "w");
    FILE *expected = fopen("expected", "w");
    if (argc != 4 || !rules || !input || !expected)
        return EXIT_FAILURE;
    random_state = strtoul(argv[1], NULL, 10);
    alphabet = strcmp(argv[3], "unicode") == 0 ? code_points : bytes;

    for (unsigned rule = 0; rule < strtoul(argv[2], NULL, 10); rule++) {
        const Node *pattern = random_pattern();
        write_rule(rules, pattern, rule);
        for (int i = 0; i < TEXTS_PER_RULE; i++) {
            length = 0;
            steps_left = MAX_STEPS;
            memset(parts, 0, sizeof parts);
            if (add_sample(pattern) && match_node(pattern, NULL, 0))
                write_example(input, expected, rule);
        }
    }
    return (fclose(rules) | fclose(input) | fclose(expected)) ? EXIT_FAILURE : EXIT_SUCCESS;
}

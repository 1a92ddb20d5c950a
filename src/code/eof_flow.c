/* Runs the code in thought, with input() at its end. Conditions are true, false or unknown, and
 * only a range test, a comparison with a character and a test from <ctype.h> are ever known. So
 * `c != EOF && c >= '0'` is false, and ends its loop. */
#include "code/eof_flow.h"

#include "code/c_tokens.h"

#define WORD_IS(index, list) find_word(word_at(flow, index).text, list, ' ', NULL)

#define FALSE_AT_END                                                                               \
    "isalnum isalpha isblank isdigit isgraph islower isprint ispunct isspace isupper isxdigit"

enum { MAX_DEPTH = 100 }; /* Nothing is known of what lies deeper. */

/* In this order, && is the least of its operands and || the greatest. */
typedef enum { NO, UNKNOWN, YES } Truth;

/* Only the order of these values matters. */
typedef enum { VALUE_EOF, VALUE_ZERO, VALUE_CHARACTER } Value;

typedef enum { UNDECIDED, NEEDED, REDUNDANT } Verdict;

typedef struct {
    const CodeWords *words;
    Verdict *verdicts; /* by word */
} Flow;

/* Words, from the first up to but not including the end. */
typedef struct {
    size_t first, end;
} Range;

typedef struct {
    size_t end;
    bool leaves; /* It surely jumps out of the loop around it. */
} Statement;

static CodeWord word_at(const Flow *flow, size_t index)
{
    return index < flow->words->count ? flow->words->items[index] : (CodeWord){.text = str_of("")};
}

/* The first of the listed words outside parentheses, or the end. */
static size_t find_outside(const Flow *flow, Range range, const char *list)
{
    size_t i = range.first;
    for (long depth = 0; i < range.end && (depth > 0 || !WORD_IS(i, list)); i++)
        depth += WORD_IS(i, "(") - WORD_IS(i, ")");
    return i;
}

static Range in_parentheses(const Flow *flow, size_t opening)
{
    return (Range){opening + 1, find_outside(flow, (Range){opening + 1, flow->words->count}, ")")};
}

static bool is_parenthesized(const Flow *flow, Range range)
{
    return WORD_IS(range.first, "(") && in_parentheses(flow, range.first).end + 1 == range.end;
}

static Truth compare(const Flow *flow, size_t sign, Value input)
{
    const bool is_input_first = word_at(flow, sign - 1).role == ROLE_INPUT;
    const CodeWord other = word_at(flow, is_input_first ? sign + 1 : sign - 1);
    if (!is_input_first && word_at(flow, sign + 1).role != ROLE_INPUT)
        return UNKNOWN;
    /* A name as the bound of a range is a character, but one that is only compared may be any. */
    if (other.role != ROLE_EOF && is_c_identifier(other.text) && WORD_IS(sign, "== !="))
        return UNKNOWN;

    const Value value = other.role == ROLE_EOF ? VALUE_EOF : VALUE_CHARACTER;
    const Value left = is_input_first ? input : value;
    const Value right = is_input_first ? value : input;
    const char *holding = left < right ? "< <= !=" : left > right ? "> >= !=" : "<= >= ==";
    return WORD_IS(sign, holding) ? YES : NO;
}

static Truth evaluate(const Flow *flow, Range range, Value input, int depth);

/* An operand of && or ||. */
static Truth evaluate_test(const Flow *flow, Range range, Value input, int depth)
{
    const Range rest = {range.first + 1, range.end};
    if (depth > MAX_DEPTH)
        return UNKNOWN;
    if (is_parenthesized(flow, range))
        return evaluate(flow, in_parentheses(flow, range.first), input, depth + 1);
    if (WORD_IS(range.first, "!"))
        return YES - evaluate_test(flow, rest, input, depth + 1);
    if (WORD_IS(range.first, FALSE_AT_END) && is_parenthesized(flow, rest))
        return word_at(flow, range.end - 2).role == ROLE_INPUT ? NO : UNKNOWN;
    if (range.first + 3 == range.end && WORD_IS(rest.first, "== != < > <= >="))
        return compare(flow, rest.first, input);
    return UNKNOWN;
}

static Truth evaluate(const Flow *flow, Range range, Value input, int depth)
{
    Truth any = NO;
    Truth all = YES;
    for (size_t end = 0; range.first <= range.end; range.first = end + 1) {
        end = find_outside(flow, range, "&& || ,");
        const Truth test = evaluate_test(flow, (Range){range.first, end}, input, depth);
        all = test < all ? test : all;
        if (end == range.end || !WORD_IS(end, "&&")) {
            any = end < range.end && WORD_IS(end, ",") ? NO : all > any ? all : any;
            all = YES;
        }
    }
    return any;
}

/* The innermost condition or loop decides. */
static void decide(const Flow *flow, Range range, Verdict verdict)
{
    for (size_t i = range.first; i < range.end && i < flow->words->count; i++)
        if (flow->verdicts[i] == UNDECIDED)
            flow->verdicts[i] = verdict;
}

static Truth run_condition(const Flow *flow, Range condition)
{
    const Truth truth = evaluate(flow, condition, VALUE_ZERO, 0);
    if (truth != UNKNOWN && truth == evaluate(flow, condition, VALUE_EOF, 0))
        decide(flow, condition, REDUNDANT);
    return truth;
}

static Statement run_statement(const Flow *flow, size_t first, int depth);

static Statement run_block(const Flow *flow, size_t first, int depth)
{
    bool leaves = false;
    while (first < flow->words->count && !WORD_IS(first, "}")) {
        const Statement statement = run_statement(flow, first, depth);
        leaves |= statement.leaves;
        first = statement.end;
    }
    return (Statement){first + 1, leaves};
}

static Statement run_if(const Flow *flow, size_t first, int depth)
{
    const Range condition = in_parentheses(flow, first + 1);
    const Truth truth = run_condition(flow, condition);
    const Statement then = run_statement(flow, condition.end + 1, depth);
    const Statement otherwise = WORD_IS(then.end, "else") ? run_statement(flow, then.end + 1, depth)
                                                          : (Statement){then.end, false};
    return (Statement){otherwise.end,
                       (truth == NO || then.leaves) && (truth == YES || otherwise.leaves)};
}

static Statement run_loop(const Flow *flow, size_t first, int depth)
{
    const bool is_do = WORD_IS(first, "do");
    const size_t start = is_do ? first + 1 : in_parentheses(flow, first + 1).end + 1;
    const Statement body = run_statement(flow, start, depth);
    Range condition = in_parentheses(flow, (is_do ? body.end : first) + 1);
    const size_t end = is_do ? condition.end + 2 : body.end;
    if (WORD_IS(first, "for")) {
        condition.first = find_outside(flow, condition, ";") + 1;
        condition.end = find_outside(flow, condition, ";");
    }
    const bool ends = run_condition(flow, condition) == NO || body.leaves;
    decide(flow, (Range){first, end}, ends ? REDUNDANT : NEEDED);
    return (Statement){end, false};
}

static Statement run_statement(const Flow *flow, size_t first, int depth)
{
    if (depth++ > MAX_DEPTH)
        return (Statement){flow->words->count, false};
    if (WORD_IS(first, "{"))
        return run_block(flow, first + 1, depth);
    if (WORD_IS(first, "if"))
        return run_if(flow, first, depth);
    if (WORD_IS(first, "while for do"))
        return run_loop(flow, first, depth);
    if (WORD_IS(first, "switch")) {
        const size_t body = in_parentheses(flow, first + 1).end + 1;
        return (Statement){run_statement(flow, body, depth).end, false};
    }
    /* A label, or the head of a function, counts as a statement too. */
    const size_t end =
        find_outside(flow, (Range){first, flow->words->count}, "; { } if while for do switch");
    return (Statement){end + WORD_IS(end, ";"),
                       WORD_IS(first, "break return goto yyterminate exit abort")};
}

Str first_needed_eof(Arena *arena, const CodeWords *words)
{
    const Flow flow = {words, NEW_ARRAY(arena, Verdict, words->count)};
    run_block(&flow, 0, 0);
    for (size_t i = 0; i < words->count; i++)
        if (words->items[i].role == ROLE_EOF && flow.verdicts[i] != REDUNDANT)
            return words->items[i].text;
    return (Str){0};
}

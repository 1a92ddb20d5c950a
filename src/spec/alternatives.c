/* Multiplies a pattern out as far as its assertions go, so that each way to match is a plain
 * pattern and a list of conditions: x(a(?=b)|c) becomes xa if b follows, and xc. */
#include "spec/reader.h"

static void add(Reader *reader, Alternatives *list, const Regex *head, Assertions assertions)
{
    if (spend_nodes(reader, 1))
        PUSH(reader->pattern_arena, *list, (Alternative){head, NULL, assertions});
}

static Assertions both(Reader *reader, Assertions first, Assertions second)
{
    if (first.count == 0 || second.count == 0)
        return first.count ? first : second;
    Assertions all = {0};
    spend_nodes(reader, first.count + second.count);
    for (size_t i = 0; i < first.count; i++)
        PUSH(reader->arena, all, first.items[i]);
    for (size_t i = 0; i < second.count; i++)
        PUSH(reader->arena, all, second.items[i]);
    return all;
}

static const Regex *concat(Reader *reader, const Regex *left, const Regex *right)
{
    return right->kind == REGEX_EMPTY ? left : build_concat(reader, left, right);
}

static Alternatives split_sequence(Reader *reader, const Regex *regex)
{
    Operands operands = regex_operands(reader->pattern_arena, regex);
    Alternatives so_far = split_at_assertions(reader, POP(operands));
    while (operands.count) {
        const Alternatives next = split_at_assertions(reader, POP(operands));
        Alternatives longer = {0};
        for (const Alternative *a = so_far.items; a < END(so_far); a++)
            for (const Alternative *b = next.items; b < END(next) && !reader->pattern.failed; b++)
                add(reader, &longer, concat(reader, a->head, b->head),
                    both(reader, a->assertions, b->assertions));
        so_far = longer;
    }
    return so_far;
}

/* The ways without a condition stay together. */
static Alternatives split_choice(Reader *reader, const Regex *regex)
{
    Alternatives list = {0};
    const Regex *plain = NULL;
    for (Operands operands = regex_operands(reader->pattern_arena, regex); operands.count;) {
        const Alternatives ways = split_at_assertions(reader, POP(operands));
        for (const Alternative *way = ways.items; way < END(ways); way++) {
            if (way->assertions.count)
                add(reader, &list, way->head, way->assertions);
            else
                plain = plain ? build_either(reader, plain, way->head) : way->head;
        }
    }
    if (plain)
        add(reader, &list, plain, (Assertions){0});
    return list;
}

/* A repeat that holds an assertion is a capture, or is taken at most once. */
static Alternatives split_repeat(Reader *reader, const Regex *regex)
{
    Alternatives list = regex->max ? split_at_assertions(reader, regex->body) : (Alternatives){0};
    for (Alternative *way = list.items; regex->capture && way < END(list); way++)
        way->head = regex_capture(reader->arena, way->head, *regex->capture);
    if (regex->min == 0)
        add(reader, &list, regex_empty(reader->arena), (Assertions){0});
    return list;
}

Alternatives split_at_assertions(Reader *reader, const Regex *regex)
{
    Alternatives list = {0};
    if (!regex->looks)
        add(reader, &list, regex, (Assertions){0});
    else if (regex->kind == REGEX_EMPTY)
        add(reader, &list, regex_empty(reader->arena),
            (Assertions){arena_copy(reader->arena, &regex->assertion, 1, sizeof(Assertion *)), 1,
                         1});
    else if (regex->kind == REGEX_CONCAT)
        list = split_sequence(reader, regex);
    else if (regex->kind == REGEX_EITHER)
        list = split_choice(reader, regex);
    else
        list = split_repeat(reader, regex);
    return list;
}

static void warn_of_bare_end(Reader *reader, const Alternative *way)
{
    if (way->head->max_length || (way->context && way->context->max_length))
        return;
    for (size_t i = 0; i < way->assertions.count; i++)
        if (way->assertions.items[i]->look == LOOK_FOR_END)
            READER_WARNING(reader, WARN_IGNORED, way->assertions.items[i]->span,
                           "with no text before it this <<EOF>> never matches; give it a rule of "
                           "its own, which '|' can join to this one");
}

void find_alternatives(Reader *reader, Pattern *pattern)
{
    const Alternatives heads = split_at_assertions(reader, pattern->head);
    Alternatives contexts = {0};
    if (pattern->context)
        contexts = split_at_assertions(reader, pattern->context);
    else
        add(reader, &contexts, NULL, (Assertions){0});

    pattern->has_fixed_contexts = pattern->context != NULL;
    for (const Alternative *head = heads.items; head < END(heads); head++) {
        for (const Alternative *tail = contexts.items;
             tail < END(contexts) && spend_nodes(reader, 1); tail++) {
            const Alternative way = {head->head, tail->head,
                                     both(reader, head->assertions, tail->assertions)};
            PUSH(reader->arena, pattern->alternatives, way);
            warn_of_bare_end(reader, &way);
            if (way.context && !regex_has_fixed_length(way.context))
                pattern->has_fixed_contexts = false;
        }
    }
}

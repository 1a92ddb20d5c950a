/* Captures, and the cut of a variable context, are found after the match from its text alone. That
 * is right as long as the text shows which alternative has matched.
 *
 * Where it does not, the rule becomes several: a variant for each set of its assertions, which asks
 * for all of those and leaves out what needs any other. A set comes before its subsets, so the
 * variant that wins has exactly the ways to match that are open. (?<a>x)(?=y)|(?<b>x) becomes
 *
 *     ((?<a>x)|(?<b>x))(?=y)   |
 *     (?<b>x)
 */
#include "spec/reader.h"

#include "automata/thompson.h"

typedef enum { HEADS_ALONE, WITH_CONTEXTS } Reach;

typedef uint32_t Bits; /* a set of the rule's assertions, from left to right */

/* What is left of a tree. */
typedef struct {
    const Regex *regex; /* NULL if nothing is */
    Bits used;
} Remnant;

typedef struct {
    Reader *reader;
    Bits holding;
    Assertions passed; /* so far, from left to right */
} Pruner;

static bool are_alike(const Alternative *one, const Alternative *other, Reach reach)
{
    return regex_equal(one->head, other->head) &&
           (reach == HEADS_ALONE || regex_equal(one->context, other->context));
}

/* Whether two that are not alike match one text. Past the limits that is taken to be so. */
static bool overlap(Reader *reader, const Alternatives *ways, Reach reach)
{
    Arena *scratch = arena_new(reader->arena);
    Thompson thompson = thompson_begin(scratch);
    NfaStateId start = NO_STATE;
    for (uint32_t i = 0; i < ways->count; i++) {
        NfaStateId next = nfa_accept(scratch, &thompson.nfa, i + 1);
        if (reach == WITH_CONTEXTS)
            next = thompson_add(&thompson, ways->items[i].context, FORWARD, next);
        next = thompson_add(&thompson, ways->items[i].head, FORWARD, next);
        start = nfa_either(scratch, &thompson.nfa, next, start);
    }
    PUSH(scratch, thompson.nfa.starts, start);
    (void) thompson_finish(&thompson);

    const uint32_t asked = reader->spec->options.max_states;
    const Subsets subsets =
        determinize(scratch, &thompson.nfa, asked ? asked : DEFAULT_MAX_STATES, NULL);
    bool found = !spend_nodes(reader, subsets.kernel_count) || subsets.outcome != SUBSET_COMPLETE;
    for (uint32_t i = 0; i < subsets.label_set_count && !found; i++) {
        const Label *labels = subsets.label_sets[i].labels;
        for (uint32_t j = 1; j < subsets.label_sets[i].count && !found; j++)
            found = !are_alike(&ways->items[labels[0] - 1], &ways->items[labels[j] - 1], reach);
    }
    arena_free(scratch);
    return found;
}

static bool needs_variants(Reader *reader, const Pattern *pattern)
{
    const Alternatives *ways = &pattern->alternatives;
    if (ways->count < 2 || (!pattern->head->has_captures && !has_variable_context(pattern)))
        return false;
    for (const Alternative *way = ways->items; way < END(*ways); way++)
        spend_nodes(reader, (uint64_t) way->head->size + (way->context ? way->context->size : 0));
    return !reader->pattern.failed &&
           ((pattern->head->has_captures && overlap(reader, ways, HEADS_ALONE)) ||
            (has_variable_context(pattern) && overlap(reader, ways, WITH_CONTEXTS)));
}

static Remnant prune(Pruner *pruner, const Regex *regex);

static Remnant prune_assertion(Pruner *pruner, const Regex *regex)
{
    const size_t index = pruner->passed.count;
    const Bits bit = index < MAX_VARIED_ASSERTIONS ? (Bits) 1 << index : 0;
    PUSH(pruner->reader->pattern_arena, pruner->passed, regex->assertion);
    return pruner->holding & bit ? (Remnant){regex, bit} : (Remnant){0};
}

static Remnant prune_repeat(Pruner *pruner, const Regex *regex)
{
    Arena *arena = pruner->reader->arena;
    Remnant body = prune(pruner, regex->body);
    if (!body.regex)
        return (Remnant){regex->min == 0 ? regex_empty(arena) : NULL, 0};
    body.regex = regex->capture ? regex_capture(arena, body.regex, *regex->capture)
                                : regex_repeat(arena, body.regex, regex->min, regex->max);
    return body;
}

static Remnant prune_chain(Pruner *pruner, const Regex *regex)
{
    Reader *reader = pruner->reader;
    const bool is_choice = regex->kind == REGEX_EITHER;
    bool is_broken = false;
    Remnant all = {0};
    for (Operands operands = regex_operands(reader->pattern_arena, regex); operands.count;) {
        const Remnant next = prune(pruner, POP(operands));
        is_broken |= !next.regex && !is_choice;
        all.used |= next.used;
        if (all.regex && next.regex)
            all.regex = (is_choice ? build_either : build_concat)(reader, all.regex, next.regex);
        else if (next.regex)
            all.regex = next.regex;
    }
    return is_broken ? (Remnant){0} : all;
}

/* Takes out the ways to match that need an assertion which does not hold. */
static Remnant prune(Pruner *pruner, const Regex *regex)
{
    if (!regex || !regex->looks)
        return (Remnant){regex, 0};
    if (regex->kind == REGEX_EMPTY)
        return prune_assertion(pruner, regex);
    return (regex->kind == REGEX_REPEAT ? prune_repeat : prune_chain)(pruner, regex);
}

/* A set has no variant if some of its assertions can be of no use without others. */
static void add_variant(Reader *reader, Patterns *variants, Pattern pattern, Bits holding)
{
    Pruner pruner = {reader, holding, {0}};
    const Remnant head = prune(&pruner, pattern.head);
    const Remnant context = prune(&pruner, pattern.context);
    if (!head.regex || (pattern.context && !context.regex) || (head.used | context.used) != holding)
        return;

    Pattern variant = {pattern.span, pattern.at_line_start, head.regex, .context = context.regex};
    Alternative whole = {head.regex, context.regex, {0}};
    for (size_t i = 0; holding >> i; i++)
        if (holding >> i & 1)
            PUSH(reader->arena, whole.assertions, pruner.passed.items[i]);
    if (holding)
        PUSH(reader->arena, variant.alternatives, whole);
    PUSH(reader->pattern_arena, *variants, variant);
}

static size_t count_assertions(Reader *reader, const Pattern *pattern)
{
    Pruner pruner = {reader, 0, {0}};
    (void) prune(&pruner, pattern->head);
    (void) prune(&pruner, pattern->context);
    return pruner.passed.count;
}

Patterns variants_of(Reader *reader, Pattern pattern)
{
    Patterns variants = {0};
    const size_t count = needs_variants(reader, &pattern) ? count_assertions(reader, &pattern) : 0;
    if (count > MAX_VARIED_ASSERTIONS)
        pattern_error(
            reader, pattern.span,
            "a rule can have at most %d assertions if they decide what it captures or where "
            "its context begins; split it, and join the parts with the action '|'",
            MAX_VARIED_ASSERTIONS);
    if (count == 0 || reader->pattern.failed) {
        PUSH(reader->pattern_arena, variants, pattern);
        return variants;
    }
    /* As numbers, too, sets are greater than their subsets. */
    for (Bits holding = (Bits) 1 << count; holding-- > 0;)
        add_variant(reader, &variants, pattern, holding);
    return variants;
}

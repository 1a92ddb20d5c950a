/* (?until:r), r{-}s, r{&}s and {+}. */
#include "spec/reader.h"

/* An operator keeps only which texts match, and nothing of how. */
static void check_operand(Reader *reader, const Regex *operand)
{
    const Span *name = regex_first_capture(operand);
    refuse_assertions(reader, operand,
                      "inside (?until:...), {-} or {&}; put it before or after the whole");
    if (name)
        pattern_error(reader, *name,
                      "the capture '%.*s' has no meaning inside (?until:...), {-} or {&}; put it "
                      "around the whole",
                      STR_ARG(name->text));
}

static bool may_operate_on(Reader *reader, const Regex *left, const Regex *right)
{
    check_operand(reader, left);
    if (right)
        check_operand(reader, right);
    const uint64_t size = (uint64_t) left->size + (right ? right->size : 0);
    const uint64_t wanted = limit_for(reader->spec->options.max_states, NFA_STATES_PER_STATE);
    const uint64_t limit = wanted < INT32_MAX ? wanted : INT32_MAX;
    if (size > limit)
        pattern_error(reader, reader->pattern.whole,
                      "an operand here takes the NFA past its limit of %lu states; repeat less, or "
                      "raise --max-states",
                      (unsigned long) limit);
    return spend_nodes(reader, size);
}

static const Regex *apply_operator(Reader *reader, Operator operation, const Regex *left,
                                   const Regex *right)
{
    if (!may_operate_on(reader, left, right))
        return left;
    const uint32_t asked = reader->spec->options.max_states;
    const uint32_t max_states = asked ? asked : DEFAULT_MAX_STATES;
    const Operated result = regex_operate(reader->arena, operation, left, right, max_states);
    if (result.outcome != SUBSET_COMPLETE)
        pattern_error(reader, reader->pattern.whole,
                      result.outcome == SUBSET_TOO_MANY_STATES
                          ? "the DFA grows past %lu states through an operator here; simplify its "
                            "operands, or raise --max-states"
                          : "the DFA for an operator here takes more memory or work than "
                            "--max-states=%lu allows; simplify its operands, or raise that",
                      (unsigned long) max_states);
    /* A failure costs too, or each of many rules could take as long again. */
    reader->node_count += result.cost;
    return spend_nodes(reader, 1) ? result.regex : left;
}

const Regex *build_operand(Reader *reader, Operand operand)
{
    return operand.regex ? operand.regex : build_class(reader, operand.class);
}

const Regex *build_until(Reader *reader, const Regex *end, PatternFlags flags)
{
    const Regex *any = build_class(reader, class_negate(reader, (CharClass){.flags = flags}));
    const Regex *any_text = build_repeat(reader, any, (Bounds){0, UNBOUNDED});
    return apply_operator(reader, OPERATOR_SHORTEST, build_concat(reader, any_text, end), NULL);
}

Operand build_operation(Reader *reader, Operator operation, Operand left, Operand right)
{
    if (left.regex || right.regex) {
        const Regex *first = build_operand(reader, left);
        return (Operand){
            .regex = apply_operator(reader, operation, first, build_operand(reader, right))};
    }
    const CharClass removed =
        operation == OPERATOR_DIFFERENCE ? right.class : class_negate(reader, right.class);
    left.class.members =
        char_set_difference(reader->pattern_arena, &left.class.members, &removed.members);
    return left;
}

Operand build_union(Reader *reader, Operand left, Operand right, Span plus)
{
    if (left.regex || right.regex)
        pattern_error(reader, plus,
                      "{+} needs a class in brackets on each side; for other patterns write (r|s)");
    else
        left.class = class_union(reader, left.class, right.class);
    return left;
}

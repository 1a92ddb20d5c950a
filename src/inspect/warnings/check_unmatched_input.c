/* Under nodefault, input that would stop the scanner. If there is any, a single character is. */
#include "inspect/warnings/checker.h"

#include "base/limits.h"
#include "inspect/shared/joint_alphabet.h"

/* The search runs the lexer on the left, and on the right a filter that accepts one character. */
typedef struct {
    const Checker *checker;
    const Dfa *character;
} Question;

static bool is_unmatched(const void *context, Pair states)
{
    const Question *question = context;
    const LabelSet accepted = rules_accepted_in(question->checker, states.left);
    return label_or_none(question->character, states.right) != NO_LABEL &&
           (accepted.count == 0 || accepted.labels[0] > spec_default_rule(question->checker->spec));
}

static Span span_of_condition(const Spec *spec, ConditionId condition)
{
    if (spec->conditions.items[condition].name.source)
        return spec->conditions.items[condition].name;
    for (size_t i = 0; i < spec->rules.count; i++)
        if (rule_is_active(spec, &spec->rules.items[i], condition))
            return spec->rules.items[i].pattern.span;
    return (Span){spec->source, {spec->source->text.bytes, 0}};
}

/* Returns whether there was such input. The start of a line only adds rules, so it is not tried. */
static bool check_condition(const Question *question, const JointAlphabet *alphabet, ConditionId id)
{
    const Checker *checker = question->checker;
    const Dfa *dfa = &checker->lexer->subsets.dfa;
    const Pair start = {dfa->starts[start_index(&checker->lexer->rules, id, false)],
                        question->character->starts[0]};
    const PairResult result =
        search_pairs(checker->arena, &(PairSearch){.left = dfa,
                                                   .right = question->character,
                                                   .starts = &start,
                                                   .start_count = 1,
                                                   .letters = alphabet->letters,
                                                   .letter_count = alphabet->mark,
                                                   .differ = is_unmatched,
                                                   .context = question,
                                                   .within = question->character,
                                                   .max_pairs = DEFAULT_MAX_STATES});
    if (result.outcome != PAIRS_DIFFER)
        return false;
    return CHECK_WARNING(
        checker, WARN_UNMATCHED_INPUT, span_of_condition(checker->spec, id),
        "no rule matches %s in start condition '%.*s', and under nodefault that stops "
        "the scanner",
        quoted(checker->arena, spell(checker->arena, alphabet, result.witness)),
        STR_ARG(checker->spec->conditions.items[id].name.text));
}

void check_unmatched_input(const Checker *checker)
{
    const Spec *spec = checker->spec;
    if (!spec->options.no_default_rule)
        return;
    JointAlphabet alphabet = joint_alphabet(&checker->lexer->rules.classes, &ONE_BYTE_CLASS);
    for (uint32_t letter = 0; letter < alphabet.mark; letter++)
        alphabet.letters[letter].right = letter;
    const Question code_point = {checker,
                                 filter_dfa(checker->arena, &alphabet, ONLY_ONE_CODE_POINT)};
    const Question byte = {checker, filter_dfa(checker->arena, &alphabet, ONLY_ONE_BYTE)};

    for (ConditionId id = 0; id < spec->conditions.count; id++)
        if (!spec->options.unicode || !check_condition(&code_point, &alphabet, id))
            check_condition(&byte, &alphabet, id);
}

/* Under nodefault, input that no rule matches. If there is any, a single character is,
 * unless look-ahead makes it depend on what follows. */
#include "inspect/warnings/checker.h"

#include "base/limits.h"
#include "inspect/shared/joint_alphabet.h"
#include "inspect/warnings/stops.h"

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

static bool report_unmatched(const Checker *checker, Start start, Str text, Str following)
{
    Arena *arena = checker->arena;
    const Str before = example_at(&checker->examples, start, text).before;
    return CHECK_WARNING(
        checker, WARN_UNMATCHED_INPUT, span_of_condition(checker->spec, start.condition),
        "no rule matches %s%s%s in start condition '%.*s', and %s", quoted(arena, text),
        before.length ? format(arena, " after %s", quoted(arena, before)) : "",
        following.length ? format(arena, " before %s", quoted_briefly(arena, following)) : "",
        STR_ARG(checker->spec->conditions.items[start.condition].name.text),
        fate_of_unmatched(checker->spec) == UNMATCHED_STOPS
            ? "under nodefault that stops the scanner"
            : "the scanner returns YY_SCAN_ERROR for it");
}

/* Returns whether there was such a character, as the last of the input. */
static bool check_last_character(const Question *question, const JointAlphabet *alphabet,
                                 Start from)
{
    const Checker *checker = question->checker;
    const Dfa *dfa = &checker->at_end;
    const Pair start = {dfa->starts[index_of_start(&checker->lexer->rules, from)],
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
    return result.outcome == PAIRS_DIFFER &&
           report_unmatched(checker, from, spell(checker->arena, alphabet, result.witness),
                            str_of(""));
}

/* Returns whether there was a byte that only the default rule matches, before some text. */
static bool check_with_following(const Checker *checker, const uint32_t *stops, Start start)
{
    const Lexer *lexer = checker->lexer;
    const ByteDfa *automaton = &lexer->unminimized;
    const ByteOrder order = readable_order();
    const StateId first = automaton->dfa.starts[index_of_start(&lexer->rules, start)];
    for (size_t i = 0; i < BYTE_COUNT; i++) {
        const StateId state = byte_dfa_step(automaton, first, order.bytes[i]);
        if (stops[state] == NO_STOP ||
            lexer_winner(lexer, automaton->dfa.labels[state]) != spec_default_rule(checker->spec))
            continue;
        Text following = {.arena = checker->arena};
        write_stop(&following, lexer, stops, state);
        return report_unmatched(checker, start, (Str){(const char *) &order.bytes[i], 1},
                                text_str(&following));
    }
    return false;
}

/* By class of the character before: whether a line can go on after it. The start of a line only
 * adds rules, so it is tried only after the others. */
static const bool *find_classes_within_lines(Arena *arena, const Behind *behind)
{
    const Characters characters = characters_behind(arena, behind, behind);
    bool *in_line = NEW_ARRAY(arena, bool, behind->count);
    for (const Str *character = characters.items; character < END(characters); character++)
        in_line[behind_at_end_of(behind, *character)] |=
            character->length && !str_is(*character, "\n");
    return in_line;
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

    const Lexer *lexer = checker->lexer;
    const uint32_t *stops = lexer_looks_ahead(lexer) ? find_stops(checker->arena, lexer) : NULL;

    const bool *in_line = find_classes_within_lines(checker->arena, &lexer->rules.behind);

    for (ConditionId id = 0; id < spec->conditions.count; id++) {
        bool found = false;
        for (BehindId behind = 0; !found && behind < lexer->rules.behind.count; behind++) {
            const Start start = {id, !in_line[behind], behind};
            found =
                (spec->options.unicode && check_last_character(&code_point, &alphabet, start)) ||
                check_last_character(&byte, &alphabet, start) ||
                (stops && check_with_following(checker, stops, start));
        }
    }
}

#include "inspect/compare/compare.h"

#include "code/action_keys.h"
#include "inspect/compare/behaviour.h"
#include "inspect/compare/capture_pairs.h"
#include "inspect/shared/joint_alphabet.h"
#include "inspect/shared/simulator.h"

static void pair_conditions(Arena *arena, Comparison *comparison, const char *only)
{
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const Spec *spec = comparison->lexers[side]->spec;
        const Interner *other_names = &comparison->lexers[!side]->spec->condition_names;
        for (ConditionId id = 0; id < spec->conditions.count; id++) {
            const Str name = spec->conditions.items[id].name.text;
            const ConditionId other = intern_find(other_names, name);
            if (only && !str_is(name, only))
                continue;
            if (other == NOT_INTERNED)
                PUSH(arena, comparison->unshared[side], id);
            else if (side == OLD_SIDE)
                PUSH(arena, comparison->shared, (SharedCondition){{id, other}});
        }
    }
}

/* The empty input is the shortest of all, and only <<EOF>> rules see it. */
static bool differ_at_end_of_input(Comparison *comparison, Interner *action_keys)
{
    for (size_t i = 0; i < comparison->shared.count; i++) {
        uint32_t keys[SIDE_COUNT];
        comparison->condition = comparison->shared.items[i];
        for (Side side = 0; side < SIDE_COUNT; side++) {
            const Spec *spec = comparison->lexers[side]->spec;
            const Condition *condition = &spec->conditions.items[comparison->condition.in[side]];
            keys[side] = action_key(action_keys, action_code(spec, condition->eof_action));
        }
        if (keys[OLD_SIDE] != keys[NEW_SIDE])
            return true;
    }
    return false;
}

/* Whether a token can end before its match does, or depend on what follows it. */
static bool needs_marks(const Lexer *lexer)
{
    return lexer->dispatch.first_cut < lexer->dispatch.limit || lexer_looks_ahead(lexer);
}

/* After yyless, ^ still goes by the whole token. And an action may set it at will. */
static bool may_part_line_start_from_text(const Lexer *lexer, const Effects *effects)
{
    for (ActionId action = 0; action < lexer->spec->actions.count; action++) {
        const Effect *effect = &effects->of_action[action];
        if (effect->doubt.source)
            return true;
        for (const Step *step = effect->steps.items; step < END(effect->steps); step++)
            if (step->kind == STEP_KEEP || step->kind == STEP_GIVE_BACK)
                return true;
    }
    return effects->hook_doubt.source != NULL;
}

Start start_in(const Comparison *comparison, Side side, Situation situation)
{
    return (Start){situation.condition.in[side], situation.at_line_start,
                   behind_at_end_of(&comparison->lexers[side]->rules.behind, situation.before)};
}

void choose_situation(Comparison *comparison, Situation situation)
{
    comparison->condition = situation.condition;
    comparison->at_line_start = situation.at_line_start;
    comparison->before = situation.before;
}

/* The start of the input comes first, as in a file. */
static void list_situations(Arena *arena, Comparison *comparison)
{
    const Lexer *const *lexers = comparison->lexers;
    const Characters characters =
        characters_behind(arena, &lexers[OLD_SIDE]->rules.behind, &lexers[NEW_SIDE]->rules.behind);
    bool may_part = false;
    for (Side side = 0; side < SIDE_COUNT; side++)
        may_part |= may_part_line_start_from_text(lexers[side], &comparison->effects[side]);

    Interner kinds = {.arena = arena};
    ARRAY(Situation) distinct = {0};
    for (size_t i = 0; i < characters.count << may_part; i++) {
        const Str before = characters.items[i % characters.count];
        const bool ends_line = before.length == 0 || str_is(before, "\n");
        const Situation situation = {.at_line_start = ends_line == (i < characters.count),
                                     .before = before};
        const uint32_t kind[] = {situation.at_line_start,
                                 start_in(comparison, OLD_SIDE, situation).behind,
                                 start_in(comparison, NEW_SIDE, situation).behind};
        if (intern(&kinds, bytes_of(kind, sizeof kind)) == distinct.count)
            PUSH(arena, distinct, situation);
    }
    for (size_t i = 0; i < comparison->shared.count; i++) {
        for (Situation *situation = distinct.items; situation < END(distinct); situation++) {
            situation->condition = comparison->shared.items[i];
            PUSH(arena, comparison->situations, *situation);
        }
    }
}

static Pair pair_in(const Comparison *comparison, const ByteDfa *behaviours, Situation situation)
{
    StateId states[SIDE_COUNT];
    for (Side side = 0; side < SIDE_COUNT; side++)
        states[side] = behaviours[side].dfa.starts[index_of_start(
            &comparison->lexers[side]->rules, start_in(comparison, side, situation))];
    return (Pair){states[OLD_SIDE], states[NEW_SIDE]};
}

static const Pair *pair_starts(Arena *arena, const Comparison *comparison,
                               const ByteDfa *behaviours)
{
    Pair *starts = NEW_ARRAY(arena, Pair, comparison->situations.count);
    for (size_t i = 0; i < comparison->situations.count; i++)
        starts[i] = pair_in(comparison, behaviours, comparison->situations.items[i]);
    return starts;
}

/* A printable example replaces one as short. Between specs over code points, well-formed text
 * replaces even a shorter one that is not. */
static PairResult search_readably(Arena *arena, PairSearch search, const JointAlphabet *alphabet,
                                  bool over_code_points)
{
    PairResult best = search_pairs(arena, &search);
    if (best.outcome != PAIRS_DIFFER)
        return best;
    if (over_code_points && !is_utf8(spell(arena, alphabet, best.witness))) {
        search.within = filter_dfa(arena, alphabet, ONLY_UTF8);
        const PairResult result = search_pairs(arena, &search);
        best = result.outcome == PAIRS_DIFFER ? result : best;
    }
    if (!is_printable_text(spell(arena, alphabet, best.witness))) {
        search.within = filter_dfa(arena, alphabet, ONLY_PRINTABLE);
        const PairResult result = search_pairs(arena, &search);
        if (result.outcome == PAIRS_DIFFER && result.witness.length <= best.witness.length)
            best = result;
    }
    return best;
}

/* Those that took part, in an order that does not depend on the pattern's. */
static void trace_captures(Arena *arena, U32Array *trace, const RuleCaptures *captures, Str match,
                           Interner *keys)
{
    const size_t count = captures ? captures->layout.names.keys.count : 0;
    const Str *parts = captures ? find_captures(arena, captures, match) : NULL;
    U32Array found = {0};
    for (CaptureId id = 0; id < count; id++)
        if (parts[id].bytes)
            PUSH(arena, found,
                 intern(keys, str_of(format(arena, "%.*s %zu %zu",
                                            STR_ARG(captures->layout.names.keys.items[id]),
                                            (size_t) (parts[id].bytes - match.bytes),
                                            parts[id].length))));
    u32_sort(found.items, found.count);
    PUSH(arena, *trace, (uint32_t) found.count);
    for (size_t i = 0; i < found.count; i++)
        PUSH(arena, *trace, found.items[i]);
}

/* The length, action and captures of each match for the first token, while REJECT may go on. */
static Str trace_matches(Arena *arena, const Comparison *comparison, Side side,
                         Interner *action_keys)
{
    const Spec *spec = comparison->lexers[side]->spec;
    const Start start = start_of_input(comparison, side);
    Matcher matcher = matcher_begin(arena, comparison->lexers[side], comparison->input);
    U32Array trace = {0};
    for (Match match = first_match(&matcher, start, 0);; match = next_match(&matcher)) {
        PUSH(arena, trace, (uint32_t) match.length);
        PUSH(arena, trace,
             action_key(action_keys, action_code(spec, action_of_rule(spec, match.rule))));
        trace_captures(arena, &trace, captures_of(&matcher.lexer->captures, match.rule),
                       (Str){comparison->input.bytes, match.length}, action_keys);
        if (!effect_of_rule(spec, &comparison->effects[side], match.rule)->may_reject)
            return bytes_of(trace.items, trace.count * sizeof *trace.items);
    }
}

bool differ_on_input(Arena *arena, const Comparison *comparison, Interner *action_keys)
{
    return !str_equal(trace_matches(arena, comparison, OLD_SIDE, action_keys),
                      trace_matches(arena, comparison, NEW_SIDE, action_keys));
}

static Verdict compare_behaviours(Arena *arena, Comparison *comparison, Vocabulary *vocabulary)
{
    ByteDfa behaviours[SIDE_COUNT];
    bool over_code_points = false;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const Lexer *lexer = comparison->lexers[side];
        if (!find_behaviour(arena, lexer, &comparison->effects[side], vocabulary,
                            &behaviours[side]))
            return VERDICT_TOO_LARGE;
        over_code_points |= lexer->spec->options.unicode;
    }

    const JointAlphabet alphabet =
        joint_alphabet(&behaviours[OLD_SIDE].classes, &behaviours[NEW_SIDE].classes);
    const PairSearch search = {
        .left = &behaviours[OLD_SIDE].dfa,
        .right = &behaviours[NEW_SIDE].dfa,
        .starts = pair_starts(arena, comparison, behaviours),
        .start_count = (uint32_t) comparison->situations.count,
        .letters = alphabet.letters,
        .letter_count = alphabet.mark + vocabulary->uses_marks,
        .skip_empty = true,
        .max_pairs = vocabulary->max_states,
        .progress = vocabulary->progress,
    };
    const PairResult result = search_readably(arena, search, &alphabet, over_code_points);
    if (result.outcome != PAIRS_DIFFER)
        return result.outcome == PAIRS_ALIKE ? VERDICT_ALIKE : VERDICT_TOO_LARGE;

    Situation situation = comparison->situations.items[result.witness.start];
    choose_situation(comparison, situation);
    situation.at_line_start = !situation.at_line_start;
    const Pair here = search.starts[result.witness.start];
    const Pair elsewhere = pair_in(comparison, behaviours, situation);
    comparison->line_start_matters = here.left != elsewhere.left || here.right != elsewhere.right;
    comparison->input = spell(arena, &alphabet, result.witness);
    return differ_on_input(arena, comparison, &vocabulary->actions) ? VERDICT_DIFFERENT
                                                                    : VERDICT_UNDECIDED;
}

Comparison compare_lexers(Arena *arena, const Lexer *before, const Lexer *after, const char *only,
                          Progress *progress)
{
    Comparison comparison = {.lexers = {before, after}, .input = str_of("")};
    Vocabulary vocabulary = {.actions.arena = arena, .outcomes.arena = arena, .progress = progress};
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const Lexer *lexer = comparison.lexers[side];
        const Spec *spec = lexer->spec;
        comparison.effects[side] = find_effects(arena, &lexer->code, &lexer->usage);
        vocabulary.uses_marks |= needs_marks(lexer);
        if (spec->options.max_states > vocabulary.max_states)
            vocabulary.max_states = spec->options.max_states;
    }
    pair_conditions(arena, &comparison, only);
    if (comparison.shared.count == 0)
        return comparison;
    list_situations(arena, &comparison);
    comparison.verdict = differ_at_end_of_input(&comparison, &vocabulary.actions)
                             ? VERDICT_DIFFERENT
                             : compare_behaviours(arena, &comparison, &vocabulary);
    if (comparison.verdict == VERDICT_ALIKE)
        compare_captures(arena, &comparison, &vocabulary);
    return comparison;
}

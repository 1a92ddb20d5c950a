#include "lanes/lanes.h"

#include "base/intern.h"
#include "code/c_tokens.h"
#include "lanes/quotes.h"

enum {
    /* Keywords cost no time while they are states, so they stay until the table has this size. */
    MOST_CELLS_WITH_KEYWORDS = 64 * 1024,
    MOST_CELLS = 256 * 1024,
    MOST_STATES_IN_ROWS = 64, /* which still fit a first-level cache */
    MOST_STATES = INT16_MAX,  /* SSE2 compares only signed numbers */
    MOST_SHRINKAGE = 8,       /* a loop with this many times the cells is not worth minimizing */

    YIELD_BYTES = 12, /* the scanner makes an int and a size_t of each */
};

static LaneVerdict find_obstacle(const Lexer *lexer)
{
    const Spec *spec = lexer->spec;
    if (!spec->options.slice)
        return LANES_NOT_ASKED;
    if (!spec->options.fast_tables)
        return LANES_NOT_FAST;
    if (lexer->usage.action_hooks || spec->options.debug)
        return LANES_HOOKED;
    if (lexer_looks_ahead(lexer) || lexer_looks_behind(lexer))
        return LANES_LOOK_AROUND;
    for (size_t i = 0; i < spec->yylex_prologue.count; i++)
        if (!c_is_blank(spec->yylex_prologue.items[i].span.text))
            return LANES_PROLOGUE;
    return lexer->usage.order_matters ? LANES_IN_CONTEXT : LANES_PLANNED;
}

static Yield yield_of(Arena *arena, Lanes *lanes, Interner *constants, const PlainAction *action)
{
    if (action->returning == RETURNS_NOTHING)
        return YIELD_SKIP;
    if (action->returning == RETURNS_FIRST_BYTE) {
        lanes->returns_first_bytes = true;
        return YIELD_FIRST_BYTE;
    }
    const uint32_t id = intern(constants, action->value);
    if (id == lanes->constants.count)
        PUSH(arena, lanes->constants, action->value);
    return FIRST_CONSTANT_YIELD + id;
}

/* By label, the vocabulary's markers too. Notes in `lanes` what the outcomes rely on. */
static Outcome *find_outcomes(Arena *arena, Lanes *lanes, const Lexer *lexer, Label limit)
{
    const Spec *spec = lexer->spec;
    const PlainActions actions = find_plain_actions(arena, &lexer->code);
    Outcome *outcomes = NEW_ARRAY(arena, Outcome, limit);
    bool *is_begun = NEW_ARRAY(arena, bool, spec->conditions.count);
    Interner constants = {.arena = arena};
    lanes->assumed_no_macros = actions.assumed_no_macros;
    for (Label label = 0; label < limit; label++)
        outcomes[label] = (Outcome){YIELD_DEFER, SAME_CONDITION, 0};

    for (RuleId id = 0; id < spec->rules.count; id++) {
        const PlainAction *action = &actions.of[spec->rules.items[id].action];
        Outcome *outcome = &outcomes[lexer->dispatch.case_of[id]];
        if (action->begins != NO_BEGIN)
            outcome->condition = action->begins;
        if (!action->is_plain || spec->rules.items[id].pattern.context)
            continue;
        outcome->yield = yield_of(arena, lanes, &constants, action);
        lanes->served_rules++;
        if (action->begins != NO_BEGIN && !is_begun[action->begins]) {
            is_begun[action->begins] = true;
            PUSH(arena, lanes->begun, action->begins);
        }
    }
    return outcomes;
}

/* The loop goes on past a word before it is looked up, so no word may change the condition. */
static Yield yield_as_word(Outcome outcome)
{
    const bool is_served = outcome.condition == SAME_CONDITION && outcome.yield != YIELD_FIRST_BYTE;
    return is_served ? outcome.yield : YIELD_DEFER;
}

static void mark_words(Outcome *outcomes, const Vocabulary *vocabulary)
{
    const U32Array *plain_labels = &vocabulary->keywords.plain_labels;
    for (LexiconId lexicon = 0; lexicon < plain_labels->count; lexicon++)
        outcomes[vocabulary->first_marker + lexicon] = (Outcome){
            yield_as_word(outcomes[plain_labels->items[lexicon]]), SAME_CONDITION, lexicon + 1};
}

static LaneSize size_of(const EncodedLoop *loop, size_t case_count)
{
    return (LaneSize){loop->state_count,
                      tables_bytes(&loop->tables) + (loop->state_count + case_count) * YIELD_BYTES};
}

/* Fills in the loop and its sizes, unless it would have more than `most_cells`. */
static bool build_loop(Arena *arena, Lanes *lanes, LoopRequest request, size_t most_cells,
                       size_t case_count)
{
    Arena *scratch = arena_new(arena);
    Loop loop;
    request.max_cells = most_cells * MOST_SHRINKAGE;
    bool fits = close_loop(scratch, &request, &loop);
    if (fits) {
        recover_from_quotes(scratch, &loop);
        const LabelledLoop labelled = label_loop(scratch, &loop);
        const LabelledLoop minimal = minimize_loop(scratch, &labelled);
        const Dfa *dfa = &minimal.automaton.dfa;
        fits = dfa_edge_count(dfa) <= most_cells && dfa->state_count <= MOST_STATES;
        if (fits) {
            const bool has_rows = dfa->state_count <= MOST_STATES_IN_ROWS;
            const EncodedLoop unminimized = encode_loop(scratch, &labelled, has_rows);
            lanes->loop = encode_loop(arena, &minimal, has_rows);
            lanes->unminimized = size_of(&unminimized, case_count);
            lanes->minimal = size_of(&lanes->loop, case_count);
        }
    }
    arena_free(scratch);
    return fits;
}

Lanes plan_lanes(Arena *arena, const Lexer *lexer, const Vocabulary *vocabulary)
{
    Lanes lanes = {.verdict = find_obstacle(lexer)};
    if (lanes.verdict != LANES_PLANNED)
        return lanes;

    const CaseId case_count = lexer->dispatch.limit;
    Outcome *outcomes = find_outcomes(arena, &lanes, lexer, case_count + MAX_LEXICONS);
    if (lanes.constants.count == 0 && !lanes.returns_first_bytes)
        return (Lanes){.verdict = LANES_NO_RETURNS};

    LoopRequest request = {&lexer->merged, outcomes, (uint32_t) lexer->spec->conditions.count,
                           lexer->rules.has_line_starts, 0};
    const bool has_keywords = vocabulary->keywords.list.count > 0;
    if (build_loop(arena, &lanes, request, has_keywords ? MOST_CELLS_WITH_KEYWORDS : MOST_CELLS, 0))
        return lanes;
    if (!has_keywords)
        return (Lanes){.verdict = LANES_TOO_LARGE};

    /* A marker may have the number of a case that no state accepts. */
    const Outcome *of_cases = arena_copy(arena, outcomes, case_count, sizeof *outcomes);
    mark_words(outcomes, vocabulary);
    request.automaton = &vocabulary->automaton;
    if (!build_loop(arena, &lanes, request, MOST_CELLS, case_count))
        return (Lanes){.verdict = LANES_TOO_LARGE};
    lanes.looks_up_keywords = true;
    for (CaseId id = 0; id < case_count; id++)
        PUSH(arena, lanes.loop.yields, yield_as_word(of_cases[id]));
    return lanes;
}

#include "inspect/compare/capture_pairs.h"

#include "captures/uses.h"
#include "code/action_keys.h"

#include <string.h>

enum { WORDS_PER_STATE = 16, NEVER_SET = 0 };

#define NO_CHOICE UINT32_MAX

/* A point of the search. The colours of all registers follow it: equal for equal offsets. */
typedef struct {
    StateId match[SIDE_COUNT];
    StateId tagger[SIDE_COUNT];  /* NO_STATE once the token has ended, with captures that differ */
    uint32_t choice[SIDE_COUNT]; /* which of the lexer's the rule was, while it is winning */
} Point;

typedef struct {
    Arena *arena;
    Comparison *comparison;
    Vocabulary *vocabulary;
    RuleId rules[SIDE_COUNT];
    Tagger taggers[SIDE_COUNT];
    uint32_t register_count; /* the old side's come first */
    unsigned char letters[BYTE_COUNT];
    uint32_t letter_count;

    Interner points;
    ARRAY(Arrival) arrivals;
    uint32_t *colours, *spare;
    Text key;
} Search;

static const Pattern *pattern_of(const Lexer *lexer, RuleId rule)
{
    return rule < lexer->spec->rules.count ? &lexer->spec->rules.items[rule].pattern : NULL;
}

/* Whether the rule may win only after more than its token has been read. */
static bool has_context(const Search *search, Side side)
{
    const Pattern *pattern = pattern_of(search->comparison->lexers[side], search->rules[side]);
    return pattern && (pattern->context || pattern_looks(pattern) & ANY_LOOK_AHEAD);
}

static uint32_t choice_in(const Search *search, Side side, StateId state)
{
    const Lexer *lexer = search->comparison->lexers[side];
    const Label label = label_or_none(&lexer->exact.dfa, state);
    RuleId rule = 0;
    for (uint32_t choice = 0; rule_of_choice(lexer, label, choice, &rule); choice++) {
        if (rule == search->rules[side])
            return choice;
        if (!effect_of_rule(lexer->spec, &search->comparison->effects[side], rule)->may_reject)
            break;
    }
    return NO_CHOICE;
}

static uint32_t *colours_of(const Search *search, Side side)
{
    return search->colours + (side == NEW_SIDE ? search->taggers[OLD_SIDE].register_count : 0);
}

static void move_colours(Search *search, Side side, MovesId moves)
{
    const uint32_t fresh = search->register_count + 1;
    apply_moves(search->taggers[side].moves[moves], fresh, colours_of(search, side), search->spare);
}

/* Numbers the colours in order, so that they say nothing but what is equal. */
static void arrive(Search *search, Point point, Arrival arrival)
{
    uint32_t *renamed = search->spare;
    uint32_t count = 0;
    memset(renamed, 0, (search->register_count + (size_t) 2) * sizeof *renamed);
    search->key.length = 0;
    text_add(&search->key, bytes_of(&point, sizeof point));
    for (Register id = 0; id < search->register_count && point.tagger[OLD_SIDE] != NO_STATE; id++) {
        const uint32_t colour = search->colours[id];
        if (colour != NEVER_SET && !renamed[colour])
            renamed[colour] = ++count;
        text_add(&search->key, bytes_of(&renamed[colour], sizeof colour));
    }
    if (intern(&search->points, text_str(&search->key)) == search->arrivals.count)
        PUSH(search->arena, search->arrivals, arrival);
}

static Point load(Search *search, uint32_t id)
{
    const Str key = search->points.keys.items[id];
    Point point;
    memcpy(&point, key.bytes, sizeof point);
    memcpy(search->colours, key.bytes + sizeof point, key.length - sizeof point);
    return point;
}

/* After the token. A later match takes the place of an earlier one, unless it may REJECT. */
static void note_winners(const Search *search, Point *point)
{
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const Lexer *lexer = search->comparison->lexers[side];
        const StateId state = point->match[side];
        if (lexer->usage.reject ? point->choice[side] == NO_CHOICE
                                : label_or_none(&lexer->exact.dfa, state) != NO_LABEL)
            point->choice[side] =
                has_context(search, side) ? choice_in(search, side, state) : NO_CHOICE;
    }
}

/* Goes on to the trailing context, if the token can end here with captures that differ. */
static bool end_token(Search *search, Point *point)
{
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const MovesId moves = search->taggers[side].at_end[point->tagger[side]];
        point->choice[side] = choice_in(search, side, point->match[side]);
        if (moves == NO_END || (!has_context(search, side) && point->choice[side] == NO_CHOICE))
            return false;
        move_colours(search, side, moves);
    }
    point->tagger[OLD_SIDE] = point->tagger[NEW_SIDE] = NO_STATE;
    return memcmp(colours_of(search, OLD_SIDE), colours_of(search, NEW_SIDE),
                  2 * sizeof *search->colours) != 0;
}

static void read_byte(Search *search, Point point, Arrival arrival)
{
    const unsigned char byte = (unsigned char) arrival.symbol;
    const bool in_context = point.tagger[OLD_SIDE] == NO_STATE;
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const Lexer *lexer = search->comparison->lexers[side];
        const bool has_won = point.choice[side] != NO_CHOICE;
        point.match[side] = has_won && lexer->usage.reject
                                ? NO_STATE
                                : byte_dfa_step(&lexer->exact, point.match[side], byte);
        if (!has_won && point.match[side] == NO_STATE)
            return;
        if (in_context)
            continue;
        const Transit transit = tagger_step(&search->taggers[side], point.tagger[side], byte);
        if (transit.target == NO_STATE)
            return;
        point.tagger[side] = transit.target;
        move_colours(search, side, transit.moves);
    }
    if (in_context)
        note_winners(search, &point);
    arrive(search, point, arrival);
}

/* Makes the way to the point the comparison's example. Starts count as in begin_search. */
static void spell_example(Arena *arena, const Search *search, uint32_t id, Comparison *comparison)
{
    size_t length = 0;
    for (uint32_t at = id; search->arrivals.items[at].from != NO_STATE; length++)
        at = search->arrivals.items[at].from;
    char *bytes = NEW_ARRAY(arena, char, length + 1);
    for (size_t i = length; i-- > 0; id = search->arrivals.items[id].from)
        bytes[i] = (char) search->arrivals.items[id].symbol;

    comparison->input = (Str){bytes, length};
    choose_situation(comparison, comparison->situations.items[search->arrivals.items[id].symbol]);
    comparison->line_start_matters = comparison->lexers[OLD_SIDE]->rules.has_line_starts ||
                                     comparison->lexers[NEW_SIDE]->rules.has_line_starts;
}

/* Which of its lexer's choices the rule is, if the input ends at this point. */
static uint32_t final_choice(const Search *search, Point point, Side side)
{
    const Lexer *lexer = search->comparison->lexers[side];
    const CaseId at_end = case_at_end(lexer, &lexer->exact, point.match[side]);
    if (!at_end)
        return point.choice[side];
    return lexer_winner(lexer, at_end) == search->rules[side] ? 0 : NO_CHOICE;
}

static bool both_win(const Search *search, Point point)
{
    const uint32_t choice = final_choice(search, point, OLD_SIDE);
    return choice != NO_CHOICE && choice == final_choice(search, point, NEW_SIDE);
}

/* A longer match, or another cut, may take the place of the one that the search has in mind. */
static bool is_true_example(Search *search, const Comparison *example)
{
    Arena *scratch = arena_new(search->arena);
    const bool differs = differ_on_input(scratch, example, &search->vocabulary->actions);
    arena_free(scratch);
    return differs;
}

static Verdict run_search(Search *search, Comparison *example)
{
    const uint64_t words = search->register_count + sizeof(Point) / sizeof(uint32_t);
    const uint32_t max_states = search->vocabulary->max_states;
    Verdict verdict = VERDICT_ALIKE;
    for (uint32_t id = 0; id < search->arrivals.count; id++) {
        if (search->arrivals.count > max_states ||
            search->arrivals.count * words > limit_for(max_states, WORDS_PER_STATE))
            return VERDICT_TOO_LARGE;
        const Point point = load(search, id);
        Point ended = point;
        const bool has_ended = point.tagger[OLD_SIDE] == NO_STATE || end_token(search, &ended);
        if (has_ended && both_win(search, ended)) {
            spell_example(search->arena, search, id, example);
            if (example->input.length && is_true_example(search, example))
                return VERDICT_DIFFERENT;
            verdict = example->input.length ? VERDICT_UNDECIDED : verdict;
        }
        for (uint32_t i = 0; i < search->letter_count; i++) {
            const Arrival arrival = {id, search->letters[i]};
            if (has_ended)
                read_byte(search, ended, arrival);
            if (point.tagger[OLD_SIDE] != NO_STATE)
                read_byte(search, load(search, id), arrival);
        }
    }
    return verdict;
}

/* One readable byte for each way in which the lexers' patterns class bytes. */
static void choose_letters(Search *search)
{
    const ByteOrder order = readable_order();
    Interner kinds = {.arena = search->arena};
    for (unsigned i = 0; i < BYTE_COUNT; i++) {
        uint8_t kind[SIDE_COUNT];
        for (Side side = 0; side < SIDE_COUNT; side++)
            kind[side] = search->comparison->lexers[side]->rules.classes.of_byte[order.bytes[i]];
        if (intern(&kinds, bytes_of(kind, sizeof kind)) == search->letter_count)
            search->letters[search->letter_count++] = order.bytes[i];
    }
}

static bool begin_search(Search *search, Str name)
{
    Arena *arena = search->arena;
    const Comparison *comparison = search->comparison;
    const CaptureLayout layout = layout_of_name(arena, name);
    for (Side side = 0; side < SIDE_COUNT; side++) {
        const Pattern *pattern = pattern_of(comparison->lexers[side], search->rules[side]);
        const Regex *head =
            pattern ? pattern->head : regex_bytes(arena, byte_set_range(0, BYTE_COUNT - 1));
        if (!build_tagger(arena, head, &layout, search->vocabulary->max_states,
                          &search->taggers[side]))
            return false;
        search->register_count += search->taggers[side].register_count;
    }
    search->colours = NEW_ARRAY(arena, uint32_t, search->register_count);
    search->spare = NEW_ARRAY(arena, uint32_t, search->register_count + (size_t) 2);
    choose_letters(search);

    for (uint32_t i = 0; i < comparison->situations.count; i++) {
        Point point = {.choice = {NO_CHOICE, NO_CHOICE}};
        for (Side side = 0; side < SIDE_COUNT; side++) {
            const Lexer *lexer = comparison->lexers[side];
            point.match[side] = lexer->exact.dfa.starts[index_of_start(
                &lexer->rules, start_in(comparison, side, comparison->situations.items[i]))];
        }
        arrive(search, point, (Arrival){NO_STATE, i});
    }
    return true;
}

/* Keeps the verdict that says most, and of two differences the shorter. */
static void compare_name(Arena *arena, Comparison *comparison, Vocabulary *vocabulary,
                         const RuleId *rules, Str name)
{
    Arena *scratch = arena_new(arena);
    Search search = {scratch,
                     comparison,
                     vocabulary,
                     {rules[OLD_SIDE], rules[NEW_SIDE]},
                     .points.arena = scratch,
                     .key.arena = scratch};
    Comparison example = *comparison;
    example.verdict =
        begin_search(&search, name) ? run_search(&search, &example) : VERDICT_TOO_LARGE;
    if (comparison->verdict == VERDICT_DIFFERENT
            ? example.verdict == VERDICT_DIFFERENT &&
                  example.input.length < comparison->input.length
            : example.verdict != VERDICT_ALIKE) {
        *comparison = example;
        comparison->input.bytes = str_to_c(arena, example.input);
    }
    arena_free(scratch);
}

static void compare_rules(Arena *arena, Comparison *comparison, Vocabulary *vocabulary,
                          const RuleId *rules)
{
    Interner names = {.arena = arena_new(arena)};
    for (Side side = 0; side < SIDE_COUNT; side++)
        gather_capture_names(&comparison->lexers[side]->captures, rules[side], rules[side] + 1,
                             &names);
    for (size_t i = 0; i < names.keys.count; i++)
        compare_name(arena, comparison, vocabulary, rules, names.keys.items[i]);
    arena_free(names.arena);
}

/* By rule, the default rule too. */
static const uint32_t *action_keys_of(Arena *arena, const Spec *spec, Interner *keys)
{
    uint32_t *of_rule = NEW_ARRAY(arena, uint32_t, spec->rules.count + 1);
    for (RuleId rule = 0; rule <= spec_default_rule(spec); rule++)
        of_rule[rule] = action_key(keys, action_code(spec, action_of_rule(spec, rule)));
    return of_rule;
}

void compare_captures(Arena *arena, Comparison *comparison, Vocabulary *vocabulary)
{
    const Lexer *const lexers[] = {comparison->lexers[OLD_SIDE], comparison->lexers[NEW_SIDE]};
    if (!lexers[OLD_SIDE]->captures.of_rule && !lexers[NEW_SIDE]->captures.of_rule)
        return;
    const uint32_t *keys[SIDE_COUNT];
    for (Side side = 0; side < SIDE_COUNT; side++)
        keys[side] = action_keys_of(arena, lexers[side]->spec, &vocabulary->actions);

    /* A pair in which both have captures is left to the old side. */
    for (Side side = 0; side < SIDE_COUNT; side++) {
        RuleId rules[SIDE_COUNT];
        for (rules[side] = 0; rules[side] < lexers[side]->spec->rules.count; rules[side]++) {
            if (!captures_of(&lexers[side]->captures, rules[side]))
                continue;
            for (rules[!side] = 0; rules[!side] <= lexers[!side]->spec->rules.count; rules[!side]++)
                if (keys[side][rules[side]] == keys[!side][rules[!side]] &&
                    (side == OLD_SIDE ||
                     !captures_of(&lexers[OLD_SIDE]->captures, rules[OLD_SIDE])))
                    compare_rules(arena, comparison, vocabulary, rules);
        }
    }
}

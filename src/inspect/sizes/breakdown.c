#include "inspect/sizes/breakdown.h"

#include "automata/quotient.h"
#include "lexer/blame.h"

#include <stdlib.h>
#include <string.h>

/* Start conditions can share most of their states, and each is measured alone. */
enum { CONDITION_BUDGET = 30000000, STATES_PASSED_PER_EDGE = 8 };

static void measure_unpacked(Breakdown *breakdown, Saving saving, const Lexer *lexer,
                             const ByteDfa *automaton)
{
    const size_t states = automaton->dfa.state_count;
    const size_t columns = saving == PLAIN ? BYTE_COUNT : automaton->classes.count;
    const size_t labels = lexer->dispatch.limit + lexer->choices.count;
    breakdown->after[saving].states = states;
    breakdown->after[saving].columns = columns;
    breakdown->after[saving].bytes = states * (columns * width_for(states) + width_for(labels)) +
                                     (saving == PLAIN ? 0 : BYTE_COUNT);
}

static void measure_packed(Arena *arena, Breakdown *breakdown, const ByteDfa *automaton)
{
    for (EncodingStep step = 0; step < STEP_COUNT; step++) {
        Arena *scratch = arena_new(arena);
        const Tables tables = encode_compact_until(scratch, automaton, step);
        breakdown->after[PACKED + step] = breakdown->after[WITH_MERGED_RULES];
        breakdown->after[PACKED + step].bytes = tables_bytes(&tables);
        arena_free(scratch);
    }
}

static void measure_keywords(Arena *arena, Breakdown *breakdown, const Vocabulary *vocabulary)
{
    Arena *scratch = arena_new(arena);
    Tables tables = encode_compact(scratch, &vocabulary->automaton);
    tables_add_keywords(scratch, &tables, &vocabulary->keywords);
    breakdown->after[WITH_KEYWORDS].states = vocabulary->automaton.dfa.state_count;
    breakdown->after[WITH_KEYWORDS].columns = vocabulary->automaton.classes.count;
    breakdown->after[WITH_KEYWORDS].bytes = tables_bytes(&tables);
    arena_free(scratch);
}

static Change *bytes_of_table(Arena *arena, Breakdown *breakdown, const Table *table)
{
    for (size_t i = 0; i < breakdown->tables.count; i++)
        if (strcmp(breakdown->tables.items[i].name, table->name) == 0)
            return &breakdown->tables.items[i].bytes;
    PUSH(arena, breakdown->tables, (TableShare){table->name, table->purpose, {0, 0}});
    return &LAST(breakdown->tables).bytes;
}

static void measure_tables(Arena *arena, Breakdown *breakdown, const Build *build)
{
    const Lexer *lexer = &build->lexer;
    const Tables before = encode_scanner(arena, lexer, &lexer->unminimized).tables;
    for (size_t i = 0; i < before.arrays.count; i++) {
        const Table *table = &before.arrays.items[i];
        bytes_of_table(arena, breakdown, table)->before = table->count * table->width;
    }
    for (size_t i = 0; i < build->encoding.tables.arrays.count; i++) {
        const Table *table = &build->encoding.tables.arrays.items[i];
        bytes_of_table(arena, breakdown, table)->after = table->count * table->width;
    }
    breakdown->bytes = (Change){tables_bytes(&before), tables_bytes(&build->encoding.tables)};
}

/* Returns the work that it took. */
static size_t measure_alone(Arena *arena, const Lexer *lexer, const ByteDfa *whole, ConditionId id,
                            size_t *states, size_t *bytes)
{
    Arena *scratch = arena_new(arena);
    Dfa dfa = whole->dfa;
    dfa.starts += start_index(&lexer->rules, id, false);
    dfa.start_count = start_index(&lexer->rules, 1, false);
    StateId *block_of = NEW_ARRAY(scratch, StateId, dfa.state_count);
    for (StateId state = 0; state < dfa.state_count; state++)
        block_of[state] = state;

    ByteDfa alone = {dfa_quotient(scratch, &dfa, block_of), whole->classes};
    const size_t work = dfa_edge_count(&alone.dfa) + dfa.state_count / STATES_PASSED_PER_EDGE;
    if (whole != &lexer->unminimized)
        alone = merge_byte_classes(scratch, &alone);
    const Vocabulary vocabulary = find_vocabulary(scratch, &alone, alone.dfa.start_count);
    Tables tables = encode_compact(scratch, &vocabulary.automaton);
    tables_add_keywords(scratch, &tables, &vocabulary.keywords);
    *states = alone.dfa.state_count;
    *bytes = tables_bytes(&tables);
    arena_free(scratch);
    return work;
}

static void measure_conditions(Arena *arena, Breakdown *breakdown, const Lexer *lexer,
                               Progress *progress)
{
    size_t work = 0;
    for (ConditionId id = 0; id < lexer->spec->conditions.count && work < CONDITION_BUDGET; id++) {
        ConditionShare share = {.name = lexer->spec->conditions.items[id].name.text};
        work += measure_alone(arena, lexer, &lexer->unminimized, id, &share.states.before,
                              &share.bytes.before);
        work += measure_alone(arena, lexer, &lexer->merged, id, &share.states.after,
                              &share.bytes.after);
        PUSH(arena, breakdown->conditions, share);
        progress_show(progress, "measuring a start condition", share.states.before);
    }
}

static int larger_first(size_t a, size_t b)
{
    return (a < b) - (a > b);
}

static int compare_tables(const void *one, const void *other)
{
    const TableShare *a = one;
    const TableShare *b = other;
    const int order = larger_first(a->bytes.after, b->bytes.after);
    return order ? order : strcmp(a->name, b->name);
}

static int compare_conditions(const void *one, const void *other)
{
    const ConditionShare *a = one;
    const ConditionShare *b = other;
    const int order = larger_first(a->states.before, b->states.before);
    const size_t shorter = a->name.length < b->name.length ? a->name.length : b->name.length;
    const int by_name = memcmp(a->name.bytes, b->name.bytes, shorter);
    return order ? order : by_name ? by_name : larger_first(b->name.length, a->name.length);
}

static int compare_rules(const void *one, const void *other)
{
    const RuleShare *a = one;
    const RuleShare *b = other;
    const int order = larger_first(a->states, b->states);
    return order ? order : larger_first(b->rule, a->rule);
}

#define SORT(array, compare)                                                                       \
    ((array).count ? qsort((array).items, (array).count, sizeof *(array).items, compare) : (void) 0)

Breakdown break_down(Arena *arena, const Build *build, Progress *progress)
{
    const Lexer *lexer = &build->lexer;
    Breakdown breakdown = {
        .states = {lexer->unminimized.dfa.state_count, lexer->merged.dfa.state_count}};

    measure_tables(arena, &breakdown, build);
    measure_unpacked(&breakdown, PLAIN, lexer, &lexer->unminimized);
    measure_unpacked(&breakdown, WITH_CLASSES, lexer, &lexer->unminimized);
    measure_unpacked(&breakdown, MINIMIZED, lexer, &lexer->exact);
    measure_unpacked(&breakdown, WITH_MERGED_RULES, lexer, &lexer->merged);
    measure_packed(arena, &breakdown, &lexer->merged);
    measure_keywords(arena, &breakdown, &build->encoding.vocabulary);
    breakdown.after[FINISHED] = breakdown.after[WITH_KEYWORDS];
    breakdown.after[FINISHED].bytes = breakdown.bytes.after;

    measure_conditions(arena, &breakdown, lexer, progress);
    const uint32_t *costs = count_rule_states(arena, lexer, lexer->subsets.kernel_count);
    for (RuleId rule = 0; rule < build->spec->rules.count; rule++)
        PUSH(arena, breakdown.rules, (RuleShare){rule, costs[rule]});

    SORT(breakdown.tables, compare_tables);
    SORT(breakdown.conditions, compare_conditions);
    SORT(breakdown.rules, compare_rules);
    return breakdown;
}

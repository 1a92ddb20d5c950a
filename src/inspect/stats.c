#include "inspect/stats.h"

#include "base/escape.h"

static const struct {
    const char *key, *title;
} stages[STAGE_COUNT] = {
    [STAGE_READ] = {"read", "reading the spec"},
    [STAGE_NFA] = {"nfa", "Thompson's construction"},
    [STAGE_SUBSETS] = {"subsets", "subset construction"},
    [STAGE_MINIMIZE] = {"minimize", "minimization"},
    [STAGE_TABLES] = {"tables", "encoding"},
    [STAGE_EMIT] = {"emit", "emission"},
};

Sizes measure_sizes(Arena *arena, const Lexer *lexer, const ByteDfa *automaton)
{
    const Dfa *dfa = &automaton->dfa;
    Sizes sizes = {dfa->state_count, dfa_edge_count(dfa), automaton->classes.count, {0}};
    for (TableMode mode = TABLES_COMPACT; mode <= TABLES_FAST; mode++) {
        Arena *scratch = arena_new(arena);
        const Tables tables = scanner_tables(scratch, lexer, automaton, mode);
        sizes.table_bytes[mode] = tables_bytes(&tables);
        arena_free(scratch);
    }
    return sizes;
}

Stats measure_build(Arena *arena, const Build *build)
{
    const Lexer *lexer = &build->lexer;
    Stats stats = {
        .name = str_to_c(arena, str_of(build->spec->source->name)),
        .mode = table_mode_of(&build->spec->options),
        .rules = build->spec->rules.count,
        .conditions = build->spec->conditions.count,
        .nfa_states = lexer->rules.nfa.states.count,
        .before = measure_sizes(arena, lexer, &lexer->unminimized),
        .after = measure_sizes(arena, lexer, &lexer->merged),
    };
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        stats.seconds[stage] = build->seconds[stage];
    return stats;
}

static void write_row(Text *out, const char *title, size_t before, size_t after)
{
    const double change = before ? 100.0 * ((double) after - (double) before) / (double) before : 0;
    text_printf(out, "  %-26s %10zu %10zu %+7.1f%%\n", title, before, after, change);
}

void write_stats_text(Text *out, const Stats *stats)
{
    const Sizes *before = &stats->before;
    const Sizes *after = &stats->after;

    escape_terminal(out, str_of(stats->name));
    text_printf(out, "\n  %-26s %10zu\n  %-26s %10zu\n  %-26s %10zu\n", "rules", stats->rules,
                "start conditions", stats->conditions, "NFA states", stats->nfa_states);
    text_printf(out, "\n  %-26s %10s %10s %8s\n", "minimization", "before", "after", "change");
    write_row(out, "states", before->states, after->states);
    write_row(out, "transitions", before->transitions, after->transitions);
    write_row(out, "byte classes", before->classes, after->classes);
    write_row(out, "table bytes, compact", before->table_bytes[TABLES_COMPACT],
              after->table_bytes[TABLES_COMPACT]);
    write_row(out, "table bytes, fast (-Cf)", before->table_bytes[TABLES_FAST],
              after->table_bytes[TABLES_FAST]);
    text_printf(out, "\n  %-26s %10s\n", "time", "ms");
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        text_printf(out, "  %-26s %10.2f\n", stages[stage].title, 1000 * stats->seconds[stage]);
}

static void write_sizes_json(Text *out, const char *key, const Sizes *sizes, TableMode mode)
{
    text_printf(out,
                "\"%s\": {\"states\": %zu, \"transitions\": %zu, \"classes\": %zu, "
                "\"table_bytes\": %zu, \"compact_table_bytes\": %zu, \"fast_table_bytes\": %zu}",
                key, sizes->states, sizes->transitions, sizes->classes, sizes->table_bytes[mode],
                sizes->table_bytes[TABLES_COMPACT], sizes->table_bytes[TABLES_FAST]);
}

void write_stats_json(Text *out, const Stats *stats)
{
    text_puts(out, "{\"spec\": \"");
    escape_json(out, str_of(stats->name));
    text_printf(out,
                "\", \"mode\": \"%s\", \"rules\": %zu, \"start_conditions\": %zu, "
                "\"nfa_states\": %zu,\n ",
                stats->mode == TABLES_FAST ? "fast" : "compact", stats->rules, stats->conditions,
                stats->nfa_states);
    write_sizes_json(out, "before", &stats->before, stats->mode);
    text_puts(out, ",\n ");
    write_sizes_json(out, "after", &stats->after, stats->mode);
    text_puts(out, ",\n \"seconds\": {");
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        text_printf(out, "%s\"%s\": %.6f", stage ? ", " : "", stages[stage].key,
                    stats->seconds[stage]);
    text_puts(out, "}}");
}

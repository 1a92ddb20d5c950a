#include "inspect/sizes/stats.h"

#include "base/escape.h"
#include "base/utf8.h"
#include "inspect/shared/examples.h"

#include <string.h>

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

static Sizes measure_sizes(Arena *arena, const Lexer *lexer, const ByteDfa *automaton)
{
    const Dfa *dfa = &automaton->dfa;
    Arena *scratch = arena_new(arena);
    const Encoding encoding = encode_scanner(scratch, lexer, automaton);
    const Sizes sizes = {dfa->state_count, dfa_edge_count(dfa), automaton->classes.count,
                         tables_bytes(&encoding.tables)};
    arena_free(scratch);
    return sizes;
}

Stats measure_build(Arena *arena, const Build *build)
{
    const Lexer *lexer = &build->lexer;
    Stats stats = {
        .name = str_to_c(arena, str_of(build->spec->source->name)),
        .mode = build->spec->options.fast_tables ? "fast" : "compact",
        .rules = written_rule_count(build->spec),
        .conditions = build->spec->conditions.count,
        .nfa_states = lexer->rules.nfa.states.count,
        .before = measure_sizes(arena, lexer, &lexer->unminimized),
        .after = measure_sizes(arena, lexer, &lexer->merged),
        .shortcuts = summarize_shortcuts(arena, build),
        .lanes = summarize_lanes(&build->plan.lanes),
    };
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        stats.seconds[stage] = build->seconds[stage];
    return stats;
}

double percent_change(size_t before, size_t after)
{
    return before ? 100.0 * ((double) after - (double) before) / (double) before : 0;
}

void write_change_row(Text *out, const char *title, size_t before, size_t after)
{
    text_printf(out, "  %-26s %10zu %10zu %+7.1f%%\n", title, before, after,
                percent_change(before, after));
}

void write_stats_text(Text *out, const Stats *stats)
{
    const Sizes *before = &stats->before;
    const Sizes *after = &stats->after;

    escape_terminal(out, str_of(stats->name));
    text_printf(out, "\n  %-26s %10zu\n  %-26s %10zu\n  %-26s %10zu\n", "rules", stats->rules,
                "start conditions", stats->conditions, "NFA states", stats->nfa_states);
    text_printf(out, "\n  %-26s %10s %10s %8s\n", "minimization", "before", "after", "change");
    write_change_row(out, "states", before->states, after->states);
    write_change_row(out, "transitions", before->transitions, after->transitions);
    write_change_row(out, "byte classes", before->classes, after->classes);
    write_change_row(out, "table bytes", before->table_bytes, after->table_bytes);
    write_summary_text(out, &stats->shortcuts);
    write_lanes_text(out, &stats->lanes);
    text_printf(out, "\n  %-26s %10s\n", "time", "ms");
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        text_printf(out, "  %-26s %10.2f\n", stages[stage].title, 1000 * stats->seconds[stage]);
}

static void write_sizes_json(Text *out, const char *key, const Sizes *sizes)
{
    text_printf(out,
                "\"%s\": {\"states\": %zu, \"transitions\": %zu, \"classes\": %zu, "
                "\"table_bytes\": %zu, \"compact_table_bytes\": %zu, \"fast_table_bytes\": %zu}",
                key, sizes->states, sizes->transitions, sizes->classes, sizes->table_bytes,
                sizes->table_bytes, sizes->table_bytes);
}

void write_stats_json(Text *out, const Stats *stats)
{
    text_puts(out, "{\"spec\": \"");
    escape_json(out, str_of(stats->name));
    text_printf(out,
                "\", \"mode\": \"%s\", \"rules\": %zu, \"start_conditions\": %zu, "
                "\"nfa_states\": %zu,\n ",
                stats->mode, stats->rules, stats->conditions, stats->nfa_states);
    write_sizes_json(out, "before", &stats->before);
    text_puts(out, ",\n ");
    write_sizes_json(out, "after", &stats->after);
    text_puts(out, ",\n \"shortcuts\": ");
    write_summary_json(out, &stats->shortcuts);
    if (stats->lanes.verdict != LANES_NOT_ASKED) {
        text_puts(out, ",\n \"lanes\": ");
        write_lanes_json(out, &stats->lanes);
    }
    text_puts(out, ",\n \"seconds\": {");
    for (Stage stage = 0; stage < STAGE_COUNT; stage++)
        text_printf(out, "%s\"%s\": %.6f", stage ? ", " : "", stages[stage].key,
                    stats->seconds[stage]);
    text_puts(out, "}}");
}

static void add_sizes(Sizes *total, const Sizes *sizes)
{
    total->states += sizes->states;
    total->transitions += sizes->transitions;
    total->classes += sizes->classes;
    total->table_bytes += sizes->table_bytes;
}

static Stats total_of(const Stats *list, size_t count)
{
    Stats total = {.name = "total", .mode = count ? list[0].mode : "compact"};
    for (const Stats *stats = list; stats < list + count; stats++) {
        total.mode = strcmp(total.mode, stats->mode) == 0 ? total.mode : "mixed";
        total.rules += stats->rules;
        total.conditions += stats->conditions;
        total.nfa_states += stats->nfa_states;
        add_sizes(&total.before, &stats->before);
        add_sizes(&total.after, &stats->after);
        for (ShortcutCount kind = 0; kind < COUNT_KINDS; kind++)
            total.shortcuts.counts[kind] += stats->shortcuts.counts[kind];
        for (Stage stage = 0; stage < STAGE_COUNT; stage++)
            total.seconds[stage] += stats->seconds[stage];
    }
    return total;
}

static void write_spec_row(Text *out, const Stats *stats, size_t name_width)
{
    const char *name = abridged(out->arena, str_of(stats->name), SIZE_MAX);
    const Sizes *before = &stats->before;
    const Sizes *after = &stats->after;
    text_puts(out, name);
    text_repeat(out, ' ', name_width - width_of(str_of(name)));
    text_printf(out, " %7zu %9zu %9zu %+7.1f%% %10zu %10zu %+7.1f%%\n", stats->rules,
                before->states, after->states, percent_change(before->states, after->states),
                before->table_bytes, after->table_bytes,
                percent_change(before->table_bytes, after->table_bytes));
}

void write_stats_rows(Text *out, const Stats *list, size_t count)
{
    const Stats total = total_of(list, count);
    size_t width = strlen(total.name);
    for (size_t i = 0; i < count; i++) {
        const size_t needed =
            width_of(str_of(abridged(out->arena, str_of(list[i].name), SIZE_MAX)));
        width = needed > width ? needed : width;
    }
    text_printf(out, "%*s %7s %9s %9s %8s %10s\n", (int) width, "", "", "states", "", "", "bytes");
    text_printf(out, "%-*s %7s %9s %9s %8s %10s %10s %8s\n", (int) width, "spec", "rules", "before",
                "after", "change", "before", "after", "change");
    for (size_t i = 0; i < count; i++)
        write_spec_row(out, &list[i], width);
    write_spec_row(out, &total, width);
}

void write_stats_rows_json(Text *out, const Stats *list, size_t count)
{
    const Stats total = total_of(list, count);
    text_puts(out, "{\"specs\": [");
    for (size_t i = 0; i < count; i++) {
        text_puts(out, i ? ",\n" : "\n");
        write_stats_json(out, &list[i]);
    }
    text_puts(out, "],\n\"total\": ");
    write_stats_json(out, &total);
    text_putc(out, '}');
}

#include "inspect/sizes/report.h"

#include "inspect/shared/examples.h"
#include "inspect/sizes/breakdown.h"
#include "inspect/sizes/stats.h"

#include <string.h>

enum { ROWS_IN_VIEW = 12, RULES_SHOWN = 20, PATTERN_LIMIT = 56 };

static const char style[] =
    ":root{color-scheme:light dark;--ink:#1c2430;--soft:#5b6675;--line:#dde2e8;--page:#fff;"
    "--card:#f4f6f9;--before:#aab4c2;--after:#1f66c1}\n"
    "@media(prefers-color-scheme:dark){:root{--ink:#e4e8ee;--soft:#9aa5b4;--line:#333b46;"
    "--page:#15191f;--card:#1f252d;--before:#5d6878;--after:#5ba0f5}}\n"
    "body{font:15px/1.45 system-ui,sans-serif;color:var(--ink);background:var(--page);"
    "max-width:62rem;margin:2rem auto;padding:0 1rem}\n"
    "h1{font-size:1.5rem;margin:0;overflow-wrap:anywhere}h2{font-size:1.15rem;margin:2.2rem 0 0}\n"
    "p,small,thead,summary{color:var(--soft)}p{margin:.3rem 0 .7rem}small{display:block}\n"
    "table{width:100%;table-layout:fixed;border-collapse:collapse}\n"
    "th,td{text-align:left;font-weight:400;padding:.35rem .8rem .35rem 0;"
    "border-top:1px solid var(--line);overflow-wrap:anywhere}\n"
    "thead th{border:0;font-size:.85rem}th:first-child{width:32%}\n"
    ".bar{display:flex;align-items:center;gap:.4rem;font-size:.8rem;line-height:1.25;"
    "white-space:nowrap;font-variant-numeric:tabular-nums}\n"
    "i{display:inline-block;flex:none;height:.7rem;min-width:1px;print-color-adjust:exact}\n"
    ".before{background:var(--before)}.after{background:var(--after)}p i{width:.7rem}\n"
    "summary{cursor:pointer;padding:.4rem 0}\n"
    "pre{background:var(--card);padding:.7rem;font-size:.8rem;white-space:pre-wrap;"
    "overflow-wrap:anywhere}\n";

static void write_html(Text *out, Str text)
{
    for (size_t i = 0; i < text.length; i++) {
        const char byte = text.bytes[i];
        if (byte && strchr("&<>\"'", byte))
            text_printf(out, "&#%d;", byte);
        else
            text_putc(out, byte);
    }
}

static void write_users_text(Text *out, Str text, size_t limit)
{
    write_html(out, str_of(abridged(out->arena, text, limit)));
}

/* With commas between the thousands. */
static const char *figure(Arena *arena, size_t number)
{
    const char *digits = format(arena, "%zu", number);
    Text text = {.arena = arena};
    for (size_t left = strlen(digits); left > 0; left--) {
        text_putc(&text, *digits++);
        text_puts(&text, left > 1 && left % 3 == 1 ? "," : "");
    }
    return text.bytes;
}

static const char *change_text(Arena *arena, Change change)
{
    if (change.before == change.after || change.before == 0)
        return "";
    const double percent = percent_change(change.before, change.after);
    return format(arena, " (%s%.1f%%)", percent < 0 ? "&minus;" : "+",
                  percent < 0 ? -percent : percent);
}

/* A full bar leaves room for its figure. */
static void write_bar(Text *out, const char *kind, size_t value, size_t full, const char *remark)
{
    text_printf(out,
                "<div class=\"bar\"><i class=\"%s\" style=\"width:calc((100%% - 8.5rem)*%.4f)\">"
                "</i>%s%s</div>",
                kind, full ? (double) value / (double) full : 0, figure(out->arena, value), remark);
}

static void write_change_cell(Text *out, Change change, size_t full)
{
    text_puts(out, "<td>");
    write_bar(out, "before", change.before, full, "");
    write_bar(out, "after", change.after, full, change_text(out->arena, change));
    text_puts(out, "</td>");
}

static size_t larger(size_t a, size_t b)
{
    return a > b ? a : b;
}

static size_t extent(Change change)
{
    return larger(change.before, change.after);
}

static void begin_table(Text *out, const char *first, const char *second, const char *third)
{
    text_printf(out, "<table><thead><tr><th>%s</th><th>%s</th>", first, second);
    if (third)
        text_printf(out, "<th>%s</th>", third);
    text_puts(out, "</tr></thead>\n");
}

#define LEGEND "<i class=\"before\"></i> before and <i class=\"after\"></i> after minimization"

static void write_totals(Text *out, const Breakdown *breakdown)
{
    text_puts(out, "<h2>In total</h2>\n<p>" LEGEND ".</p>\n<table><tr><th>States</th>");
    write_change_cell(out, breakdown->states, extent(breakdown->states));
    text_puts(out, "</tr>\n<tr><th>Table bytes</th>");
    write_change_cell(out, breakdown->bytes, extent(breakdown->bytes));
    text_puts(out, "</tr></table>\n");
}

static void write_savings(Text *out, const Breakdown *breakdown)
{
    static const char *const titles[SAVING_COUNT] = {
        [PLAIN] = "A plain table",
        [WITH_CLASSES] = "Byte classes",
        [MINIMIZED] = "Minimization",
        [WITH_MERGED_RULES] = "Merged rules",
        [PACKED + STEP_COMB] = "Packing",
        [PACKED + STEP_SETS] = "Sets of classes",
        [PACKED + STEP_CHAINS] = "Chains",
        [PACKED + STEP_JOINED_COMB] = "Joined entries",
        [PACKED + STEP_SHORT_CLASSES] = "A shorter class table",
        [PACKED + STEP_CHARACTERS] = "Loops on UTF-8 characters",
        [WITH_KEYWORDS] = "Keywords in a hash",
        [FINISHED] = "Tables by rule",
    };
    size_t full = 0;
    for (Saving step = 0; step < SAVING_COUNT; step++)
        full = larger(full, breakdown->after[step].bytes);

    text_puts(out, "<h2>What each step saved</h2>\n<p>Each step starts from the one above. Until "
                   "packing, a table has a cell for each state and column.</p>\n");
    begin_table(out, "Step", "Table bytes after it", NULL);
    for (Saving step = 0; step < SAVING_COUNT; step++) {
        const Change bytes = {breakdown->after[step ? step - 1 : 0].bytes,
                              breakdown->after[step].bytes};
        text_printf(out, "<tr><th>%s", titles[step]);
        if (step != PLAIN)
            text_printf(out, " %s %s", bytes.after > bytes.before ? "cost" : "saved",
                        figure(out->arena, 2 * extent(bytes) - bytes.before - bytes.after));
        text_printf(out, "<small>%s states, %zu columns</small></th><td>",
                    figure(out->arena, breakdown->after[step].states),
                    breakdown->after[step].columns);
        write_bar(out, "after", bytes.after, full, change_text(out->arena, bytes));
        text_puts(out, "</td></tr>\n");
    }
    text_puts(out, "</table>\n");
}

static void write_tables(Text *out, const Breakdown *breakdown)
{
    size_t full = 0;
    for (size_t i = 0; i < breakdown->tables.count; i++)
        full = larger(full, extent(breakdown->tables.items[i].bytes));

    text_puts(out, "<h2>Per table</h2>\n<p>" LEGEND ".</p>\n");
    begin_table(out, "Table", "Bytes", NULL);
    for (size_t i = 0; i < breakdown->tables.count; i++) {
        const TableShare *table = &breakdown->tables.items[i];
        text_printf(out, "<tr><th><code>%s</code><small>", table->name);
        write_html(out, str_of(table->purpose));
        text_puts(out, "</small></th>");
        write_change_cell(out, table->bytes, full);
        text_puts(out, "</tr>\n");
    }
    text_puts(out, "</table>\n");
}

static void write_shortcut_summary(Text *out, const Build *build)
{
    const ShortcutSummary summary = summarize_shortcuts(out->arena, build);
    text_puts(
        out,
        "<h2>Shortcuts</h2>\n<p>What is written as code, in front of the tables.</p>\n<table>");
    for (ShortcutCount kind = 0; kind < COUNT_KINDS; kind++)
        text_printf(out, "<tr><th>%s</th><td>%s</td></tr>\n", shortcut_count_names[kind].title,
                    figure(out->arena, summary.counts[kind]));
    for (const MissedWord *word = summary.missed.items; word < END(summary.missed); word++) {
        text_puts(out, "<tr><th><code>");
        write_users_text(out, build->spec->rules.items[word->rule - 1].pattern.span.text,
                         PATTERN_LIMIT);
        text_printf(
            out,
            "</code><small>rule %lu, line %lu</small></th><td>No word shortcut: %s.</td></tr>\n",
            (unsigned long) word->rule, (unsigned long) word->line, word->reason);
    }
    text_puts(out, "</table>\n");
}

static void write_lane_summary(Text *out, const Lanes *lanes)
{
    if (lanes->verdict == LANES_NOT_ASKED)
        return;
    text_puts(out, "<h2>Lanes</h2>\n");
    if (lanes->verdict != LANES_PLANNED) {
        text_printf(out, "<p>None: %s.</p>\n", why_no_lanes(lanes->verdict));
        return;
    }
    text_printf(out,
                "<p>The table with which <code>yylex_many</code> finds many tokens at once. Rules "
                "with plain actions: %s.</p>\n<table><tr><th>States</th>",
                figure(out->arena, lanes->served_rules));
    write_change_cell(out, (Change){lanes->unminimized.states, lanes->minimal.states},
                      lanes->unminimized.states);
    text_puts(out, "</tr>\n<tr><th>Table bytes</th>");
    write_change_cell(out, (Change){lanes->unminimized.bytes, lanes->minimal.bytes},
                      lanes->unminimized.bytes);
    text_puts(out, "</tr>\n</table>\n");
}

static void write_conditions(Text *out, const Breakdown *breakdown, const Spec *spec)
{
    const size_t count = breakdown->conditions.count;
    size_t most_states = 0;
    size_t most_bytes = 0;
    for (size_t i = 0; i < count; i++) {
        most_states = larger(most_states, extent(breakdown->conditions.items[i].states));
        most_bytes = larger(most_bytes, extent(breakdown->conditions.items[i].bytes));
    }

    text_puts(out, "<h2>Per start condition</h2>\n<p>" LEGEND ". Each automaton is measured "
                   "alone; they share states and tables, so the sum can exceed the total.</p>\n");
    if (count < spec->conditions.count)
        text_printf(out, "<p>Only the first %zu are measured.</p>\n", count);
    begin_table(out, "Start condition", "States", "Table bytes");
    for (size_t i = 0; i < count; i++) {
        const ConditionShare *condition = &breakdown->conditions.items[i];
        if (i == ROWS_IN_VIEW)
            text_printf(out, "</table>\n<details><summary>%zu more</summary><table>\n", count - i);
        text_puts(out, "<tr><th><code>");
        write_users_text(out, condition->name, SIZE_MAX);
        text_puts(out, "</code></th>");
        write_change_cell(out, condition->states, most_states);
        write_change_cell(out, condition->bytes, most_bytes);
        text_puts(out, "</tr>\n");
    }
    text_puts(out, count > ROWS_IN_VIEW ? "</table></details>\n" : "</table>\n");
}

static void write_rules(Text *out, const Breakdown *breakdown, const Spec *spec)
{
    text_puts(out, "<h2>The rules that cost the most states</h2>\n<p>The states that each rule "
                   "would need if it were alone, before minimization.</p>\n");
    begin_table(out, "Rule", "States", NULL);
    for (size_t i = 0; i < breakdown->rules.count && i < RULES_SHOWN; i++) {
        const RuleShare share = breakdown->rules.items[i];
        const Span pattern = spec->rules.items[share.rule].pattern.span;
        text_puts(out, "<tr><th><code>");
        write_users_text(out, pattern.text, PATTERN_LIMIT);
        text_printf(out, "</code><small>rule %lu, line %lu</small></th><td>",
                    (unsigned long) rule_number(spec, share.rule),
                    (unsigned long) span_line(pattern));
        write_bar(out, "before", share.states, breakdown->rules.items[0].states, "");
        text_puts(out, "</td></tr>\n");
    }
    text_puts(out, "</table>\n");
}

static void write_warnings(Text *out, const Diagnostics *warnings)
{
    const Diagnostic *list = warnings->list.items;
    size_t shown = 0;
    text_puts(out, "<h2>Warnings</h2>\n");
    for (size_t first = 0, end = 0; first < warnings->list.count; first = end) {
        Diagnostics one = {.list.items = warnings->list.items + first};
        for (end++; end < warnings->list.count && list[end].severity == SEVERITY_NOTE;)
            end++;
        one.list.count = end - first;
        Text text = {.arena = out->arena};
        render_diagnostics(&text, &one, "minlex", false);
        text_puts(out, shown++ == ROWS_IN_VIEW ? "<details><summary>More</summary><pre>" : "<pre>");
        write_html(out, text_str(&text));
        text_puts(out, "</pre>\n");
    }
    text_puts(out, shown > ROWS_IN_VIEW ? "</details>\n" : "");
    text_puts(out, shown ? "" : "<p>None. <code>-Wall</code> asks for every kind.</p>\n");
}

static const char *counted(Arena *arena, size_t count, const char *noun)
{
    return format(arena, "%s %s%s", figure(arena, count), noun, count == 1 ? "" : "s");
}

void write_report(Text *out, const Build *build, const Diagnostics *warnings, Progress *progress)
{
    Arena *arena = out->arena;
    const Spec *spec = build->spec;
    const Breakdown breakdown = break_down(arena, build, progress);
    size_t warning_count = 0;
    for (size_t i = 0; i < warnings->list.count; i++)
        warning_count += warnings->list.items[i].severity != SEVERITY_NOTE;

    text_puts(out, "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                   "<meta name=\"viewport\" content=\"width=device-width\">\n<title>");
    write_users_text(out, str_of(spec->source->name), SIZE_MAX);
    text_printf(out, " - minlex report</title>\n<style>\n%s</style>\n</head>\n<body>\n<h1>", style);
    write_users_text(out, str_of(spec->source->name), SIZE_MAX);
    text_printf(out, "</h1>\n<p>%s in %s make %s and %s of tables in %s mode, with %s.</p>\n",
                counted(arena, written_rule_count(spec), "rule"),
                counted(arena, spec->conditions.count, "start condition"),
                counted(arena, breakdown.states.after, "state"),
                counted(arena, breakdown.bytes.after, "byte"),
                spec->options.fast_tables ? "fast" : "compact",
                counted(arena, warning_count, "warning"));
    write_totals(out, &breakdown);
    write_savings(out, &breakdown);
    write_tables(out, &breakdown);
    write_shortcut_summary(out, build);
    write_lane_summary(out, &build->plan.lanes);
    write_conditions(out, &breakdown, spec);
    write_rules(out, &breakdown, spec);
    write_warnings(out, warnings);
    text_puts(out, "</body>\n</html>\n");
}

#include "inspect/sizes/lane_summary.h"

#include "inspect/sizes/stats.h"

LaneSummary summarize_lanes(const Lanes *lanes)
{
    return (LaneSummary){lanes->verdict, lanes->served_rules, lanes->looks_up_keywords,
                         lanes->unminimized, lanes->minimal};
}

const char *why_no_lanes(LaneVerdict verdict)
{
    static const char *const reasons[] = {
        [LANES_NOT_FAST] = "they take fast mode, -Cf",
        [LANES_LOOK_AROUND] = "a pattern looks ahead or behind",
        [LANES_HOOKED] = "a hook or the debugging trace has to see every match",
        [LANES_PROLOGUE] = "the code before the first rule has to run for every token",
        [LANES_IN_CONTEXT] = "code or directives among the rules may change what an action means",
        [LANES_NO_RETURNS] = "no rule just returns a constant",
        [LANES_TOO_LARGE] = "their table would be too large",
    };
    return reasons[verdict];
}

void write_lanes_text(Text *out, const LaneSummary *summary)
{
    if (summary->verdict == LANES_NOT_ASKED)
        return;
    if (summary->verdict != LANES_PLANNED) {
        text_printf(out, "\n  no lanes: %s\n", why_no_lanes(summary->verdict));
        return;
    }
    text_printf(out, "\n  %-26s %10s %10s %8s\n", "lanes", "before", "after", "change");
    write_change_row(out, "lane states", summary->before.states, summary->after.states);
    write_change_row(out, "lane table bytes", summary->before.bytes, summary->after.bytes);
    text_printf(out, "  %-26s %10zu\n  %-26s %10s\n", "rules with plain actions",
                summary->served_rules, "keywords are hashed",
                summary->looks_up_keywords ? "yes" : "no");
}

static void write_size_json(Text *out, const char *key, LaneSize size)
{
    text_printf(out, "\"%s\": {\"states\": %lu, \"table_bytes\": %zu}, ", key,
                (unsigned long) size.states, size.bytes);
}

void write_lanes_json(Text *out, const LaneSummary *summary)
{
    if (summary->verdict != LANES_PLANNED) {
        text_printf(out, "{\"reason\": \"%s\"}", why_no_lanes(summary->verdict));
        return;
    }
    text_putc(out, '{');
    write_size_json(out, "before", summary->before);
    write_size_json(out, "after", summary->after);
    text_printf(out, "\"plain_rules\": %zu, \"hashes_keywords\": %s}", summary->served_rules,
                summary->looks_up_keywords ? "true" : "false");
}

/* A comparison in words. */
#include "inspect/compare/compare.h"

#include "base/escape.h"
#include "inspect/shared/actions.h"
#include "inspect/shared/capture_text.h"
#include "inspect/shared/simulator.h"

enum { PATTERN_LIMIT = 60, ACTION_LIMIT = 200 };

static const char *file_name(Arena *arena, const Comparison *comparison, Side side)
{
    return abridged(arena, str_of(comparison->lexers[side]->spec->source->name), SIZE_MAX);
}

static const char *condition_name(Arena *arena, const Spec *spec, ConditionId condition)
{
    return abridged(arena, spec->conditions.items[condition].name.text, SIZE_MAX);
}

static void write_place(Text *out, const Spec *spec, Span span)
{
    text_puts(out, "  ");
    escape_terminal(out, str_of((span.source ? span.source : spec->source)->name));
    if (span.source)
        text_printf(out, ":%lu", (unsigned long) span_line(span));
    text_puts(out, ": ");
}

static void write_action(Text *out, const Spec *spec, ActionId action)
{
    const char *code = abridged(out->arena, action_code(spec, action), ACTION_LIMIT);
    const bool is_default = action == spec->actions.count;
    if (is_default && fate_of_unmatched(spec) == UNMATCHED_STOPS)
        text_puts(out, " and stops the scanner (nodefault)\n");
    else if (is_default && fate_of_unmatched(spec) == UNMATCHED_IS_ERROR_TOKEN)
        text_puts(out, " and returns YY_SCAN_ERROR (slice)\n");
    else if (*code)
        text_printf(out, " and runs %s\n", code);
    else
        text_puts(out, " and does nothing\n");
}

static void write_end_of_input(Text *out, const Spec *spec, ConditionId condition)
{
    const ActionId action = spec->conditions.items[condition].eof_action;
    write_place(out, spec, action == NO_ACTION ? NOWHERE : spec->actions.items[action].code.span);
    text_puts(out, action == NO_ACTION ? "no <<EOF>> rule applies, so it ends" : "<<EOF>> applies");
    write_action(out, spec, action);
}

static void write_matches(Text *out, const Comparison *comparison, Side side)
{
    const Spec *spec = comparison->lexers[side]->spec;
    const Start start = start_of_input(comparison, side);
    Matcher matcher = matcher_begin(out->arena, comparison->lexers[side], comparison->input);
    const char *lead = "";
    for (Match match = first_match(&matcher, start, 0);; match = next_match(&matcher)) {
        const bool is_default = match.rule == spec_default_rule(spec);
        write_place(out, spec, is_default ? NOWHERE : spec->rules.items[match.rule].pattern.span);
        text_printf(out, "%s%s takes %s", lead,
                    is_default ? "the default rule"
                               : rule_text(out->arena, spec, match.rule, PATTERN_LIMIT),
                    quoted(out->arena, (Str){comparison->input.bytes, match.length}));
        write_action(out, spec, action_of_rule(spec, match.rule));
        const RuleCaptures *captures = captures_of(&matcher.lexer->captures, match.rule);
        text_puts(out, captures ? "  " : "");
        write_captures(out, captures, (Str){comparison->input.bytes, match.length});
        text_puts(out, captures ? "\n" : "");
        if (!effect_of_rule(spec, &comparison->effects[side], match.rule)->may_reject)
            return;
        lead = "after REJECT, ";
    }
}

static const char *character_before(Arena *arena, const Comparison *comparison)
{
    if (comparison->input.length == 0 || (!lexer_looks_behind(comparison->lexers[OLD_SIDE]) &&
                                          !lexer_looks_behind(comparison->lexers[NEW_SIDE])))
        return "";
    return comparison->before.length
               ? format(arena, ", after %s", quoted(arena, comparison->before))
               : ", with nothing before it";
}

static void write_difference(Text *out, const Comparison *comparison)
{
    Arena *arena = out->arena;
    text_printf(out, "%s and %s differ on %s in start condition '%s'%s%s:\n",
                file_name(arena, comparison, OLD_SIDE), file_name(arena, comparison, NEW_SIDE),
                comparison->input.length ? quoted(arena, comparison->input)
                                         : "the empty input \"\"",
                condition_name(arena, comparison->lexers[OLD_SIDE]->spec,
                               comparison->condition.in[OLD_SIDE]),
                character_before(arena, comparison),
                !comparison->line_start_matters ? ""
                : comparison->at_line_start     ? ", at the start of a line"
                                                : ", in the middle of a line");
    for (Side side = 0; side < SIDE_COUNT; side++) {
        if (comparison->input.length)
            write_matches(out, comparison, side);
        else
            write_end_of_input(out, comparison->lexers[side]->spec, comparison->condition.in[side]);
    }
}

bool check_verdict(const Comparison *comparison, Diagnostics *diagnostics)
{
    if (comparison->verdict == VERDICT_TOO_LARGE)
        report_error(diagnostics, NOWHERE,
                     "the comparison of '%s' and '%s' outgrows its limit before it has an answer; "
                     "raise --max-states",
                     comparison->lexers[OLD_SIDE]->spec->source->name,
                     comparison->lexers[NEW_SIDE]->spec->source->name);
    if (comparison->verdict == VERDICT_UNDECIDED)
        report_error(diagnostics, NOWHERE,
                     "cannot decide: on %s the specs do the same, but by different uses of REJECT "
                     "or trailing context%s, and the proof cannot go on from there",
                     quoted(diagnostics->arena, comparison->input),
                     lexer_looks_ahead(comparison->lexers[OLD_SIDE]) ||
                             lexer_looks_ahead(comparison->lexers[NEW_SIDE])
                         ? " or look-ahead"
                         : "");
    return comparison->verdict == VERDICT_ALIKE || comparison->verdict == VERDICT_DIFFERENT;
}

void write_comparison(Text *out, const Comparison *comparison)
{
    Arena *arena = out->arena;
    if (comparison->verdict == VERDICT_DIFFERENT)
        write_difference(out, comparison);
    for (Side side = 0; side < SIDE_COUNT; side++)
        for (size_t i = 0; i < comparison->unshared[side].count; i++)
            text_printf(out, "The start conditions differ: only %s has '%s'.\n",
                        file_name(arena, comparison, side),
                        condition_name(arena, comparison->lexers[side]->spec,
                                       comparison->unshared[side].items[i]));
    if (comparison->verdict == VERDICT_DIFFERENT || comparison->shared.count == 0)
        return;

    text_printf(out, "%s and %s split every input alike in ",
                file_name(arena, comparison, OLD_SIDE), file_name(arena, comparison, NEW_SIDE));
    if (comparison->shared.count == 1)
        text_printf(out, "start condition '%s'.\n",
                    condition_name(arena, comparison->lexers[OLD_SIDE]->spec,
                                   comparison->shared.items[0].in[OLD_SIDE]));
    else
        text_printf(out, "all %zu start conditions%s.\n", comparison->shared.count,
                    is_no_difference(comparison) ? "" : " that they share");
}

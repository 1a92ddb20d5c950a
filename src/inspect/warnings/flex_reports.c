#include "inspect/warnings/flex_reports.h"

#include "lexer/context.h"
#include "lexer/look_ahead.h"
#include "regex/class_text.h"

static ByteSet bytes_leading_to(const ByteDfa *automaton, StateId state, StateId target)
{
    ByteSet bytes = {{0}};
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        if (byte_dfa_step(automaton, state, (unsigned char) byte) == target)
            byte_set_add(&bytes, byte);
    return bytes;
}

/* The line of the nearest rule that the state is on its way to, or 0 for the default rule. */
static uint32_t *find_lines_ahead(Arena *arena, const Lexer *lexer, const Dfa *dfa)
{
    const Dfa reversed = dfa_reverse(arena, dfa);
    uint32_t *lines = NEW_ARRAY(arena, uint32_t, dfa->state_count);
    U32Array queue = {0};
    for (StateId state = 0; state < dfa->state_count; state++) {
        const Label label =
            dfa->labels[state] ? dfa->labels[state] : case_at_end(lexer, &lexer->exact, state);
        const RuleId rule = label ? lexer_winner(lexer, label) : spec_default_rule(lexer->spec);
        if (rule != spec_default_rule(lexer->spec)) {
            lines[state] = span_line(lexer->spec->rules.items[rule].pattern.span);
            PUSH(arena, queue, state);
        }
    }
    for (size_t i = 0; i < queue.count; i++) {
        const StateId state = queue.items[i];
        for (const Edge *e = dfa_edges(&reversed, state); e < dfa_edges_end(&reversed, state);
             e++) {
            if (!lines[e->target] && !dfa->labels[e->target]) {
                lines[e->target] = lines[state];
                PUSH(arena, queue, e->target);
            }
        }
    }
    return lines;
}

void write_backup_report(Text *out, const Lexer *lexer)
{
    const ByteDfa *automaton = &lexer->exact;
    const Dfa *dfa = &automaton->dfa;
    const bool *backs_up = find_backing_up(out->arena, dfa, lexer->rules.scanning_start_count);
    const uint32_t *lines = find_lines_ahead(out->arena, lexer, dfa);
    size_t count = 0;

    for (StateId state = 0; state < dfa->state_count; state++) {
        if (!backs_up[state])
            continue;
        const ByteSet stuck = bytes_leading_to(automaton, state, NO_STATE);
        if (case_at_end(lexer, automaton, state) && byte_set_count(&stuck) == 0)
            continue;
        text_printf(out,
                    "State #%lu is non-accepting -\n on the way to the rule at line %lu\n"
                    " is stuck %son ",
                    (unsigned long) state, (unsigned long) lines[state],
                    case_at_end(lexer, automaton, state) ? "" : "at the end of input and ");
        write_byte_class(out, &stuck);
        text_puts(out, "\n\n");
        count++;
    }
    if (count)
        text_printf(out, "%zu backing up (non-accepting) states.\n", count);
    else
        text_puts(out, "No backing up.\n");
}

void report_slow_features(Diagnostics *diagnostics, const Lexer *lexer)
{
    const Spec *spec = lexer->spec;
    const bool minor_too = spec->options.perf_report > 1;

    if (lexer->usage.reject)
        report_note(diagnostics, NOWHERE,
                    "REJECT slows the scanner down: it reads every token twice");
    for (const Rule *rule = spec->rules.items; rule < END(spec->rules); rule++)
        if (cut_of(&rule->pattern).kind == CUT_SEARCH)
            report_note(
                diagnostics, rule->pattern.span,
                "variable trailing context is slower: each match of this rule is read again "
                "to find where the context begins");
    if (minor_too && spec->options.yylineno)
        report_note(diagnostics, NOWHERE,
                    "yylineno costs a little, in tokens of the rules that can match a newline");
    if (minor_too && spec->options.array)
        report_note(diagnostics, NOWHERE, "%%array costs a little: it copies every token");
    if (minor_too && lexer->usage.yymore)
        report_note(diagnostics, NOWHERE, "yymore costs a little, on every token");
    if (minor_too && lexer->rules.has_line_starts)
        report_note(diagnostics, NOWHERE, "the ^ operator costs a little, on every token");
    if (minor_too && lexer_looks_behind(lexer))
        report_note(diagnostics, NOWHERE, "look-behind costs a little, on every token");
}

static void write_accepted(Text *out, const Lexer *lexer, const char *lead, Label label)
{
    if (label != NO_LABEL)
        text_printf(out, "%s rule %lu", lead,
                    (unsigned long) rule_number(lexer->spec, lexer_winner(lexer, label)));
    if (give_back_in(lexer, label))
        text_printf(out, " and gives back %lu", (unsigned long) give_back_in(lexer, label));
}

void write_trace(Text *out, const Lexer *lexer)
{
    const ByteDfa *automaton = &lexer->exact;
    const Dfa *dfa = &automaton->dfa;
    StateId *listed_from = u32_filled(out->arena, dfa->state_count, NO_STATE);

    for (ConditionId id = 0; id < lexer->spec->conditions.count; id++)
        text_printf(out, "<%.*s> starts in state %lu\n",
                    STR_ARG(lexer->spec->conditions.items[id].name.text),
                    (unsigned long) dfa->starts[start_index(&lexer->rules, id, false)]);
    for (StateId state = 0; state < dfa->state_count; state++) {
        text_printf(out, "state %lu", (unsigned long) state);
        write_accepted(out, lexer, " accepts", dfa->labels[state]);
        write_accepted(out, lexer, "; at the end of input it accepts",
                       case_at_end(lexer, automaton, state));
        text_putc(out, '\n');
        for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++) {
            if (listed_from[edge->target] == state)
                continue;
            listed_from[edge->target] = state;
            const ByteSet bytes = bytes_leading_to(automaton, state, edge->target);
            text_puts(out, "    ");
            write_byte_class(out, &bytes);
            text_printf(out, " -> %lu\n", (unsigned long) edge->target);
        }
    }
}

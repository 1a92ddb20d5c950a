#include "lexer/lexer.h"

#include "automata/label_pairs.h"
#include "automata/minimize.h"
#include "automata/quotient.h"
#include "captures/uses.h"
#include "lexer/blame.h"
#include "lexer/contest.h"
#include "lexer/context.h"
#include "lexer/gather.h"

/* Elsewhere the compiler refuses what the scanner lacks. But a C++ scanner inherits flex's members,
 * and keeps other things in them. Returns whether the spec is free of those. */
static bool report_internals(const Lexer *lexer, Diagnostics *diagnostics)
{
    const Options *options = &lexer->spec->options;
    bool is_sound = true;
    for (size_t i = 0; i < lexer->internals.count; i++) {
        const Internal internal = lexer->internals.items[i];
        if (internal.is_idle)
            continue;
        if (options->cplusplus && internal.kind == INTERNAL_STATE) {
            report_error(diagnostics, internal.name,
                         "'%.*s' is %s, and does not mean that in minlex's scanners",
                         STR_ARG(internal.name.text), describe_internal(internal.kind));
            is_sound = false;
        } else {
            report_warning(diagnostics, &options->warnings, WARN_FLEX_INTERNAL, internal.name,
                           "'%.*s' is %s, which minlex's scanners do not have",
                           STR_ARG(internal.name.text), describe_internal(internal.kind));
        }
    }
    return is_sound;
}

static bool report_missing_names(const SliceUses *uses, Diagnostics *diagnostics)
{
    for (const MissingName *it = uses->missing.items; it < END(uses->missing); it++)
        report_error(diagnostics, it->name, "a slice scanner has no '%.*s': %s",
                     STR_ARG(it->name.text), it->instead);
    return uses->missing.count == 0;
}

/* REJECT would ask for matches that a contest has dropped, and would try each variant of a rule. */
static bool check_reject(const Lexer *lexer, Diagnostics *diagnostics)
{
    const Spec *spec = lexer->spec;
    const Assertion *ahead = spec_first_assertion(spec, ANY_LOOK_AHEAD);
    if (!lexer->usage.reject)
        return true;
    if (ahead) {
        report_error(diagnostics, ahead->span,
                     "a scanner that uses REJECT cannot have look-ahead, or <<EOF>> within a "
                     "pattern; write trailing context, as in r/s, or do without REJECT");
        return false;
    }
    for (RuleId rule = 0; rule < spec->rules.count; rule++) {
        if (first_variant(spec, rule) != rule) {
            report_error(diagnostics, spec->rules.items[rule].pattern.span,
                         "with REJECT, look-behind cannot decide what a rule captures or where its "
                         "context begins; make each alternative a rule");
            return false;
        }
    }
    return true;
}

bool lexer_begin(Arena *arena, Lexer *lexer, const Spec *spec, Diagnostics *diagnostics)
{
    *lexer = (Lexer){.spec = spec, .code = gather_code(arena, spec)};
    lexer->usage = find_usage(&lexer->code);
    if (spec->options.push && lexer->usage.input_call.source &&
        !options_omit(&spec->options, "input")) {
        report_error(diagnostics, lexer->usage.input_call,
                     "a push scanner has no input(), which would have to wait; match the text with "
                     "rules in a start condition");
        return false;
    }
    if (spec->options.slice) {
        lexer->slice_uses = find_slice_uses(arena, &lexer->code);
        if (!report_missing_names(&lexer->slice_uses, diagnostics))
            return false;
        lexer->usage.reject = false; /* what is left of that name is the program's own */
    }
    lexer->internals = find_internals(arena, &lexer->code);
    if (!report_internals(lexer, diagnostics))
        return false;
    if (!check_reject(lexer, diagnostics) ||
        !plan_captures(arena, spec, &lexer->captures, diagnostics) ||
        !check_capture_uses(arena, spec, &lexer->captures, &lexer->code, diagnostics))
        return false;
    lexer->dispatch = plan_dispatch(arena, spec, &lexer->code, &lexer->usage);
    return build_rule_nfa(arena, spec, &lexer->rules, diagnostics);
}

/* From the rules that a state accepts, to what the scanner needs to know of them. */
static Label label_for(Arena *arena, Lexer *lexer, LabelSet accepted)
{
    const CaseId *case_of = lexer->dispatch.case_of;
    if (!lexer->usage.reject)
        return accepted.count ? case_of[accepted.labels[0] - 1] : NO_LABEL;

    const Label first = (Label) lexer->choices.count;
    for (uint32_t i = 0; i < accepted.count; i++)
        PUSH(arena, lexer->choices, case_of[accepted.labels[i] - 1]);
    PUSH(arena, lexer->choices, 0);
    return first;
}

/* By label of the contest. A cut that keeps a fixed head does not care how much more was read. */
static const CaseId *cases_of_winners(Arena *arena, Lexer *lexer, const Contest *contest)
{
    const uint32_t count = contest->subsets.label_set_count;
    GiveBack *wanted = NEW_ARRAY(arena, GiveBack, count);
    CaseId *cases = NEW_ARRAY(arena, CaseId, count);
    for (Label label = 1; label < count; label++) {
        const Contender winner = contest->winners[label];
        const bool keeps_head =
            winner.give_back &&
            cut_of(&lexer->spec->rules.items[winner.rule].pattern).kind == CUT_KEEP_HEAD;
        wanted[label] = (GiveBack){winner.rule, keeps_head ? 0 : winner.give_back};
    }
    add_give_backs(arena, &lexer->dispatch, wanted + 1, cases + 1, count - 1);
    return cases;
}

static bool resolve_look_ahead(Arena *arena, Lexer *lexer, Progress *progress,
                               Diagnostics *diagnostics)
{
    const Spec *spec = lexer->spec;
    lexer->matches = lexer->subsets;
    const Contest contest =
        hold_contest(arena, &lexer->rules, &lexer->matches, spec->options.max_states, progress);
    lexer->subsets = contest.subsets;
    lexer->subsets_at_end = contest.at_end;
    if (contest.subsets.outcome != SUBSET_COMPLETE) {
        report_error(diagnostics, spec->rules.items[contest.culprit].pattern.span,
                     "the DFA outgrows its limit at %lu states, through look-ahead such as this "
                     "rule's; make that shorter, or raise --max-states",
                     (unsigned long) contest.subsets.kernel_count);
        return false;
    }

    Interner pairs = {.arena = arena};
    const Dfa paired = pair_labels(&pairs, &contest.subsets.dfa, contest.at_end,
                                   cases_of_winners(arena, lexer, &contest));
    lexer->unminimized = (ByteDfa){dfa_trim(arena, &paired, NULL), lexer->rules.classes};
    lexer->unminimized_at_end = split_labels(&pairs, &lexer->unminimized.dfa);
    return true;
}

bool lexer_determinize(Arena *arena, Lexer *lexer, Progress *progress, Diagnostics *diagnostics)
{
    const Subsets *subsets = &lexer->subsets;
    lexer->subsets =
        determinize(arena, &lexer->rules.nfa, lexer->spec->options.max_states, progress);
    if (subsets->outcome != SUBSET_COMPLETE) {
        report_growth(arena, lexer, diagnostics);
        return false;
    }
    if (lexer_looks_ahead(lexer))
        return resolve_look_ahead(arena, lexer, progress, diagnostics);

    Label *labels = NEW_ARRAY(arena, Label, subsets->label_set_count);
    for (uint32_t i = 0; i < subsets->label_set_count; i++)
        labels[i] = label_for(arena, lexer, subsets->label_sets[i]);
    const Dfa labelled = dfa_relabel(arena, &subsets->dfa, labels);
    lexer->unminimized = (ByteDfa){dfa_trim(arena, &labelled, NULL), lexer->rules.classes};
    return true;
}

/* Replaces the automaton, and its cases at the end if it has any. `leader` may be NULL. */
static void minimize(Arena *arena, ByteDfa *automaton, const CaseId **at_end, const CaseId *leader,
                     Minimizer minimizer)
{
    Interner pairs = {.arena = arena};
    const Dfa labelled = *at_end  ? pair_labels(&pairs, &automaton->dfa, *at_end, leader)
                         : leader ? dfa_relabel(arena, &automaton->dfa, leader)
                                  : automaton->dfa;
    const ByteDfa minimal = {dfa_minimize(arena, &labelled, minimizer), automaton->classes};
    *automaton = merge_byte_classes(arena, &minimal);
    if (*at_end)
        *at_end = split_labels(&pairs, &automaton->dfa);
}

static void merge_nothing(Lexer *lexer)
{
    lexer->merged = lexer->exact;
    lexer->merged_at_end = lexer->exact_at_end;
}

bool lexer_minimize(Arena *arena, Lexer *lexer, Diagnostics *diagnostics)
{
    static const Minimizer minimizers[] = {[USE_HOPCROFT] = MINIMIZE_HOPCROFT,
                                           [USE_MOORE] = MINIMIZE_MOORE,
                                           [USE_TABLE_FILLING] = MINIMIZE_TABLE};
    const ByteDfa *before = &lexer->unminimized;
    lexer->exact = *before;
    lexer->exact_at_end = lexer->unminimized_at_end;
    merge_nothing(lexer);
    if (lexer->spec->options.minimize == USE_NO_MINIMIZER)
        return true;

    const Minimizer minimizer = minimizers[lexer->spec->options.minimize];
    if (!minimizer_can_take(minimizer, &before->dfa)) {
        report_error(diagnostics, NOWHERE,
                     "%s: the DFA is too large for table filling, which needs a cell for each pair "
                     "of states: it has %lu states, and the limit is %d; --minimize=hopcroft gives "
                     "the same scanner",
                     lexer->spec->source->name, (unsigned long) before->dfa.state_count,
                     TABLE_FILLING_MAX_STATES);
        return false;
    }
    minimize(arena, &lexer->exact, &lexer->exact_at_end, NULL, minimizer);
    merge_nothing(lexer);
    if (lexer->dispatch.merges_any)
        minimize(arena, &lexer->merged, &lexer->merged_at_end, lexer->dispatch.leader, minimizer);
    if (!lexer_has_merged(lexer))
        merge_nothing(lexer);
    return true;
}

bool rule_of_choice(const Lexer *lexer, Label label, uint32_t choice, RuleId *rule)
{
    if (label == NO_LABEL || (choice > 0 && !lexer->usage.reject))
        return false;
    const CaseId id = lexer->usage.reject ? lexer->choices.items[label + choice] : label;
    *rule = lexer->dispatch.rule_of[id];
    return id != 0;
}

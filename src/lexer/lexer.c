#include "lexer/lexer.h"

#include "automata/minimize.h"
#include "automata/quotient.h"
#include "captures/uses.h"
#include "lexer/blame.h"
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
    if (!plan_captures(arena, spec, &lexer->captures, diagnostics) ||
        !check_capture_uses(arena, spec, &lexer->captures, &lexer->code, diagnostics))
        return false;
    lexer->dispatch = plan_dispatch(arena, spec, &lexer->code, &lexer->usage);
    lexer->rules = build_rule_nfa(arena, spec);
    return true;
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

bool lexer_determinize(Arena *arena, Lexer *lexer, Progress *progress, Diagnostics *diagnostics)
{
    const Subsets *subsets = &lexer->subsets;
    lexer->subsets =
        determinize(arena, &lexer->rules.nfa, lexer->spec->options.max_states, progress);
    if (subsets->outcome != SUBSET_COMPLETE) {
        report_growth(arena, lexer, diagnostics);
        return false;
    }

    Label *labels = NEW_ARRAY(arena, Label, subsets->label_set_count);
    for (uint32_t i = 0; i < subsets->label_set_count; i++)
        labels[i] = label_for(arena, lexer, subsets->label_sets[i]);
    const Dfa labelled = dfa_relabel(arena, &subsets->dfa, labels);
    lexer->unminimized = (ByteDfa){dfa_trim(arena, &labelled, NULL), lexer->rules.classes};
    return true;
}

static ByteDfa minimal(Arena *arena, const Dfa *dfa, ByteClasses classes, Minimizer minimizer)
{
    const ByteDfa automaton = {dfa_minimize(arena, dfa, minimizer), classes};
    return merge_byte_classes(arena, &automaton);
}

bool lexer_minimize(Arena *arena, Lexer *lexer, Diagnostics *diagnostics)
{
    static const Minimizer minimizers[] = {[USE_HOPCROFT] = MINIMIZE_HOPCROFT,
                                           [USE_MOORE] = MINIMIZE_MOORE,
                                           [USE_TABLE_FILLING] = MINIMIZE_TABLE};
    const ByteDfa *before = &lexer->unminimized;
    lexer->exact = lexer->merged = *before;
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
    lexer->exact = lexer->merged = minimal(arena, &before->dfa, before->classes, minimizer);
    if (lexer->dispatch.merges_any) {
        const Dfa relabelled = dfa_relabel(arena, &lexer->exact.dfa, lexer->dispatch.leader);
        lexer->merged = minimal(arena, &relabelled, lexer->exact.classes, minimizer);
        if (!lexer_has_merged(lexer))
            lexer->merged = lexer->exact;
    }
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

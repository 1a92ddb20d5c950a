#include "captures/captures.h"

#include "captures/shorten.h"

#define UNSET UINT32_MAX

static bool has_none_in_context(const Pattern *pattern, Diagnostics *diagnostics)
{
    const Span *name = pattern->context ? regex_first_capture(pattern->context) : NULL;
    if (name)
        report_error(diagnostics, *name,
                     "the capture '%.*s' is in trailing context, which is no part of yytext",
                     STR_ARG(name->text));
    return !name;
}

static bool plan_tagger(Arena *arena, const Spec *spec, const Pattern *pattern,
                        RuleCaptures *captures, Diagnostics *diagnostics)
{
    if (captures->layout.tag_count == 0)
        return true;
    Tagger whole;
    if (!build_tagger(arena, pattern->head, &captures->layout, spec->options.max_states, &whole)) {
        report_error(
            diagnostics, pattern->span,
            "the automaton for this rule's captures outgrows its limit; leave it fewer ways "
            "to divide one text, or raise --max-states");
        return false;
    }
    captures->tagger = shorten_tagger(arena, &whole);
    return true;
}

static bool is_sound(Arena *arena, const Pattern *pattern, CaptureLayout *layout,
                     Diagnostics *diagnostics)
{
    if (has_none_in_context(pattern, diagnostics) &&
        lay_out_captures(arena, pattern->head, layout, diagnostics))
        return true;
    const Span name = LAST(diagnostics->list).span;
    if (name.source != pattern->span.source || name.text.bytes < pattern->span.text.bytes)
        report_note(diagnostics, pattern->span, "in a definition that this rule uses");
    return false;
}

bool plan_captures(Arena *arena, const Spec *spec, Captures *captures, Diagnostics *diagnostics)
{
    const RuleCaptures **of_rule = NULL;
    size_t error_count = 0;
    for (RuleId rule = 0; rule < spec->rules.count && error_count < MAX_ERRORS; rule++) {
        const Pattern *pattern = &spec->rules.items[rule].pattern;
        if (!pattern->head->has_captures && !(pattern->context && pattern->context->has_captures))
            continue;
        if (!of_rule)
            of_rule = NEW_ARRAY(arena, const RuleCaptures *, spec->rules.count + 1);
        RuleCaptures *own = NEW(arena, RuleCaptures);
        of_rule[rule] = own;
        if (!is_sound(arena, pattern, &own->layout, diagnostics))
            error_count++;
        else if (!plan_tagger(arena, spec, pattern, own, diagnostics))
            return false;
    }
    *captures = (Captures){of_rule};
    return error_count == 0;
}

static const uint32_t *run_tagger(Arena *arena, const Tagger *tagger, Str text)
{
    uint32_t *values = u32_filled(arena, tagger->register_count, UNSET);
    uint32_t *spare = NEW_ARRAY(arena, uint32_t, tagger->register_count);
    StateId state = 0;
    for (uint32_t i = 0; i < text.length; i++) {
        const Transit transit = tagger_step(tagger, state, (unsigned char) text.bytes[i]);
        apply_moves(tagger->moves[transit.moves], i, values, spare);
        state = transit.target;
    }
    apply_moves(tagger->moves[tagger->at_end[state]], (uint32_t) text.length, values, spare);
    return values;
}

/* NULL if the match did not pass it. */
static const char *locate(Bound bound, const uint32_t *tags, Str text)
{
    if (bound.origin == FROM_END)
        return end_of(text) - bound.offset;
    const uint32_t base = bound.origin == FROM_TAG ? tags[bound.tag] : 0;
    return base == UNSET ? NULL : text.bytes + base + bound.offset;
}

const Str *find_captures(Arena *arena, const RuleCaptures *captures, Str text)
{
    static const uint32_t no_tags[1];
    const CaptureLayout *layout = &captures->layout;
    const uint32_t *tags = layout->tag_count ? run_tagger(arena, &captures->tagger, text) : no_tags;
    Str *parts = NEW_ARRAY(arena, Str, layout->names.keys.count);
    for (CaptureId id = 0; id < layout->names.keys.count; id++) {
        const char *first = locate(layout->extents[id].opening, tags, text);
        if (first)
            parts[id] = str_between(first, locate(layout->extents[id].closing, tags, text));
    }
    return parts;
}

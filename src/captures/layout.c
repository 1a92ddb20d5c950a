#include "captures/layout.h"

typedef struct {
    uint32_t count; /* of the places where the pattern has it */
    bool is_open;
} Mentions;

typedef struct {
    Arena *arena, *scratch;
    CaptureLayout *layout;
    ARRAY(Mentions) mentions; /* by capture */
    Diagnostics *diagnostics;
} Planner;

/* How far a walk along a sequence has come from the last point that it can measure from. */
typedef struct {
    bool is_known;
    Bound bound;
} Cursor;

static Bound tag_bound(TagId tag)
{
    return (Bound){FROM_TAG, tag, 0, true};
}

static bool note_names(Planner *planner, const Regex *regex);

static bool note_capture(Planner *planner, const Regex *regex)
{
    const Span name = *regex->capture;
    const CaptureId id = intern(&planner->layout->names, name.text);
    if (id == planner->mentions.count)
        PUSH(planner->scratch, planner->mentions, (Mentions){0});
    if (planner->mentions.items[id].is_open) {
        report_error(planner->diagnostics, name,
                     "the capture '%.*s' is inside another of its name; rename one of them",
                     STR_ARG(name.text));
        return false;
    }
    planner->mentions.items[id].count++;
    planner->mentions.items[id].is_open = true;
    const bool is_sound = note_names(planner, regex->body);
    planner->mentions.items[id].is_open = false;
    return is_sound;
}

static bool note_names(Planner *planner, const Regex *regex)
{
    if (!regex->has_captures)
        return true;
    if (regex->kind != REGEX_REPEAT) {
        for (Operands operands = regex_operands(planner->scratch, regex); operands.count;)
            if (!note_names(planner, POP(operands)))
                return false;
        return true;
    }
    if (regex->max == 0) {
        const Span name = *regex_first_capture(regex);
        report_error(planner->diagnostics, name,
                     "the capture '%.*s' is repeated 0 times, and so can never take part",
                     STR_ARG(name.text));
        return false;
    }
    return regex->capture ? note_capture(planner, regex) : note_names(planner, regex->body);
}

static Bound bound_at(Planner *planner, Cursor *cursor)
{
    if (cursor->is_known)
        return cursor->bound;
    const TagId tag = planner->layout->tag_count++;
    *cursor = (Cursor){true, {FROM_TAG, tag, 0, false}};
    return tag_bound(tag);
}

static void measure(Planner *planner, const Regex *regex, Cursor *cursor);

static void measure_capture(Planner *planner, const Regex *regex, Cursor *cursor)
{
    const CaptureId id = intern_find(&planner->layout->names, regex->capture->text);
    Extent *extent = &planner->layout->extents[id];
    const bool is_single = planner->mentions.items[id].count == 1;
    if (is_single)
        extent->opening = bound_at(planner, cursor);
    measure(planner, regex->body, cursor);
    if (is_single)
        extent->closing = bound_at(planner, cursor);
}

/* The bounds in one sequence are all passed or none is, so one can be measured from another. What
 * is inside a choice or a repeat is a sequence of its own. */
static void measure(Planner *planner, const Regex *regex, Cursor *cursor)
{
    if (regex->has_captures && regex->kind == REGEX_CONCAT) {
        for (Operands operands = regex_operands(planner->scratch, regex); operands.count;)
            measure(planner, POP(operands), cursor);
        return;
    }
    if (regex->has_captures && regex->kind == REGEX_EITHER) {
        for (Operands operands = regex_operands(planner->scratch, regex); operands.count;)
            measure(planner, POP(operands), &(Cursor){0});
    } else if (regex->has_captures && regex->capture) {
        measure_capture(planner, regex, cursor);
        return;
    } else if (regex->has_captures) {
        measure(planner, regex->body, &(Cursor){0});
    }
    cursor->is_known = cursor->is_known && regex_has_fixed_length(regex);
    cursor->bound.offset += regex->min_length;
}

/* `end` is the end of the match, measured from a tag that is then needed no more. */
static void measure_from_end(Bound *bound, Bound end)
{
    if (bound->origin == FROM_TAG && bound->tag == end.tag)
        *bound = (Bound){FROM_END, NO_TAG, end.offset - bound->offset, false};
    else if (bound->origin == FROM_TAG && bound->tag > end.tag)
        bound->tag--;
}

static void place_bounds(Planner *planner, const Regex *regex)
{
    CaptureLayout *layout = planner->layout;
    const size_t count = layout->names.keys.count;
    Cursor cursor = {true, {FROM_START, NO_TAG, 0, false}};

    layout->extents = NEW_ARRAY(planner->arena, Extent, count);
    for (CaptureId id = 0; id < count; id++) {
        if (planner->mentions.items[id].count > 1) {
            layout->extents[id].opening = tag_bound(layout->tag_count++);
            layout->extents[id].closing = tag_bound(layout->tag_count++);
        }
    }
    measure(planner, regex, &cursor);
    if (!cursor.is_known || cursor.bound.origin != FROM_TAG)
        return;
    for (CaptureId id = 0; id < count; id++) {
        measure_from_end(&layout->extents[id].opening, cursor.bound);
        measure_from_end(&layout->extents[id].closing, cursor.bound);
    }
    layout->tag_count--;
}

bool lay_out_captures(Arena *arena, const Regex *regex, CaptureLayout *layout,
                      Diagnostics *diagnostics)
{
    Planner planner = {arena, arena_new(arena), layout, .diagnostics = diagnostics};
    *layout = (CaptureLayout){.names.arena = arena};
    RESERVE(planner.scratch, planner.mentions, 1);
    const bool is_sound = note_names(&planner, regex);
    if (is_sound)
        place_bounds(&planner, regex);
    arena_free(planner.scratch);
    return is_sound;
}

CaptureLayout layout_of_name(Arena *arena, Str name)
{
    CaptureLayout layout = {{.arena = arena}, NEW(arena, Extent), 2};
    intern(&layout.names, name);
    *layout.extents = (Extent){tag_bound(0), tag_bound(1)};
    return layout;
}

#include "spec/reader.h"

#include "grammar/spec_parser.h"

void pattern_error(Reader *reader, Span span, const char *pattern, ...)
{
    if (reader->pattern.failed)
        return;
    reader->pattern.failed = true;

    Text message = {.arena = reader->diagnostics->arena};
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&message, pattern, arguments);
    va_end(arguments);
    report(reader->diagnostics, (Diagnostic){SEVERITY_ERROR, span, message.bytes, NULL});

    const Span rule = reader->pattern.whole;
    if (rule.source && span.source &&
        (span.source != rule.source || span.text.bytes < rule.text.bytes))
        report_note(reader->diagnostics, rule, "in a definition that this rule uses");
}

void stop_reading(Reader *reader)
{
    reader->mode = MODE_DONE;
    reader->has_stopped = true;
    reader->scopes.count = reader->scope_openers.count = 0;
}

bool is_first_warning(Reader *reader, Span span)
{
    const size_t known = reader->warned_places.keys.count;
    return intern(&reader->warned_places, bytes_of(&span.text.bytes, sizeof span.text.bytes)) ==
           known;
}

static StringList copy_list(Arena *arena, StringList list)
{
    list.items = arena_copy(arena, list.items, list.count, sizeof *list.items);
    list.capacity = list.count;
    return list;
}

static Reader *new_reader(Arena *arena, Span text, const Options *options, Diagnostics *diagnostics)
{
    Reader *reader = NEW(arena, Reader);
    reader->arena = arena;
    reader->diagnostics = diagnostics;
    reader->error_limit = diagnostics->error_count + MAX_ERRORS;
    reader->definition_names.arena = arena;
    reader->leaf_keys.arena = reader->warned_places.arena = reader->included_files.arena = arena;
    reader->at_line_start = true;
    PUSH(arena, reader->frames, (Frame){.rest = span_located(text)});

    reader->spec = NEW(arena, Spec);
    reader->spec->source = text.source;
    reader->spec->options = *options;
    reader->spec->options.omitted = copy_list(arena, options->omitted);
    reader->spec->condition_names.arena = arena;
    add_condition(reader, (Span){NULL, str_of("INITIAL")}, false);
    return reader;
}

static bool parse(Reader *reader)
{
    const bool accepted = spec_parse(reader) == 0;
    const size_t error_count = reader->diagnostics->error_count;
    if (error_count >= reader->error_limit)
        report_note(reader->diagnostics, NOWHERE, "stopping after %d errors", MAX_ERRORS);
    return accepted && error_count + MAX_ERRORS == reader->error_limit;
}

Spec *spec_read(Arena *arena, const Source *const *sources, size_t source_count,
                const Options *options, Diagnostics *diagnostics)
{
    Reader *reader =
        new_reader(arena, source_join(arena, sources, source_count), options, diagnostics);
    reader->mode = MODE_DECLARATION;
    return parse(reader) ? reader->spec : NULL;
}

const Regex *pattern_read(Arena *arena, const Source *source, const Options *options,
                          Diagnostics *diagnostics)
{
    Reader *reader = new_reader(arena, (Span){source, source->text}, options, diagnostics);
    reader->mode = MODE_LONE_PATTERN;
    reader->lone_pattern = true;
    if (!parse(reader))
        return NULL;

    const Pattern pattern = reader->spec->rules.items[0].pattern;
    if (!pattern.at_line_start && !pattern.context)
        return pattern.head;
    report_error(diagnostics, pattern.span,
                 "^, $ and / have a meaning only in a scanner's rules; quote them to match them");
    return NULL;
}

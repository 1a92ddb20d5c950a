/* The first section: code, definitions, start conditions and options. */
#include "spec/reader.h"

#include <string.h>

void add_code(Reader *reader, CodeList *list, Code code)
{
    Span *previous = list->count ? &LAST(*list).span : NULL;
    if (previous && previous->source == code.span.source &&
        previous->text.bytes + previous->text.length == code.span.text.bytes)
        *previous = span_join(*previous, code.span);
    else if (code.span.text.length)
        PUSH(reader->arena, *list, code);
}

void add_definition(Reader *reader, Span name, Span body)
{
    Spec *spec = reader->spec;
    const uint32_t id = intern(&reader->definition_names, name.text);
    if (id < spec->definitions.count) {
        report_error(reader->diagnostics, name, "'%.*s' is defined twice", STR_ARG(name.text));
        report_note(reader->diagnostics, spec->definitions.items[id].name, "first defined here");
        return;
    }
    if (body.text.length == 0)
        report_error(reader->diagnostics, name,
                     "'%.*s' has no definition; a pattern must follow the name on its line",
                     STR_ARG(name.text));
    PUSH(reader->arena, spec->definitions, (Definition){name, body, false});
}

void add_condition(Reader *reader, Span name, bool exclusive)
{
    Spec *spec = reader->spec;
    if (intern(&reader->condition_names, name.text) == spec->conditions.count)
        PUSH(reader->arena, spec->conditions, (Condition){name, exclusive, NO_ACTION});
    else
        READER_WARNING(reader, WARN_DUPLICATE_CONDITION, name,
                       "start condition '%.*s' is already declared", STR_ARG(name.text));
}

void add_option(Reader *reader, Span name, const Span *value)
{
    OptionUse use = {.value = value ? str_to_c(reader->arena, value->text) : NULL, .in_spec = true};
    const Option *option = option_named(name.text, &use.on);
    if (!option) {
        report_error(reader->diagnostics, name, "unknown option '%.*s'%s", STR_ARG(name.text),
                     option_suggestion(reader->arena, name.text));
        return;
    }

    const char *problem = NULL;
    if (option->flags & OPTION_COMMAND_LINE_ONLY)
        problem = "works only on the command line";
    else if (value && strlen(use.value) != value->text.length)
        problem = "has a NUL in its value";
    else
        problem = option_apply(reader->arena, &reader->spec->options, option, use);
    if (problem)
        report_error(reader->diagnostics, name, "option '%.*s' %s", STR_ARG(name.text), problem);
}

void end_declarations(Reader *reader, Span separator)
{
    Options *options = &reader->spec->options;
    const char *conflict = options_settle(options);
    if (conflict)
        report_error(reader->diagnostics, separator, "the options so far conflict: %s", conflict);
    if (options->cplusplus && options->array) {
        READER_WARNING(reader, WARN_IGNORED, separator,
                       "%%array is ignored: in a C++ class yytext is a pointer");
        options->array = false;
    }
}

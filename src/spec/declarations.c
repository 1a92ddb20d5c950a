/* The first section: code, definitions, start conditions and options. */
#include "spec/reader.h"

#include "code/c_tokens.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static void append_code(Reader *reader, CodeList *list, Code code)
{
    Span *previous = list->count ? &LAST(*list).span : NULL;
    if (previous && previous->source == code.span.source &&
        previous->text.bytes + previous->text.length == code.span.text.bytes)
        *previous = span_join(*previous, code.span);
    else if (code.span.text.length)
        PUSH(reader->arena, *list, code);
}

/* Code that runs on into another file is cut at the first place there that can take a #line. */
void add_code(Reader *reader, CodeList *list, Code code)
{
    for (Str rest = code.span.text; rest.length && code.span.source->next;) {
        if (c_next_token(&rest).kind != C_NEWLINE)
            continue;
        const Span later = span_located((Span){code.span.source, rest});
        if (later.source == code.span.source)
            continue;
        code.span.text = str_between(code.span.text.bytes, rest.bytes);
        append_code(reader, list, code);
        code = (Code){later, later.source->name, span_line(later)};
    }
    append_code(reader, list, code);
}

void add_definition(Reader *reader, Span name, Span body)
{
    Spec *spec = reader->spec;
    const uint32_t id = intern(&reader->definition_names, name.text);
    const bool in_comment = is_in_indented_comment(reader, name.text.bytes);
    const Definition definition = {name, body, .used = in_comment, .in_comment = in_comment};
    if (id < spec->definitions.count && in_comment)
        return;
    if (id < spec->definitions.count && !spec->definitions.items[id].in_comment) {
        report_error(reader->diagnostics, name, "'%.*s' is defined twice", STR_ARG(name.text));
        report_note(reader->diagnostics, spec->definitions.items[id].name, "first defined here");
        return;
    }
    if (body.text.length == 0)
        report_error(reader->diagnostics, name,
                     "'%.*s' has no definition; a pattern must follow the name on its line",
                     STR_ARG(name.text));
    if (id < spec->definitions.count)
        spec->definitions.items[id] = definition;
    else
        PUSH(reader->arena, spec->definitions, definition);
}

void add_condition(Reader *reader, Span name, bool exclusive)
{
    Spec *spec = reader->spec;
    if (intern(&spec->condition_names, name.text) == spec->conditions.count)
        PUSH(reader->arena, spec->conditions, (Condition){name, exclusive, NO_ACTION});
    else
        READER_WARNING(reader, WARN_DUPLICATE_CONDITION, name,
                       "start condition '%.*s' is already declared", STR_ARG(name.text));
}

static void use_option(Reader *reader, Span name, const Option *option, bool on, const Span *value)
{
    if (!on && value && option->kind != OPTION_REFUSED && option->argument &&
        !(option->flags & OPTION_NOT_IN_FLEX)) {
        READER_WARNING(reader, WARN_IGNORED, name, "the 'no' of an option with a value is ignored");
        on = true;
    }
    const OptionUse use = {on, value ? str_to_c(reader->arena, value->text) : NULL,
                           .in_spec = true};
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

/* flex needs no blank after a name with a digit or an underscore, nor before a digit. Takes such a
 * name off the front of the word. */
static const Option *take_run_on_option(Str *word, bool *on)
{
    enum { LONGEST_SPELLING = 32 };
    for (size_t length = 1; length < word->length && length <= LONGEST_SPELLING; length++) {
        const Option *option = option_named((Str){word->bytes, length}, on);
        if (option && !option->argument &&
            (strpbrk(option->name, "78_") || isdigit((unsigned char) word->bytes[length]))) {
            *word = str_after(*word, length);
            return option;
        }
    }
    return NULL;
}

void add_option(Reader *reader, Span name, const Span *value)
{
    if (!value && name.text.length == 2 && strncasecmp(name.text.bytes, "no", 2) == 0) {
        READER_WARNING(reader, WARN_IGNORED, name,
                       "this 'no' is ignored; join it to the option that it should turn off");
        return;
    }
    bool negated = false; /* a "no" lasts until the next blank */
    for (Str word = name.text;;) {
        bool on = true;
        const Option *last = option_named(word, &on);
        const Option *option = last ? last : take_run_on_option(&word, &on);
        if (!option) {
            report_error(reader->diagnostics, name, "unknown option '%.*s'%s", STR_ARG(name.text),
                         option_suggestion(reader->arena, name.text));
            return;
        }
        negated = negated == on;
        use_option(reader, name, option, !negated, last ? value : NULL);
        if (last)
            return;
    }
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

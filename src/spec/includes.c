/* %include "file". The file takes the place of the unread text until it ends, so no rule, action or
 * comment runs on from it into the file that includes it. */
#include "spec/scan.h"

#include <string.h>

static Span name_in_quotes(Span line)
{
    const char *name = strchr(line.text.bytes, '"') + 1;
    return (Span){line.source, {name, strcspn(name, "\"")}};
}

static const char *find_included(Reader *reader, Span name)
{
    const Options *options = &reader->spec->options;
    if (!options->file_access) {
        report_error(reader->diagnostics, name,
                     "%%include is not available here: the library reads no files");
        return NULL;
    }
    const char *path = options->file_access->find(reader->arena, str_to_c(reader->arena, name.text),
                                                  name.source->name, &options->include_dirs);
    if (!path)
        report_error(reader->diagnostics, name,
                     "cannot find a file '%.*s' beside this one or in any --include-dir",
                     STR_ARG(name.text));
    return path;
}

static Str identity_of(const Reader *reader, const char *path)
{
    return reader->spec->options.file_access->identify(reader->arena, path);
}

static bool is_being_read(const Reader *reader, Span name, const char *path)
{
    const Str identity = identity_of(reader, path);
    for (size_t i = 0; i < reader->includes.count; i++)
        if (str_equal(identity, identity_of(reader, reader->includes.items[i].name.source->name)))
            return true;
    return str_equal(identity, identity_of(reader, name.source->name));
}

static bool may_include(Reader *reader, Span name, const char *path)
{
    Diagnostics *diagnostics = reader->diagnostics;
    if (is_being_read(reader, name, path)) {
        report_error(diagnostics, name, "'%s' would include itself, in a cycle", path);
        for (size_t i = reader->includes.count, notes = 0; i-- > 0 && notes < MAX_NOTES; notes++)
            report_note(diagnostics, reader->includes.items[i].name, "included from here");
    } else if (reader->includes.count == MAX_INCLUDE_DEPTH) {
        report_error(diagnostics, name, "included files nest more than %d deep", MAX_INCLUDE_DEPTH);
    } else if (++reader->include_count > MAX_INCLUDES) {
        report_error(diagnostics, name, "files are included more than %d times", MAX_INCLUDES);
    } else {
        return true;
    }
    return false;
}

/* Returns whether the file is new to the spec. */
static bool note_dependency(Reader *reader, const char *path)
{
    Spec *spec = reader->spec;
    if (intern(&reader->included_files, identity_of(reader, path)) < spec->included.count)
        return false;
    PUSH(reader->arena, spec->included, path);
    return true;
}

static bool enter_file(Reader *reader, Span name)
{
    const char *path = find_included(reader, name);
    if (!path || !may_include(reader, name, path))
        return false;
    /* To declare all the same again would only be an error. */
    if (!note_dependency(reader, path) && reader->mode == MODE_DECLARATION)
        return true;

    const Source *source =
        reader->spec->options.file_access->read(reader->arena, path, reader->diagnostics);
    if (!source) {
        report_note(reader->diagnostics, name, "included from here");
        return false;
    }
    reader->included_bytes += source->text.length;
    if (reader->included_bytes > MAX_INCLUDED_BYTES) {
        report_error(reader->diagnostics, name, "the included files come to more than %d bytes",
                     MAX_INCLUDED_BYTES);
        return false;
    }
    PUSH(reader->arena, reader->includes, (Include){name, *unread(reader), reader->line});
    *unread(reader) = (Span){source, source->text};
    return true;
}

/* Without the file, any further error would be an echo. */
void begin_include(Reader *reader, Span line)
{
    if (!enter_file(reader, name_in_quotes(line)))
        stop_reading(reader);
}

bool end_include(Reader *reader)
{
    if (reader->includes.count == 0)
        return false;
    const Include include = POP(reader->includes);
    *unread(reader) = include.rest;
    reader->line = include.line;
    return true;
}

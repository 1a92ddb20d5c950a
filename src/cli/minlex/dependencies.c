#include "cli/minlex/dependencies.h"

#include "cli/shared/files.h"

#include <string.h>

/* A folder, a pipe or a device is never included. */
static const char *if_regular_file(const char *path)
{
    return is_same_file(path, path) ? path : NULL;
}

static const char *find_file(Arena *arena, const char *name, const char *includer,
                             const StringList *folders)
{
    if (is_absolute_path(name))
        return if_regular_file(name);
    const char *beside = format(arena, "%.*s%s", (int) folder_length(includer), includer, name);
    const char *path = if_regular_file(is_standard_stream(beside) ? "./-" : beside);
    for (size_t i = 0; i < folders->count && !path; i++) {
        const char *folder = folders->items[i];
        const char *slash = folder_length(folder) == strlen(folder) ? "" : "/";
        path = if_regular_file(format(arena, "%s%s%s", folder, slash, name));
    }
    return path;
}

const FileAccess real_files = {find_file, is_same_file, read_source};

static void write_quoted_path(Text *out, const char *path)
{
    size_t backslashes = 0;
    for (const char *c = path; *c; c++) {
        const bool ends_drive = c == path + 1 && is_absolute_path(path) && *path != '/';
        if (*c == ' ' || *c == '#' || (*c == ':' && !ends_drive))
            text_repeat(out, '\\', backslashes + 1);
        if (*c == '$')
            text_putc(out, '$');
        text_putc(out, *c);
        backslashes = *c == '\\' ? backslashes + 1 : 0;
    }
}

/* Never an error: build systems ask for a depfile whatever their folders are called. */
static bool can_be_quoted(const char *path, const Options *options, Diagnostics *diagnostics)
{
    if (!strpbrk(path, "\n\r\t;=|*<>^`"))
        return true;
    WarningSettings settings = options->warnings;
    settings.errors[WARN_IGNORED] = CHOICE_OFF;
    report_warning(diagnostics, &settings, WARN_IGNORED, NOWHERE,
                   "the depfile leaves out '%s': Make and Ninja share no way to quote that name",
                   path);
    return false;
}

Str write_depfile(Arena *arena, const Build *build, const StringList *specs,
                  Diagnostics *diagnostics)
{
    const Options *options = &build->spec->options;
    const StringList *included = &build->spec->included;
    Text rule = {.arena = arena};
    Text gone = {.arena = arena}; /* empty rules, so that Make does not stop at a deleted file */
    if (options->to_stdout && !options->outfile)
        report_error(diagnostics, NOWHERE,
                     "--depfile needs the scanner's name; give -o FILE, also with -t");
    else if (can_be_quoted(build->scanner_name, options, diagnostics))
        write_quoted_path(&rule, build->scanner_name);
    if (rule.length == 0)
        return str_of("");

    text_putc(&rule, ':');
    for (size_t i = 0; i < specs->count + included->count; i++) {
        const bool is_spec = i < specs->count;
        const char *path = is_spec ? specs->items[i] : included->items[i - specs->count];
        if (is_standard_stream(path) || !can_be_quoted(path, options, diagnostics))
            continue;
        text_puts(&rule, " \\\n  ");
        write_quoted_path(&rule, path);
        if (!is_spec) {
            write_quoted_path(&gone, path);
            text_puts(&gone, ":\n");
        }
    }
    text_putc(&rule, '\n');
    text_add(&rule, text_str(&gone));
    return text_str(&rule);
}

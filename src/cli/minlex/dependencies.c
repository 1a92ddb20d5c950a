#include "cli/minlex/dependencies.h"

#include "cli/shared/files.h"

#include <ctype.h>
#include <string.h>

/* A folder, a pipe or a device is never included. */
static const char *if_regular_file(Arena *arena, const char *path)
{
    return identify_file(arena, path).length ? path : NULL;
}

static const char *find_file(Arena *arena, const char *name, const char *includer,
                             const StringList *folders)
{
    if (is_absolute_path(name))
        return if_regular_file(arena, name);
    const char *beside = format(arena, "%.*s%s", (int) folder_length(includer), includer, name);
    const char *path = if_regular_file(arena, is_standard_stream(beside) ? "./-" : beside);
    for (size_t i = 0; i < folders->count && !path; i++) {
        const char *folder = folders->items[i];
        const char *slash = folder_length(folder) == strlen(folder) ? "" : "/";
        path = if_regular_file(arena, format(arena, "%s%s%s", folder, slash, name));
    }
    return path;
}

const FileAccess real_files = {find_file, identify_file, read_source};

static void write_quoted_path(Text *out, const char *path)
{
    size_t backslashes = 0;
    if (!strpbrk(path, "./\\"))
        text_puts(out, "./"); /* A bare word may be a keyword of Make's, such as `define`. */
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

/* Whether any way of writing it would spoil the whole rule for Make or for Ninja. */
static bool cannot_be_quoted(const char *path)
{
    for (const char *c = path; *c; c++)
        if (iscntrl((unsigned char) *c) || strchr(";=|*<>^`", *c) || (!c[1] && strchr(" :&\\", *c)))
            return true;
    return false;
}

/* Make sees a wildcard, a pattern, a home folder, a special target or a member of an archive. It
 * has escapes for some of these, but Ninja would take them as part of the name. */
static bool make_may_misread(const char *path)
{
    const char *opened = strchr(path, '(');
    while (str_starts_with(str_of(path), "./"))
        path += strlen("./");
    return strpbrk(path, "[?%") || path[0] == '~' ||
           (path[0] == '.' && isupper((unsigned char) path[1]) && !strchr(path, '/')) ||
           (opened && opened[strlen(opened) - 1] == ')');
}

/* Ninja ends a name at these characters, and keeps the backslashes that Make needs doubled. */
static bool ninja_may_misread(const char *path)
{
    return strpbrk(path, "?&'\"") || strstr(path, "\\#") || strstr(path, "\\:") ||
           strstr(path, "\\$");
}

/* Warns of a path that the build may not follow, and returns whether to list it. This is never an
 * error: build systems ask for a depfile whatever their folders are called. */
static bool check_path(const char *path, const Options *options, Diagnostics *diagnostics)
{
    WarningSettings settings = options->warnings;
    settings.errors[WARN_IGNORED] = CHOICE_OFF;
    if (cannot_be_quoted(path)) {
        report_warning(
            diagnostics, &settings, WARN_IGNORED, NOWHERE,
            "the depfile leaves out '%s': Make and Ninja share no way to quote that name", path);
        return false;
    }
    const bool by_make = make_may_misread(path);
    const bool by_ninja = ninja_may_misread(path);
    if (by_make || by_ninja)
        report_warning(diagnostics, &settings, WARN_IGNORED, NOWHERE,
                       "%s may take '%s' in the depfile for another file, and miss a change",
                       !by_ninja  ? "Make"
                       : !by_make ? "Ninja"
                                  : "Make and Ninja",
                       path);
    return true;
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
    else if (check_path(build->scanner_name, options, diagnostics))
        write_quoted_path(&rule, build->scanner_name);
    if (rule.length == 0)
        return str_of("");

    text_putc(&rule, ':');
    for (size_t i = 0; i < specs->count + included->count; i++) {
        const bool is_spec = i < specs->count;
        const char *path = is_spec ? specs->items[i] : included->items[i - specs->count];
        if (is_standard_stream(path) || !check_path(path, options, diagnostics))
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

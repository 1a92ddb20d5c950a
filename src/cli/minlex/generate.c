/* The main command: write the scanner, and whatever reports go with it. */
#include "cli/minlex/commands.h"
#include "cli/minlex/dependencies.h"
#include "cli/shared/files.h"
#include "cli/shared/terminal.h"
#include "inspect/sizes/budget.h"
#include "inspect/sizes/report.h"
#include "inspect/sizes/stats.h"
#include "inspect/warnings/flex_reports.h"

#include <stdlib.h>
#include <string.h>

typedef ARRAY(OutputFile) Outputs;

static void list_scanner_outputs(Session *session, Outputs *outputs, const Build *build)
{
    Arena *arena = session->arena;
    const Options *options = &build->spec->options;
    PUSH(arena, *outputs,
         (OutputFile){options->to_stdout ? "-" : build->scanner_name, build->scanner});
    if (build->header_name)
        PUSH(arena, *outputs, (OutputFile){build->header_name, build->header});
    if (options->depfile) {
        const Str rule =
            write_depfile(arena, build, &session->arguments.files, &session->diagnostics);
        PUSH(arena, *outputs, (OutputFile){options->depfile, rule});
    }
    if (options->backup) {
        Text text = {.arena = arena};
        write_backup_report(&text, &build->lexer);
        PUSH(arena, *outputs,
             (OutputFile){options->backup_file ? options->backup_file : "lex.backup",
                          text_str(&text)});
    }
}

static bool is_device(const char *path)
{
    return is_standard_stream(path) || is_device_name(path);
}

static bool is_among(Arena *arena, const char *path, const StringList *files)
{
    for (size_t i = 0; i < files->count; i++)
        if (is_same_file(arena, path, files->items[i]))
            return true;
    return false;
}

static void check_for_clashes(Session *session, const Spec *spec, const Outputs *outputs)
{
    Arena *arena = session->arena;
    for (size_t i = 0; i < outputs->count; i++) {
        const char *path = outputs->items[i].path;
        if (!is_device(path) && (is_among(arena, path, &session->arguments.files) ||
                                 is_among(arena, path, &spec->included)))
            report_error(&session->diagnostics, NOWHERE, "writing '%s' would destroy the spec",
                         path);
        for (size_t j = 0; j < i && !is_device(path); j++)
            if (strcmp(path, outputs->items[j].path) == 0 ||
                is_same_file(arena, path, outputs->items[j].path))
                report_error(&session->diagnostics, NOWHERE, "'%s' is named for two outputs", path);
    }
}

static void show_on_standard_error(Session *session, const Build *build)
{
    const Options *options = &build->spec->options;
    Text text = {.arena = session->arena};
    if (options->perf_report)
        report_slow_features(&session->diagnostics, &build->lexer);
    if (options->trace)
        write_trace(&text, &build->lexer);
    if (options->verbose) {
        const Stats stats = measure_build(session->arena, build);
        write_stats_text(&text, &stats);
    }
    session_flush(session);
    terminal_write(text_str(&text));
}

static Str stats_of(Arena *arena, const Build *build)
{
    const Stats stats = measure_build(arena, build);
    Text text = {.arena = arena};
    if (build->spec->options.stats == STATS_JSON) {
        write_stats_json(&text, &stats);
        text_putc(&text, '\n');
    } else {
        write_stats_text(&text, &stats);
    }
    return text_str(&text);
}

static Str report_of(Session *session, const Build *build)
{
    Text text = {.arena = session->arena};
    write_report(&text, build, &session->diagnostics, session->progress);
    return text_str(&text);
}

int command_generate(Session *session)
{
    Arena *arena = session->arena;
    const Options *options = &session->arguments.options;
    const StringList *files = &session->arguments.files;
    const Build *build = session_build(session, arena, files->items, files->count, build_scanner);
    if (!build)
        return EXIT_FAILURE;

    Outputs outputs = {0};
    const bool only_measures = options->stats || options->report_file;
    if (!only_measures || options->outfile || (options->to_stdout && !options->stats))
        list_scanner_outputs(session, &outputs, build);
    if (options->stats)
        PUSH(arena, outputs, (OutputFile){"-", stats_of(arena, build)});
    if (options->report_file)
        PUSH(arena, outputs, (OutputFile){options->report_file, report_of(session, build)});
    check_for_clashes(session, build->spec, &outputs);
    const bool is_sound = session->diagnostics.error_count == 0;
    check_table_budget(build, &session->diagnostics);
    show_on_standard_error(session, build);
    if (session->diagnostics.error_count == 0)
        return write_outputs(arena, outputs.items, outputs.count, &session->diagnostics)
                   ? EXIT_SUCCESS
                   : EXIT_FAILURE;

    /* Past the budget, the report is how to find out why. */
    if (is_sound && options->report_file)
        write_outputs(arena, &LAST(outputs), 1, &session->diagnostics);
    return EXIT_FAILURE;
}

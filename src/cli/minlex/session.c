#include "cli/minlex/session.h"

#include "base/suggest.h"
#include "cli/minlex/dependencies.h"
#include "cli/shared/files.h"
#include "cli/shared/terminal.h"
#include "inspect/warnings/checks.h"

static bool read_request(Session *session, Arena *arena, const char *const *paths, size_t count,
                         BuildRequest *request)
{
    const Source **sources = NEW_ARRAY(arena, const Source *, count);
    size_t total_length = 0;
    bool ok = true;
    for (size_t i = 0; i < count; i++) {
        sources[i] = read_source(arena, paths[i], &session->diagnostics);
        ok = ok && sources[i];
        total_length += sources[i] ? str_trim(sources[i]->text).length : 0;
    }
    if (ok && total_length == 0) {
        report_error(&session->diagnostics, NOWHERE,
                     "'%s' is empty; a spec needs at least a line '%%%%'", sources[0]->name);
        ok = false;
    }
    session->arguments.options.file_access = &real_files;
    *request = (BuildRequest){sources, count, &session->arguments.options, session->progress};
    return ok;
}

/* Never an error: these command lines have always succeeded, whatever -Werror they have. */
static void check_budget_applies(Session *session, const Build *build, bool has_tables)
{
    const unsigned long asked = session->arguments.options.max_table_bytes;
    const unsigned long in_force = build->spec->options.max_table_bytes;
    WarningSettings settings = build->spec->options.warnings;
    settings.errors[WARN_IGNORED] = CHOICE_OFF;
    if (asked && !has_tables && !session->has_told_of_budget)
        session->has_told_of_budget =
            report_warning(&session->diagnostics, &settings, WARN_IGNORED, NOWHERE,
                           "--max-table-bytes has no effect with --tokens, --compare or --graph, "
                           "which make no tables");
    if (asked && has_tables && in_force != asked)
        report_warning(&session->diagnostics, &settings, WARN_IGNORED, NOWHERE,
                       "--max-table-bytes=%lu has no effect: '%s' has %%option max-table-bytes=%lu",
                       asked, build->spec->source->name, in_force);
}

const Build *session_build(Session *session, Arena *arena, const char *const *paths, size_t count,
                           Pipeline *pipeline)
{
    Diagnostics *diagnostics = &session->diagnostics;
    const size_t earlier_errors = diagnostics->error_count;
    BuildRequest request;
    if (!read_request(session, arena, paths, count, &request))
        return NULL;
    const Build *build = pipeline(arena, &request, diagnostics);
    if (build) {
        check_budget_applies(session, build, pipeline == build_scanner);
        check_lexer(arena, &build->lexer, diagnostics);
    }
    return diagnostics->error_count == earlier_errors ? build : NULL;
}

bool session_find_start(Session *session, const Spec *spec, ConditionId *condition)
{
    const char *name = session->arguments.options.start_condition;
    if (!name)
        return true;
    *condition = intern_find(&spec->condition_names, str_of(name));
    if (*condition != NOT_INTERNED)
        return true;
    report_error(&session->diagnostics, NOWHERE, "'%s' has no start condition '%s'%s",
                 spec->source->name, name,
                 suggest_among(session->arena, str_of(name), &spec->condition_names));
    return false;
}

void session_flush(Session *session)
{
    terminal_clear_progress(session->progress);
    terminal_flush(&session->diagnostics, session->program);
}

bool session_write(Session *session, Str text)
{
    return write_outputs(session->arena, &(OutputFile){"-", text}, 1, &session->diagnostics);
}

bool session_print(Session *session, Str text)
{
    session_flush(session);
    return session_write(session, text);
}

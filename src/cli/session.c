#include "cli/session.h"

#include "cli/files.h"
#include "cli/terminal.h"

bool session_request(Session *session, Arena *arena, const char *const *paths, size_t count,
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
    *request = (BuildRequest){sources, count, &session->arguments.options, session->progress};
    return ok;
}

void session_flush(Session *session)
{
    terminal_clear_progress(session->progress);
    terminal_flush(&session->diagnostics, session->program);
}

bool session_print(Session *session, Str text)
{
    session_flush(session);
    return write_outputs(session->arena, &(OutputFile){"-", text}, 1, &session->diagnostics);
}

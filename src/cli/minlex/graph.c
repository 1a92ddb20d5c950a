/* --graph */
#include "cli/minlex/commands.h"
#include "inspect/drawing/drawing.h"

#include <stdlib.h>

int command_graph(Session *session)
{
    Arena *arena = session->arena;
    const Options *options = &session->arguments.options;
    const StringList *files = &session->arguments.files;
    const Build *build = session_build(session, arena, files->items, files->count, build_lexer);
    ConditionId condition = ALL_CONDITIONS;
    if (!build || !session_find_start(session, build->spec, &condition))
        return EXIT_FAILURE;

    const Drawing drawing =
        draw_lexer(arena, &build->lexer, options->stage ? options->stage : DRAW_MINIMAL, condition);
    Text out = {.arena = arena};
    (options->graph == GRAPH_DOT ? write_drawing_dot : write_drawing_mermaid)(&out, &drawing);
    return session_print(session, text_str(&out)) ? EXIT_SUCCESS : EXIT_FAILURE;
}

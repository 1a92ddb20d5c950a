/* --stats with several specs. One that fails is left out, and the others are still measured. */
#include "inspect/sizes/stats.h"
#include "cli/minlex/commands.h"
#include "inspect/sizes/budget.h"

#include <stdlib.h>

int command_stats(Session *session)
{
    Arena *arena = session->arena;
    const StringList *files = &session->arguments.files;
    ARRAY(Stats) list = {0};
    for (size_t i = 0; i < files->count; i++) {
        Arena *scratch = arena_new(arena);
        const Build *build = session_build(session, scratch, &files->items[i], 1, build_scanner);
        if (build) {
            check_table_budget(build, &session->diagnostics);
            PUSH(arena, list, measure_build(arena, build));
        }
        session_flush(session);
        arena_free(scratch);
    }
    if (list.count == 0)
        return EXIT_FAILURE;

    Text out = {.arena = arena};
    if (session->arguments.options.stats == STATS_JSON) {
        write_stats_rows_json(&out, list.items, list.count);
        text_putc(&out, '\n');
    } else {
        write_stats_rows(&out, list.items, list.count);
    }
    return session_print(session, text_str(&out)) && session->diagnostics.error_count == 0
               ? EXIT_SUCCESS
               : EXIT_FAILURE;
}

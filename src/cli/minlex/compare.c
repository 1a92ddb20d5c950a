/* --compare */
#include "inspect/compare/compare.h"
#include "cli/minlex/commands.h"

int command_compare(Session *session)
{
    Arena *arena = session->arena;
    const Options *options = &session->arguments.options;
    const StringList *files = &session->arguments.files;
    /* The comparison minimizes for itself, by actions and not by rules. */
    session->arguments.options.minimize = USE_NO_MINIMIZER;
    const Build *before = session_build(session, arena, &options->compare_with, 1, build_lexer);
    const Build *after =
        before ? session_build(session, arena, files->items, files->count, build_lexer) : NULL;
    if (!after)
        return EXIT_TROUBLE;

    const Comparison comparison = compare_lexers(arena, &before->lexer, &after->lexer,
                                                 options->start_condition, session->progress);
    if (!check_verdict(&comparison, &session->diagnostics))
        return EXIT_TROUBLE;
    /* With nothing to compare and no difference, neither has the condition that --start names. */
    ConditionId unused = 0;
    if (comparison.shared.count == 0 && is_no_difference(&comparison) &&
        !session_find_start(session, after->spec, &unused))
        return EXIT_TROUBLE;

    Text out = {.arena = arena};
    write_comparison(&out, &comparison);
    if (!session_print(session, text_str(&out)))
        return EXIT_TROUBLE;
    return is_no_difference(&comparison) ? EXIT_SAME : EXIT_DIFFERENT;
}

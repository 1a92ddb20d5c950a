/* --compare */
#include "inspect/compare.h"
#include "cli/commands.h"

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
    if (comparison.verdict == VERDICT_TOO_LARGE) {
        report_error(&session->diagnostics, NOWHERE,
                     "the comparison of '%s' and '%s' outgrows its limit before it has an answer; "
                     "raise --max-states",
                     before->spec->source->name, after->spec->source->name);
        return EXIT_TROUBLE;
    }
    if (comparison.verdict == VERDICT_UNDECIDED) {
        report_error(&session->diagnostics, NOWHERE,
                     "cannot decide: on %s the specs do the same, but by different uses of REJECT "
                     "and trailing context, and the proof cannot go on from there",
                     quoted(arena, comparison.input));
        return EXIT_TROUBLE;
    }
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

/* The commands that write an automaton: minimize, convert and emit. */
#include "cli/dfa/merger.h"
#include "emit/matcher.h"

static Outcome done_if(bool ok)
{
    return ok ? EXIT_YES : EXIT_TROUBLE;
}

/* Where no group is shown, subsets need no names, and there can be many more of them. */
static bool minimal_dfa(Job *job, const Input *input, Automaton *result)
{
    Minimal minimal;
    if (!job_determinize(job, input, NAME_BY_NUMBER, result) ||
        !job_minimize(job, input, result, &minimal))
        return false;
    *result = minimal.automaton;
    return true;
}

static bool draw_groups(Job *job, const Input *input)
{
    const Format format = job_output_format(job, input);
    Merger merger;
    if (format != FORMAT_DOT && format != FORMAT_MERMAID) {
        report_error(&job->diagnostics, NOWHERE, "--groups needs --to=dot or --to=mermaid");
        return false;
    }
    return merge_states(job, input, &merger) && job_write(job, input, &merger.dfa, merger.groups);
}

static bool report_on_groups(Job *job, const Input *input)
{
    Merger merger;
    if (!merge_states(job, input, &merger))
        return false;
    if (!job_given(job, SET_STATS)) {
        const Automaton named = named_by_groups(job->arena, &merger);
        return job_write(job, input, &named, (Groups){0});
    }
    if (job_choice(job, SET_STATS) == STATS_AS_JSON)
        write_figures_as_json(&job->out, input, &merger);
    else
        write_figures(&job->out, input, &merger);
    return true;
}

Outcome command_minimize(Job *job)
{
    Input input;
    Automaton result;
    if (!job_load(job, 0, &input))
        return EXIT_TROUBLE;
    if (job_given(job, SET_GROUPS) && !job_given(job, SET_STATS))
        return done_if(draw_groups(job, &input));
    if (job_given(job, SET_STATS) || job_given(job, SET_NAMES))
        return done_if(report_on_groups(job, &input));
    if (!minimal_dfa(job, &input, &result))
        return EXIT_TROUBLE;

    const char *next_number = format(job->arena, "%lu", (unsigned long) result.graph.state_count);
    return done_if((!job_given(job, SET_COMPLETE) ||
                    automaton_complete(job->arena, &result, str_of(next_number), &input.budget)) &&
                   job_write(job, &input, &result, (Groups){0}));
}

Outcome command_convert(Job *job)
{
    Input input;
    if (!job_load(job, 0, &input))
        return EXIT_TROUBLE;
    if (job_given(job, SET_GROUPS))
        return done_if(draw_groups(job, &input));
    if (job_given(job, SET_COMPLETE) &&
        !(job_determinize(job, &input, NAME_BY_SUBSET, &input.automaton) &&
          job_complete(job, &input, &input.automaton)))
        return EXIT_TROUBLE;
    return done_if(job_write(job, &input, &input.automaton, (Groups){0}));
}

Outcome command_emit(Job *job)
{
    const char *name =
        job_given(job, SET_PREFIX) ? job_given(job, SET_PREFIX) : DEFAULT_MATCHER_NAME;
    Input input;
    Automaton result;
    if (!is_matcher_name(name)) {
        report_error(&job->diagnostics, NOWHERE, "--prefix: '%s' cannot name a function in C",
                     name);
        return EXIT_TROUBLE;
    }
    if (!job_load(job, 0, &input) || !minimal_dfa(job, &input, &result))
        return EXIT_TROUBLE;
    text_add(&job->out, emit_matcher(job->arena, &result, name));
    return EXIT_YES;
}

/* The commands that write an automaton: minimize, convert and emit. */
#include "cli/minlex-dfa/job.h"
#include "emit/matcher.h"
#include "explain/figures.h"

static bool draw_groups(Job *job, const Input *input)
{
    const Format format = job_output_format(job, input);
    Merger merger;
    if (format != FORMAT_DOT && format != FORMAT_MERMAID) {
        report_error(&job->diagnostics, NOWHERE, "--groups needs --to=dot or --to=mermaid");
        return false;
    }
    return merge_states(job->arena, &input->exercise, &merger) &&
           job_write(job, input, &merger.dfa, merger.groups);
}

static bool report_on_groups(Job *job, const Input *input)
{
    Merger merger;
    if (!merge_states(job->arena, &input->exercise, &merger))
        return false;
    if (!job_given(job, SET_STATS)) {
        const Automaton named = named_by_groups(job->arena, &merger);
        return job_write(job, input, &named, (Groups){0});
    }
    if (job_choice(job, SET_STATS) == STATS_AS_JSON)
        write_figures_as_json(&job->out, &input->exercise, &merger);
    else
        write_figures(&job->out, &input->exercise, &merger);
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
    return done_if(exercise_solve(job->arena, &input.exercise, &result) &&
                   job_write(job, &input, &result, (Groups){0}));
}

Outcome command_convert(Job *job)
{
    Input input;
    if (!job_load(job, 0, &input))
        return EXIT_TROUBLE;
    if (job_given(job, SET_GROUPS))
        return done_if(draw_groups(job, &input));
    Automaton result = input.exercise.automaton;
    if (input.exercise.keeps_dead_state &&
        !(exercise_determinize(job->arena, &input.exercise, NAME_BY_SUBSET, &result) &&
          exercise_complete(job->arena, &input.exercise, &result)))
        return EXIT_TROUBLE;
    return done_if(job_write(job, &input, &result, (Groups){0}));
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
    if (!job_load(job, 0, &input) || !exercise_solve(job->arena, &input.exercise, &result))
        return EXIT_TROUBLE;
    const MatcherPlan plan = plan_matcher(job->arena, &result, name);
    text_add(&job->out, emit_matcher(job->arena, &plan));
    return EXIT_YES;
}

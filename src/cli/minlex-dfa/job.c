#include "cli/minlex-dfa/job.h"

#include "base/limits.h"
#include "cli/shared/files.h"
#include "formats/att.h"
#include "spec/spec.h"

#include <string.h>

static bool load_pattern(Job *job, const char *pattern, Input *input)
{
    if (!*pattern) {
        report_error(&job->diagnostics, NOWHERE,
                     "the pattern is empty; for the empty string, write -e '\"\"'");
        return false;
    }
    const Source *source = source_verbatim(job->arena, "<pattern>", str_of(pattern));
    const Options options = {.max_states = input->exercise.budget.max_states};
    const LabelledRegex labelled = {pattern_read(job->arena, source, &options, &job->diagnostics),
                                    ACCEPTING};
    input->name = format(job->arena, "-e %s", pattern);
    input->exercise.budget.place = (Span){source, source->text};
    input->exercise.budget.subject = "this pattern";
    return labelled.regex &&
           automaton_from_patterns(job->arena, &labelled, 1, &input->exercise.budget,
                                   &input->exercise.automaton);
}

static bool load_file(Job *job, const char *path, Input *input)
{
    const Source *source = read_source(job->arena, path, &job->diagnostics);
    if (!source)
        return false;
    input->name = source->name;
    input->exercise.budget.subject = format(job->arena, "'%s'", source->name);
    input->format =
        job_given(job, SET_FROM) ? (Format) job_choice(job, SET_FROM) : detect_format(source);
    job->has_att |= input->format == FORMAT_ATT;
    if (read_automaton(job->arena, source, input->format, job->given_table,
                       &input->exercise.automaton, &job->diagnostics))
        return true;
    if (input->format == FORMAT_ATT && !job_given(job, SET_FROM) && !job->given_table)
        report_note(&job->diagnostics, NOWHERE,
                    "this was read as AT&T text; a table would have -> before its start state");
    return false;
}

bool job_load_table(Job *job)
{
    if (!job_given(job, SET_ISYMBOLS))
        return true;
    const Source *source = read_source(job->arena, job_given(job, SET_ISYMBOLS), &job->diagnostics);
    job->given_table = source ? read_symbol_table(job->arena, source, &job->diagnostics) : NULL;
    return job->given_table != NULL;
}

bool job_load(Job *job, size_t operand, Input *input)
{
    const Operand given = job->request.operands.items[operand];
    const uint32_t max_states = job_choice(job, SET_MAX_STATES);
    const Exercise exercise = {
        .is_pattern = given.is_pattern,
        .minimizer = (Minimizer) job_choice(job, SET_ALGORITHM),
        .keeps_dead_state = job_given(job, SET_COMPLETE) != NULL,
        .budget = {.max_states = max_states ? max_states : DEFAULT_MAX_STATES,
                   .diagnostics = &job->diagnostics,
                   .progress = job->progress},
    };
    *input = (Input){.exercise = exercise, .format = FORMAT_TABLE};
    return (given.is_pattern ? load_pattern : load_file)(job, given.text, input);
}

Format job_output_format(const Job *job, const Input *input)
{
    static const struct {
        const char *ending;
        Format format;
    } endings[] = {{".dot", FORMAT_DOT},
                   {".gv", FORMAT_DOT},
                   {".mmd", FORMAT_MERMAID},
                   {".mermaid", FORMAT_MERMAID},
                   {".att", FORMAT_ATT}};
    if (job_given(job, SET_TO))
        return (Format) job_choice(job, SET_TO);
    if (job->request.command == EXPLAIN)
        return FORMAT_TABLE;
    const char *ending =
        job_given(job, SET_OUTPUT) ? strrchr(job_given(job, SET_OUTPUT), '.') : NULL;
    for (size_t i = 0; ending && i < COUNT_OF(endings); i++)
        if (strcmp(ending, endings[i].ending) == 0)
            return endings[i].format;
    return input->format;
}

Style job_style(Job *job, const Input *input, Groups boxes)
{
    const Format format = job_output_format(job, input);
    job->has_att |= format == FORMAT_ATT && !job_given(job, SET_SYMBOLS);
    return (Style){format, boxes, job_given(job, SET_SYMBOLS) != NULL, job->given_table};
}

bool job_write(Job *job, const Input *input, const Automaton *automaton, Groups boxes)
{
    const Style style = job_style(job, input, boxes);
    if (style.named_labels && style.format != FORMAT_ATT) {
        report_error(&job->diagnostics, NOWHERE, "--symbols needs --to=att");
        return false;
    }
    if (style.named_labels)
        write_att_symbols(&job->symbol_table, &automaton->alphabet);
    return write_automaton(&job->out, automaton, style, &input->exercise.budget);
}

/* The commands that answer in words: explain, equiv and run. */
#include "automata/difference.h"
#include "base/escape.h"
#include "cli/minlex-dfa/job.h"
#include "cli/shared/files.h"
#include "explain/minimization.h"
#include "explain/run.h"
#include "explain/two_states.h"

Outcome command_explain(Job *job)
{
    const Operand *operands = job->request.operands.items;
    Input input;
    if (!job_load(job, 0, &input))
        return EXIT_TROUBLE;
    if (job->request.operands.count == 1)
        return done_if(
            explain_minimization(&job->out, &input.exercise, job_style(job, &input, (Groups){0})));
    const char *const states[] = {operands[1].text, operands[2].text};
    return done_if(explain_two_states(&job->out, &input.exercise, states));
}

static bool is_standard_input(Operand operand)
{
    return !operand.is_pattern && is_standard_stream(operand.text);
}

static bool share_no_symbol(const Alphabet *a, const Alphabet *b)
{
    for (Symbol symbol = 0; symbol < a->count; symbol++)
        if (alphabet_find(b, a->names[symbol]) != NO_SYMBOL)
            return false;
    return a->count && b->count;
}

Outcome command_equiv(Job *job)
{
    const Operand *operands = job->request.operands.items;
    Input inputs[2];
    Automaton pair[2];
    Difference difference;
    if (is_standard_input(operands[0]) && is_standard_input(operands[1])) {
        report_error(&job->diagnostics, NOWHERE, "only one automaton can be standard input");
        return EXIT_TROUBLE;
    }
    for (size_t i = 0; i < 2; i++)
        if (!job_load(job, i, &inputs[i]) ||
            !exercise_determinize(job->arena, &inputs[i].exercise, NAME_BY_NUMBER, &pair[i]))
            return EXIT_TROUBLE;
    if (!automata_difference(job->arena, pair, &inputs[0].exercise.budget, &difference))
        return EXIT_TROUBLE;
    if (!difference.found) {
        text_puts(&job->out, "equivalent\n");
        return EXIT_YES;
    }

    const size_t accepting = difference.labels[0] ? 0 : 1;
    text_printf(&job->out, "different: %.*s is accepted only by the %s, ",
                STR_ARG(difference.quoted), accepting ? "second" : "first");
    escape_terminal(&job->out, str_of(inputs[accepting].name));
    text_putc(&job->out, '\n');
    if (!job->given_table && (inputs[0].format == FORMAT_ATT) != (inputs[1].format == FORMAT_ATT) &&
        share_no_symbol(&pair[0].alphabet, &pair[1].alphabet))
        report_note(&job->diagnostics, NOWHERE,
                    "they have no symbol in common; --isymbols gives numbered labels their names");
    return EXIT_NO;
}

Outcome command_run(Job *job)
{
    Input input;
    if (!job_load(job, 0, &input))
        return EXIT_TROUBLE;
    Runner runner = runner_begin(job->arena, &input.exercise);
    Outcome outcome = EXIT_YES;
    for (size_t i = 1; i < job->request.operands.count; i++)
        if (!explain_run(&job->out, &runner, str_of(job->request.operands.items[i].text)))
            outcome = EXIT_NO;
    return outcome;
}

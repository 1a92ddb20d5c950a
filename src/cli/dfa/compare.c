/* The commands that look for a string to tell two things apart: equiv, and explain on two states.
 */
#include "automata/difference.h"
#include "base/escape.h"
#include "base/suggest.h"
#include "cli/dfa/job.h"
#include "cli/files.h"
#include "formats/names.h"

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
            !job_determinize(job, &inputs[i], NAME_BY_NUMBER, &pair[i]))
            return EXIT_TROUBLE;
    if (!automata_difference(job->arena, pair, &inputs[0].budget, &difference))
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
    if ((inputs[0].format == FORMAT_ATT) != (inputs[1].format == FORMAT_ATT) &&
        share_no_symbol(&pair[0].alphabet, &pair[1].alphabet))
        report_note(&job->diagnostics, NOWHERE,
                    "they have no symbol in common; fstprint --isymbols prints labels by name");
    return EXIT_NO;
}

static StateId find_state(Job *job, const Automaton *automaton, const char *typed)
{
    const StateId state = automaton_find_state(automaton, str_of(typed));
    return state != NO_STATE
               ? state
               : automaton_find_state(automaton, read_name(job->arena, str_of(typed)));
}

static void report_unknown_state(Job *job, const Input *input, const char *typed)
{
    Suggestion suggestion = {.typed = str_of(typed)};
    for (StateId state = 0; state < input->automaton.graph.state_count; state++)
        suggest_consider(&suggestion, input->automaton.state_names[state]);
    report_error(&job->diagnostics, NOWHERE, "%s has no state '%s'%s", input->budget.subject, typed,
                 suggestion_text(job->arena, &suggestion));
}

/* The states may also be subsets, such as the working shows for a nondeterministic automaton. */
static bool find_both(Job *job, Input *input, const Operand *typed, StateId states[2])
{
    if (typed[0].text[0] == '{' && find_state(job, &input->automaton, typed[0].text) == NO_STATE &&
        !job_determinize(job, input, NAME_BY_SUBSET, &input->automaton))
        return false;
    for (size_t i = 0; i < 2; i++) {
        states[i] = find_state(job, &input->automaton, typed[i].text);
        if (states[i] == NO_STATE) {
            report_unknown_state(job, input, typed[i].text);
            return false;
        }
    }
    return true;
}

Outcome command_tell_apart(Job *job)
{
    const Operand *typed = job->request.operands.items + 1;
    Input input;
    StateId states[2];
    Automaton dfa;
    if (!job_load(job, 0, &input) || !find_both(job, &input, typed, states))
        return EXIT_TROUBLE;
    input.automaton.graph.starts = states;
    input.automaton.graph.start_count = 2;
    if (!job_determinize(job, &input, NAME_BY_NUMBER, &dfa))
        return EXIT_TROUBLE;

    const Difference difference =
        states_difference(job->arena, &dfa, dfa.graph.starts[0], dfa.graph.starts[1]);
    const size_t first = difference.found && !difference.labels[0];
    Text *out = &job->out;
    if (difference.found)
        text_printf(out, "%.*s is accepted from ", STR_ARG(difference.quoted));
    escape_terminal(out, str_of(typed[first].text));
    text_puts(out, difference.found ? " but not from " : " and ");
    escape_terminal(out, str_of(typed[1 - first].text));
    text_puts(out, difference.found ? "\n" : " are equivalent\n");
    return EXIT_YES;
}

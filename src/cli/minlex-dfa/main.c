/* The minlex-dfa program. */
#include "cli/minlex-dfa/job.h"
#include "cli/shared/files.h"
#include "cli/shared/terminal.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    int count;
    char **words;
    Outcome outcome;
} Invocation;

static Outcome dispatch(Job *job)
{
    static Outcome (*const commands[])(Job *) = {
        [MINIMIZE] = command_minimize, [EXPLAIN] = command_explain, [EQUIV] = command_equiv,
        [RUN] = command_run,           [CONVERT] = command_convert, [EMIT] = command_emit};
    const Outcome outcome =
        job_load_table(job) ? commands[job->request.command](job) : EXIT_TROUBLE;
    if (outcome == EXIT_TROUBLE || !job->given_table || job->has_att)
        return outcome;
    report_error(&job->diagnostics, NOWHERE,
                 "--isymbols has no use without AT&T text to read or write");
    return EXIT_TROUBLE;
}

/* An automaton may replace the one that it came from. A report or a matcher may not. */
static bool check_files(Job *job, const char *path)
{
    const Request *request = &job->request;
    const char *symbols = job_given(job, SET_SYMBOLS);
    const char *table = job_given(job, SET_ISYMBOLS);
    const bool writes_automaton =
        request->command == CONVERT || (request->command == MINIMIZE && !job_given(job, SET_STATS));
    const size_t file_count = request->command == EQUIV ? 2 : 1;

    for (size_t i = 0; i < file_count; i++) {
        const Operand input = request->operands.items[i];
        if (!input.is_pattern &&
            ((!writes_automaton && is_same_file(job->arena, path, input.text)) ||
             (symbols && is_same_file(job->arena, symbols, input.text))))
            report_error(&job->diagnostics, NOWHERE, "writing '%s' would destroy the automaton",
                         input.text);
        if (!input.is_pattern && is_standard_stream(input.text) && is_standard_stream(table))
            report_error(&job->diagnostics, NOWHERE,
                         "standard input can be read only once; name a file for --isymbols");
    }
    if (table && (is_same_file(job->arena, path, table) ||
                  (symbols && is_same_file(job->arena, symbols, table))))
        report_error(&job->diagnostics, NOWHERE, "writing '%s' would destroy the symbol table",
                     table);
    if (symbols && (strcmp(symbols, path) == 0 || is_same_file(job->arena, symbols, path)))
        report_error(&job->diagnostics, NOWHERE, "'%s' is named for two outputs", path);
    return job->diagnostics.error_count == 0;
}

static Outcome carry_out(Job *job)
{
    OutputFile outputs[] = {{.path = "-"}, {.path = job_given(job, SET_SYMBOLS)}};
    Outcome outcome = EXIT_YES;
    if (job_given(job, SET_HELP)) {
        write_usage(&job->out);
    } else if (job_given(job, SET_VERSION)) {
        text_puts(&job->out, PROGRAM " " PACKAGE_VERSION "\n");
    } else {
        outputs[0].path = job_given(job, SET_OUTPUT) ? job_given(job, SET_OUTPUT) : "-";
        outcome = check_files(job, outputs[0].path) ? dispatch(job) : EXIT_TROUBLE;
    }
    terminal_clear_progress(job->progress);

    outputs[0].content = text_str(&job->out);
    outputs[1].content = text_str(&job->symbol_table);
    const size_t count = outputs[1].content.length ? 2 : 1;
    return outcome != EXIT_TROUBLE && write_outputs(job->arena, outputs, count, &job->diagnostics)
               ? outcome
               : EXIT_TROUBLE;
}

static void run(Arena *arena, void *context)
{
    Invocation *invocation = context;
    Job job = {.arena = arena,
               .diagnostics.arena = arena,
               .progress = terminal_progress(arena),
               .out.arena = arena,
               .symbol_table.arena = arena};
    if (parse_request(arena, invocation->count, invocation->words, &job.request, &job.diagnostics))
        invocation->outcome = carry_out(&job);
    terminal_flush(&job.diagnostics, PROGRAM);
}

int main(int argc, char **argv)
{
    CommandLine line = {argc, argv};
    start_program(&line);
    const bool is_named = line.count > 0;
    Invocation invocation = {line.count - is_named, line.words + is_named, EXIT_TROUBLE};
    Arena *arena = arena_new_root();
    if (!arena || !arena_try(arena, run, &invocation)) {
        fputs(PROGRAM ": error: out of memory\n", stderr);
        invocation.outcome = EXIT_TROUBLE;
    }
    arena_free(arena);
    return (int) invocation.outcome;
}

/* One run of minlex-dfa: its automata, its output, and the commands that lead from one to the
 * other. */
#ifndef MINLEX_CLI_MINLEX_DFA_JOB_H
#define MINLEX_CLI_MINLEX_DFA_JOB_H

#include "cli/minlex-dfa/request.h"
#include "explain/exercise.h"
#include "formats/format.h"

typedef enum { EXIT_YES, EXIT_NO, EXIT_TROUBLE } Outcome;

typedef struct {
    Arena *arena;
    Request request;
    Diagnostics diagnostics;
    Progress *progress;
    Text out;                       /* nothing is written unless the command comes to an answer */
    Text symbol_table;              /* for --symbols */
    const SymbolTable *given_table; /* from --isymbols */
    bool has_att;                   /* whether AT&T text was read or written */
} Job;

typedef struct {
    Exercise exercise;
    const char *name; /* for people */
    Format format;    /* a table, for a pattern */
} Input;

static inline Outcome done_if(bool ok)
{
    return ok ? EXIT_YES : EXIT_TROUBLE;
}

static inline const char *job_given(const Job *job, SettingId id)
{
    return job->request.settings[id].value;
}

static inline unsigned job_choice(const Job *job, SettingId id)
{
    return job->request.settings[id].choice;
}

/* These return false after reporting an error. */
bool job_load_table(Job *job);
bool job_load(Job *job, size_t operand, Input *input);
bool job_write(Job *job, const Input *input, const Automaton *automaton, Groups boxes);

/* From --to, or the ending of the output's name, or else that of the input. */
Format job_output_format(const Job *job, const Input *input);

Style job_style(Job *job, const Input *input, Groups boxes);

Outcome command_minimize(Job *job);
Outcome command_convert(Job *job);
Outcome command_emit(Job *job);
Outcome command_explain(Job *job);
Outcome command_equiv(Job *job);
Outcome command_run(Job *job);

#endif

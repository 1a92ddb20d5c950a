/* The minlex program. src/pipeline/pipeline.c is where a spec becomes a scanner. */
#include "cli/minlex/commands.h"
#include "cli/shared/system.h"
#include "cli/shared/terminal.h"
#include "unicode/data.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define FLEX_VERSION "2.6.4"

typedef struct {
    int count;
    char **words;
    const char *program;
    int status;
    int failure; /* the status that means trouble */
} Invocation;

static int print_version(Session *session)
{
    /* Builds check flex's version, and some do arithmetic on all that follows the name. */
    const bool stands_in =
        find_word(str_of(session->program), "flex lex flex++ win_flex", ' ', NULL);
    const char *text =
        stands_in
            ? format(session->arena, "%s " FLEX_VERSION "\n", session->program)
            : format(session->arena, "minlex " PACKAGE_VERSION " (Unicode %s)\n", unicode_version);
    return session_print(session, str_of(text)) ? EXIT_SUCCESS : EXIT_FAILURE;
}

static int print_help(Session *session)
{
    Text text = {.arena = session->arena};
    write_help(&text, session->program);
    return session_print(session, text_str(&text)) ? EXIT_SUCCESS : EXIT_FAILURE;
}

static int dispatch(Session *session, int failure)
{
    static int (*const commands[])(Session *) = {
        [COMMAND_GENERATE] = command_generate, [COMMAND_STATS] = command_stats,
        [COMMAND_TOKENS] = command_tokens,     [COMMAND_COMPARE] = command_compare,
        [COMMAND_GRAPH] = command_graph,
    };
    Arguments *arguments = &session->arguments;
    if (session->diagnostics.error_count)
        return failure;
    if (arguments->options.help)
        return print_help(session);
    if (arguments->options.version)
        return print_version(session);

    if (*session->program && session->program[strlen(session->program) - 1] == '+')
        arguments->options.cplusplus = true;
    if (getenv("POSIXLY_CORRECT"))
        arguments->options.posix_compat = true;
    return commands[arguments->command](session);
}

static void run(Arena *arena, void *context)
{
    Invocation *invocation = context;
    Session session = {.arena = arena,
                       .program = invocation->program,
                       .diagnostics.arena = arena,
                       .progress = terminal_progress(arena)};
    session.arguments =
        parse_arguments(arena, invocation->count, invocation->words, &session.diagnostics);
    if (session.arguments.command == COMMAND_COMPARE)
        invocation->failure = EXIT_TROUBLE;
    invocation->status = dispatch(&session, invocation->failure);
    session_flush(&session);
}

int main(int argc, char **argv)
{
    CommandLine line = {argc, argv};
    start_program(&line);
    const bool is_named = line.count > 0;
    Invocation invocation = {line.count - is_named, line.words + is_named,
                             is_named ? program_name(line.words[0]) : "minlex", EXIT_FAILURE,
                             EXIT_FAILURE};

    Arena *arena = arena_new_root();
    if (!arena || !arena_try(arena, run, &invocation)) {
        fprintf(stderr, "%s: error: out of memory\n", invocation.program);
        invocation.status = invocation.failure;
    }
    arena_free(arena);
    return invocation.status;
}

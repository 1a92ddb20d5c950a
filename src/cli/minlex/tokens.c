/* --tokens */
#include "cli/minlex/commands.h"
#include "cli/shared/files.h"
#include "inspect/tokens/token_list.h"

#include <stdlib.h>
enum { PRINT_SIZE = 64 * 1024 };

int command_tokens(Session *session)
{
    Arena *arena = session->arena;
    const Options *options = &session->arguments.options;
    const StringList *files = &session->arguments.files;
    const Build *build = session_build(session, arena, files->items, files->count, build_lexer);
    ConditionId condition = 0;
    Str input;
    if (!build || !session_find_start(session, build->spec, &condition) ||
        !read_bytes(arena, options->tokens_input, &input, &session->diagnostics))
        return EXIT_FAILURE;

    const char *name = input_name(options->tokens_input);
    Tokenizer tokenizer =
        tokenizer_begin(arena, &build->lexer, condition, name, input, &session->diagnostics);
    Text out = {.arena = arena};
    TokenList list = token_list_begin(&out, build->spec, options->format == LIST_AS_JSON);
    session_flush(session);

    /* What is reported about a token follows its row. */
    for (Token token; next_token(&tokenizer, &token);) {
        token_list_add(&out, &list, &token);
        if (out.length < PRINT_SIZE && (session->diagnostics.list.count == 0 || list.as_json))
            continue;
        if (!session_write(session, text_str(&out)))
            return EXIT_FAILURE;
        session_flush(session);
        out.length = 0;
    }
    token_list_end(&out, &list);
    return session_write(session, text_str(&out)) && session->diagnostics.error_count == 0
               ? EXIT_SUCCESS
               : EXIT_FAILURE;
}

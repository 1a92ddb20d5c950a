#include "library/context.h"

#include "base/limits.h"

static void make_context(Arena *root, void *result)
{
    *(minlex_context **) result = NEW(root, minlex_context);
}

minlex_context *minlex_context_new(size_t max_states)
{
    Arena *root = arena_new_root();
    minlex_context *context = NULL;
    if (!root || !arena_try(root, make_context, &context)) {
        arena_free(root);
        return NULL;
    }
    const uint32_t limit = max_states < INT32_MAX ? (uint32_t) max_states : INT32_MAX;
    *context = (minlex_context){root, NULL, limit ? limit : DEFAULT_MAX_STATES, MINLEX_OK, ""};
    return context;
}

void minlex_context_free(minlex_context *context)
{
    if (context)
        arena_free(context->root);
}

minlex_status minlex_last_status(const minlex_context *context)
{
    return context ? context->status : MINLEX_NO_MEMORY;
}

const char *minlex_message(const minlex_context *context)
{
    return minlex_last_status(context) == MINLEX_NO_MEMORY ? "minlex: error: out of memory\n"
                                                           : context->message;
}

typedef struct {
    Call *call;
    minlex_status (*work)(Call *call);
} Attempt;

static void attempt(Arena *root, void *argument)
{
    Call *call = ((Attempt *) argument)->call;
    minlex_context *context = call->context;
    call->scratch = arena_new(root);
    call->answer = arena_new(root);
    call->diagnostics = (Diagnostics){.arena = call->scratch};
    call->budget =
        (Budget){context->max_states, &call->diagnostics, NOWHERE, "the automaton", NULL};
    context->status = ((Attempt *) argument)->work(call);

    Text message = {.arena = call->answer};
    render_diagnostics(&message, &call->diagnostics, "minlex", false);
    context->message = text_str(&message).bytes;
}

bool context_call(minlex_context *context, Call *call, minlex_status (*work)(Call *call))
{
    if (!context)
        return false;
    call->context = context;
    if (!arena_try(context->root, attempt, &(Attempt){call, work}))
        context->status = MINLEX_NO_MEMORY;

    /* Only now, since the last answer may have been an argument. */
    arena_free(context->answer);
    context->answer = call->answer;
    arena_free(call->scratch);
    if (context->status != MINLEX_OK)
        arena_free(call->product);
    return context->status == MINLEX_OK;
}

minlex_status call_refuse(Call *call, const char *pattern, ...)
{
    Text message = {.arena = call->scratch};
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&message, pattern, arguments);
    va_end(arguments);
    report_error(&call->diagnostics, NOWHERE, "%s", message.bytes);
    return MINLEX_INVALID;
}

bool context_has(minlex_context *context, const minlex_automaton *automaton)
{
    if (context && !automaton && context->status == MINLEX_OK) {
        context->status = MINLEX_INVALID;
        context->message = "minlex: error: the automaton is NULL\n";
    }
    return automaton != NULL;
}

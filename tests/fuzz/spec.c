/* A fuzz target: any bytes as a spec, through to the scanner and its header. */
#include "inspect/warnings/checks.h"
#include "inspect/warnings/flex_reports.h"
#include "pipeline/pipeline.h"

#include <stdlib.h>

/* Large automata and large repeats find nothing that small ones do not, and take all the time. */
enum { MAX_STATES = 500, MAX_NFA_SIZE = 3000 };

static bool is_small(const Spec *spec)
{
    uint64_t size = 0;
    for (const Rule *rule = spec->rules.items; rule < END(spec->rules); rule++)
        size += (uint64_t) rule->pattern.head->size +
                (rule->pattern.context ? rule->pattern.context->size : 0);
    return size <= MAX_NFA_SIZE && spec->options.max_states <= MAX_STATES;
}

static void generate(Arena *arena, void *context)
{
    const Str *bytes = context;
    Options options = {
        .max_states = MAX_STATES, .header_file = "", .fast_tables = bytes->length % 2};
    const char *problem = NULL;
    const Source *source = source_decode(arena, "fuzz.l", *bytes, &problem);
    Diagnostics diagnostics = {.arena = arena};
    Text text = {.arena = arena};
    if (!source)
        return;
    warnings_configure(arena, &options.warnings, str_of("all"));

    const Spec *spec = spec_read(arena, &source, 1, &options, &diagnostics);
    if (spec && !is_small(spec))
        return;
    const Build *build =
        spec ? build_scanner(arena, &(BuildRequest){&source, 1, &options, NULL}, &diagnostics)
             : NULL;
    if (build) {
        check_lexer(arena, &build->lexer, &diagnostics);
        write_backup_report(&text, &build->lexer);
    }
    render_diagnostics(&text, &diagnostics, "minlex", false);
    /* A refusal always has a reason, and a scanner none. */
    if (!build != (diagnostics.error_count > 0))
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Arena *arena = arena_new_root();
    arena_try(arena, generate, &(Str){(const char *) data, size});
    arena_free(arena);
    return 0;
}

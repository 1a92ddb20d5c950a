#include "pipeline/pipeline.h"

#include <time.h>

/* Charges the time since `*start` to the stage. */
static void finish(Build *build, Stage stage, clock_t *start)
{
    const clock_t now = clock();
    build->seconds[stage] = (double) (now - *start) / CLOCKS_PER_SEC;
    *start = now;
}

Build *build_lexer(Arena *arena, const BuildRequest *request, Diagnostics *diagnostics)
{
    Build *build = NEW(arena, Build);
    Lexer *lexer = &build->lexer;
    clock_t start = clock();

    build->spec =
        spec_read(arena, request->sources, request->source_count, request->options, diagnostics);
    if (!build->spec)
        return NULL;
    finish(build, STAGE_READ, &start);

    if (!lexer_begin(arena, lexer, build->spec, diagnostics))
        return NULL;
    finish(build, STAGE_NFA, &start);

    if (!lexer_determinize(arena, lexer, request->progress, diagnostics))
        return NULL;
    finish(build, STAGE_SUBSETS, &start);

    progress_show(request->progress, "minimizing", lexer->unminimized.dfa.state_count);
    if (!lexer_minimize(arena, lexer, diagnostics))
        return NULL;
    finish(build, STAGE_MINIMIZE, &start);
    return build;
}

static void name_outputs(Arena *arena, Build *build)
{
    const Options *options = &build->spec->options;
    if (options->outfile)
        build->scanner_name = options->outfile;
    else if (options->to_stdout)
        build->scanner_name = "<stdout>";
    else
        build->scanner_name =
            format(arena, "lex.%s.%s", options->prefix, options->cplusplus ? "cc" : "c");

    build->header_name = options->header_file;
    if (options->header_file && !*options->header_file)
        build->header_name = format(arena, "lex.%s.h", options->prefix);
}

Build *build_scanner(Arena *arena, const BuildRequest *request, Diagnostics *diagnostics)
{
    Build *build = build_lexer(arena, request, diagnostics);
    if (!build)
        return NULL;
    const Lexer *lexer = &build->lexer;
    clock_t start = clock();

    progress_show(request->progress, "packing tables", lexer->merged.dfa.state_count);
    build->encoding = encode_scanner(arena, lexer, &lexer->merged);
    build->plan = plan_scanner(arena, lexer, &build->encoding);
    finish(build, STAGE_TABLES, &start);

    name_outputs(arena, build);
    build->scanner = emit_scanner(arena, &build->plan, build->scanner_name);
    if (build->header_name)
        build->header = emit_header(arena, &build->plan, build->header_name);
    finish(build, STAGE_EMIT, &start);
    return build;
}

/* The library's way from a spec to a scanner. */
#include "inspect/sizes/budget.h"
#include "inspect/warnings/checks.h"
#include "library/context.h"

typedef struct {
    Call call;
    const char *name;
    Str spec, scanner;
} Generation;

static minlex_status generate(Call *call)
{
    Generation *generation = (Generation *) call;
    if (!generation->spec.bytes || generation->spec.length == 0)
        return call_refuse(call, "'%s' is empty; a spec needs at least a line '%%%%'",
                           generation->name);
    const char *problem;
    const Source *source =
        source_decode(call->scratch, generation->name, generation->spec, &problem);
    if (!source)
        return call_refuse(call, "cannot read '%s': %s", generation->name, problem);

    const Options options = {.max_states = call->budget.max_states};
    const BuildRequest request = {.sources = &source, .source_count = 1, .options = &options};
    const Build *build = build_scanner(call->scratch, &request, &call->diagnostics);
    if (build) {
        check_lexer(call->scratch, &build->lexer, &call->diagnostics);
        check_table_budget(build, &call->diagnostics);
    }
    if (!build || call->diagnostics.error_count)
        return MINLEX_INVALID;
    generation->scanner = (Str){str_to_c(call->answer, build->scanner), build->scanner.length};
    return MINLEX_OK;
}

const char *minlex_generate_scanner(minlex_context *context, const char *name, const char *spec,
                                    size_t spec_length, size_t *scanner_length)
{
    Generation generation = {.name = name ? name : "<spec>", .spec = {spec, spec_length}};
    const bool ok = context_call(context, &generation.call, generate);
    if (scanner_length)
        *scanner_length = ok ? generation.scanner.length : 0;
    return ok ? generation.scanner.bytes : NULL;
}

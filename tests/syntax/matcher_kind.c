/* usage: matcher_kind [FLAG...] SPEC
 * Prints what the flags and the spec's options settle on: default, interactive or batch. */
#include "cli/minlex/arguments.h"
#include "cli/shared/files.h"
#include "spec/spec.h"

#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    static const char *const kinds[] = {
        [CHOICE_DEFAULT] = "default", [CHOICE_ON] = "interactive", [CHOICE_OFF] = "batch"};
    Arena *arena = arena_new_root();
    if (!arena)
        return EXIT_FAILURE;
    Diagnostics diagnostics = {.arena = arena};
    const Arguments arguments = parse_arguments(arena, argc - 1, argv + 1, &diagnostics);
    const Source *source = read_source(arena, arguments.files.items[0], &diagnostics);
    const Spec *spec =
        source ? spec_read(arena, &source, 1, &arguments.options, &diagnostics) : NULL;
    if (spec)
        puts(kinds[spec->options.interactive]);
    const bool failed = diagnostics.error_count > 0;
    arena_free(arena);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

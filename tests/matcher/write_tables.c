/* usage: write_tables SPEC_TEXT
 * Writes what runtime/match needs of a spec into the folder spec, and beside it the same automaton
 * as a plain matrix, from before its keywords were taken out and its rows packed. */
#include "emit/actions.h"
#include "emit/shortcut_text.h"
#include "emit/table_text.h"
#include "pipeline/pipeline.h"

#include <stdio.h>
#include <stdlib.h>

static void write_settings(Output *output, const Plan *plan)
{
    text_puts(&output->text, "#ifndef SETTINGS\n#define SETTINGS\n#include <stddef.h>\n");
    for (const Setting *it = plan->settings.items; it < END(plan->settings); it++)
        text_printf(&output->text, "#ifndef %s\n#define %s %s\n#endif\n", it->name, it->name,
                    it->value);
    text_printf(&output->text, "#define PLANNED_MEMO_SIZE %lu\n#endif\n",
                (unsigned long) plan->memo.size);
}

static void write_encoding(Output *output, const Plan *plan)
{
    write_hash(&output->text, &plan->variants[0].encoding->vocabulary);
    write_tables(&output->text, &plan->variants[0].encoding->tables, "const", "yym_tables");
}

static void write_array(Text *out, const char *name, const U32Array *values)
{
    text_printf(out, "static const unsigned %s[] = ", name);
    write_numbers(out, values->items, values->count);
    text_puts(out, ";\n");
}

/* State s is s + 1 here, and 0 is dead. */
static void write_matrix(Output *output, const Plan *plan)
{
    const ByteDfa *automaton = &plan->lexer->merged;
    const Dfa *dfa = &automaton->dfa;
    Text *out = &output->text;
    U32Array next = {0};
    U32Array labels = {0};
    U32Array starts = {0};

    for (StateId id = 0; id <= dfa->state_count; id++) {
        PUSH(out->arena, labels, id ? dfa->labels[id - 1] : NO_LABEL);
        for (unsigned byte = 0; byte < BYTE_COUNT; byte++) {
            const StateId to = id ? byte_dfa_step(automaton, id - 1, (uint8_t) byte) : NO_STATE;
            PUSH(out->arena, next, to == NO_STATE ? 0 : to + 1);
        }
    }
    for (uint32_t i = 0; i < dfa->start_count; i++)
        PUSH(out->arena, starts, dfa->starts[i] + 1);
    text_printf(out, "#define SCANNING_STARTS %lu\n",
                (unsigned long) plan->lexer->rules.scanning_start_count);
    write_array(out, "plain_next", &next);
    write_array(out, "plain_label", &labels);
    write_array(out, "plain_start", &starts);
}

static bool save(Arena *arena, const Plan *plan, const char *name,
                 void (*write)(Output *, const Plan *))
{
    Output output = {.text.arena = arena};
    text_puts(&output.text, "");
    write(&output, plan);
    FILE *file = fopen(name, "w");
    if (!file)
        return false;
    const bool is_written = fputs(output.text.bytes, file) >= 0;
    return fclose(file) == 0 && is_written;
}

int main(int argc, char **argv)
{
    Arena *arena = argc == 2 ? arena_new_root() : NULL;
    if (!arena)
        return EXIT_FAILURE;
    Diagnostics diagnostics = {.arena = arena};
    const Options options = {0};
    const Source *source = source_verbatim(arena, "spec.l", str_of(argv[1]));
    const Build *build =
        build_scanner(arena, &(BuildRequest){&source, 1, &options, NULL}, &diagnostics);
    const bool is_done = build && save(arena, &build->plan, "spec/settings.h", write_settings) &&
                         save(arena, &build->plan, "spec/tables.h", write_encoding) &&
                         save(arena, &build->plan, "spec/cuts.h", write_cuts) &&
                         save(arena, &build->plan, "matrix.h", write_matrix);
    arena_free(arena);
    return is_done ? EXIT_SUCCESS : EXIT_FAILURE;
}

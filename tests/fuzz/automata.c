/* Gives the input to each reader of automata. Whatever one accepts is written in every format, and
 * must read back as the same language. */
#include "automata/deterministic.h"
#include "automata/difference.h"
#include "automata/minimal.h"
#include "formats/format.h"

#include <stdio.h>
#include <stdlib.h>

enum { MAX_STATES = 200 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(bool holds, const char *what, Str text)
{
    if (holds)
        return;
    fprintf(stderr, "%s:\n%.*s", what, STR_ARG(text));
    abort();
}

static void check_round_trip(Arena *arena, const Automaton *automaton, Style style,
                             const Budget *budget)
{
    Text text = {.arena = arena};
    if (!write_automaton(&text, automaton, style, budget) || style.format == FORMAT_DOT)
        return;

    const Str written = text_str(&text);
    const char *problem;
    const Source *source = source_decode(arena, "written", written, &problem);
    Automaton pair[2] = {*automaton};
    require(source && detect_format(source) == style.format, "not recognized", written);
    require(read_automaton(arena, source, style.format, NULL, &pair[1], budget->diagnostics),
            "not read back", written);
    require(pair[1].graph.state_count == pair[0].graph.state_count || !pair[0].graph.state_count,
            "read back with other states", written);

    Difference difference;
    if (automaton_determinize(arena, &pair[0], NAME_BY_NUMBER, budget, &pair[0]) &&
        automaton_determinize(arena, &pair[1], NAME_BY_NUMBER, budget, &pair[1]) &&
        automata_difference(arena, pair, budget, &difference))
        require(!difference.found, "read back as another language", written);
}

static void check_writers(Arena *arena, const Automaton *automaton, Groups boxes,
                          const Budget *budget)
{
    for (Format format = FORMAT_TABLE; format <= FORMAT_DOT; format++)
        check_round_trip(arena, automaton, (Style){.format = format, .boxes = boxes}, budget);
    check_round_trip(arena, automaton, (Style){.format = FORMAT_ATT, .named_labels = true}, budget);
}

static void check_reader(Arena *arena, const Source *source, Format format)
{
    Diagnostics diagnostics = {.arena = arena};
    const Budget budget = {MAX_STATES, &diagnostics, NOWHERE, "the input", NULL};
    Automaton automaton;
    Minimal minimal;

    if (!read_automaton(arena, source, format, NULL, &automaton, &diagnostics)) {
        Text message = {.arena = arena};
        render_diagnostics(&message, &diagnostics, "fuzz", false);
        require(diagnostics.error_count == 1, "refused without a reason", source->text);
        return;
    }
    check_writers(arena, &automaton, (Groups){0}, &budget);
    if (automaton_determinize(arena, &automaton, NAME_BY_SUBSET, &budget, &automaton) &&
        automaton_minimize(arena, &automaton, MINIMIZE_HOPCROFT, &budget, &minimal)) {
        check_writers(arena, &automaton,
                      groups_of(arena, minimal.state_of, automaton.graph.state_count,
                                minimal.automaton.graph.state_count),
                      &budget);
        check_writers(arena, &minimal.automaton, (Groups){0}, &budget);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Arena *arena = arena_new_root();
    const char *problem;
    const Source *source =
        source_decode(arena, "input", (Str){(const char *) data, size}, &problem);
    if (source) {
        check_reader(arena, source, FORMAT_TABLE);
        check_reader(arena, source, FORMAT_MERMAID);
        check_reader(arena, source, FORMAT_ATT);
        (void) detect_format(source);
    }
    arena_free(arena);
    return 0;
}

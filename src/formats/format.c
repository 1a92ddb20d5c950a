#include "formats/format.h"

#include "formats/att.h"
#include "formats/dot.h"
#include "formats/mermaid.h"
#include "formats/table.h"

static bool starts_with_digit(Str line)
{
    return line.length && is_digits((Str){line.bytes, 1});
}

Format detect_format(const Source *source)
{
    static const char *const other_diagrams[] = {"graph", "flowchart", NULL};
    Str first = {0};
    bool has_start = false;
    bool has_accepting = false;
    for (Str rest = source->text, line; next_line(&rest, &line);) {
        if (!first.length)
            first = trim_blanks(line);
        if (starts_with_digit(line))
            continue;
        if (is_mermaid_header(line))
            return FORMAT_MERMAID;
        has_start = has_start || is_start_row(line);
        has_accepting = has_accepting || str_starts_with(trim_blanks(line), "*");
    }
    if (has_start || !first.length)
        return FORMAT_TABLE;

    const bool has_arrow = find_text(first, "-->");
    const Str word = take_word(&first);
    if (is_digits(word) && !has_accepting)
        return FORMAT_ATT;
    if (str_starts_with(word, "digraph") || str_is(word, "strict"))
        return FORMAT_DOT;
    return has_arrow || is_one_of(word, other_diagrams) ? FORMAT_MERMAID : FORMAT_TABLE;
}

static bool refuse_dot(Reading *reading)
{
    return reading_fail(reading, (Str){reading->source->text.bytes, 0},
                        "DOT is written but not read; use a table, Mermaid or AT&T text");
}

bool read_automaton(Arena *arena, const Source *source, Format format,
                    const SymbolTable *symbol_table, Automaton *automaton, Diagnostics *diagnostics)
{
    static bool (*const readers[])(Reading *) = {[FORMAT_TABLE] = read_table,
                                                 [FORMAT_MERMAID] = read_mermaid,
                                                 [FORMAT_ATT] = read_att,
                                                 [FORMAT_DOT] = refuse_dot};
    if (format != FORMAT_ATT && str_trim(source->text).length == 0) {
        report_error(diagnostics, NOWHERE, "'%s' is empty; it should hold an automaton",
                     source->name);
        return false;
    }
    Arena *scratch = arena_new(arena);
    Reading reading = reading_begin(arena, scratch, source);
    reading.symbol_table = symbol_table;
    const bool ok = readers[format](&reading);
    if (reading.warning)
        report(diagnostics, (Diagnostic){SEVERITY_WARNING,
                                         {source, reading.warning_place},
                                         str_to_c(diagnostics->arena, str_of(reading.warning)),
                                         NULL});
    if (ok)
        *automaton = draft_finish(arena, &reading.draft);
    else
        report_error(diagnostics, (Span){source, reading.error_place}, "%s", reading.error);
    arena_free(scratch);
    return ok;
}

static Automaton with_one_state(const Automaton *empty)
{
    static const uint32_t zeros[2] = {0, 0};
    static const Str name = {"0", 1};
    const Graph graph = {1, empty->graph.symbol_count, 1, zeros, zeros, zeros, empty->graph.edges};
    return (Automaton){graph, empty->alphabet, &name};
}

bool write_automaton(Text *out, const Automaton *automaton, Style style, const Budget *budget)
{
    const Automaton shown = automaton->graph.state_count ? *automaton : with_one_state(automaton);
    switch (style.format) {
    case FORMAT_TABLE:
        return write_table(out, &shown, budget);
    case FORMAT_MERMAID:
        write_mermaid(out, &shown, style.boxes);
        break;
    case FORMAT_ATT:
        if (style.symbol_table && !style.named_labels)
            return write_att_with_table(out, &shown, style.symbol_table, budget->diagnostics);
        write_att(out, &shown, style.named_labels);
        break;
    case FORMAT_DOT:
        write_dot(out, &shown, style.boxes);
        break;
    }
    return true;
}

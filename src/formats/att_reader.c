#include "formats/att.h"

#include <stdlib.h>

enum { MAX_FIELDS = 5, MAX_DIGITS = 10 };

typedef struct {
    Reading *reading;
    /* States are nearly always small numbers, which need no hashing. Both hold a StateId plus 1. */
    uint32_t *by_number;
    size_t number_limit;
    U32Array by_name;
    Interner names;
    /* Each label is looked at once. */
    Interner labels;
    U32Array symbol_of_label;
} AttReader;

bool att_number(Str text, uint32_t *number)
{
    if (!is_digits(text) || text.length > MAX_DIGITS || (text.length > 1 && text.bytes[0] == '0'))
        return false;
    uint64_t value = 0;
    for (size_t i = 0; i < text.length; i++)
        value = value * 10 + (uint64_t) (text.bytes[i] - '0');
    *number = (uint32_t) value;
    return value <= INT32_MAX;
}

static Str without_leading_zeros(Str text)
{
    if (text.bytes[0] == '0' && is_digits(text))
        while (text.length > 1 && text.bytes[0] == '0')
            text = str_after(text, 1);
    return text;
}

static StateId state_named(AttReader *reader, Str written)
{
    Draft *draft = &reader->reading->draft;
    Str name = without_leading_zeros(written);
    uint32_t number;
    if (!att_number(name, &number))
        name = read_name(reader->reading->arena, name);

    uint32_t *slot;
    if (att_number(name, &number) && number < reader->number_limit) {
        slot = &reader->by_number[number];
    } else {
        const uint32_t id = intern(&reader->names, name);
        if (id == reader->by_name.count)
            PUSH(draft->scratch, reader->by_name, 0);
        slot = &reader->by_name.items[id];
    }
    if (!*slot)
        *slot = draft_add_state(draft, name) + 1;
    return *slot - 1;
}

static Symbol meaning_of_label(Reading *reading, Str label)
{
    const Str digits = without_leading_zeros(label);
    uint32_t code;
    if (str_is(digits, "0"))
        return EPSILON;
    if (digits.length == label.length || !att_number(digits, &code) || code > ATT_CODE_OF_NUL)
        return reading_symbol(reading, digits);
    const unsigned char byte = (unsigned char) (code % ATT_CODE_OF_NUL);
    return intern(&reading->draft.symbols, bytes_of(&byte, 1));
}

static bool read_arc(AttReader *reader, const Str *fields)
{
    Reading *reading = reader->reading;
    const uint32_t label = intern(&reader->labels, fields[2]);
    if (label == reader->symbol_of_label.count) {
        PUSH(reading->draft.scratch, reader->symbol_of_label, meaning_of_label(reading, fields[2]));
        if (intern_find(&reader->labels, str_of("0")) != NOT_INTERNED &&
            intern_find(&reader->labels, str_of("<eps>")) != NOT_INTERNED)
            return reading_fail(reading, fields[2],
                                "both 0 and <eps> are labels, and both mean epsilon; write \\x30 "
                                "for a symbol named 0");
    }
    const StateId from = state_named(reader, fields[0]);
    const StateId to = state_named(reader, fields[1]);
    draft_add_transition(&reading->draft, from, reader->symbol_of_label.items[label], to);
    return true;
}

/* The source's text ends in a NUL, so strtod cannot run off it. */
static bool is_weight(Str field, double *weight)
{
    char *end;
    *weight = strtod(field.bytes, &end);
    return end == end_of(field);
}

/* Of the weights, OpenFst's "one" (0) says that a state accepts, and its "zero" that it does not.
 */
static bool read_final(AttReader *reader, const Str *fields, size_t count)
{
    double weight = 0;
    const bool accepts = count == 1 || !str_is(fields[1], "Infinity");
    if (count == 2 && accepts && !is_weight(fields[1], &weight))
        return reading_fail(reader->reading, fields[1],
                            "expected an arc, 'FROM TO LABEL', or an accepting state alone");
    if (weight != 0)
        return reading_fail(reader->reading, fields[1],
                            "this is a final weight, and weighted automata are not supported; "
                            "fstmap --map_type=rmweight removes weights");
    const StateId state = state_named(reader, fields[0]);
    reader->reading->draft.labels.items[state] = accepts ? ACCEPTING : NO_LABEL;
    return true;
}

static bool refuse_extra_fields(Reading *reading, const Str *fields, size_t count)
{
    double weight;
    const char *what = "an output label, and transducers are not supported";
    if (count == MAX_FIELDS)
        what = "an output label with a weight, and weighted transducers are not supported";
    else if (is_digits(fields[3]))
        what = "an output label or a weight, and transducers and weights are not supported";
    else if (is_weight(fields[3], &weight))
        return reading_fail(reading, fields[3],
                            "this is a weight, and weighted automata are not supported; fstmap "
                            "--map_type=rmweight removes weights");
    return reading_fail(reading, fields[3],
                        "this is %s; print an unweighted acceptor with fstprint --acceptor", what);
}

bool read_att(Reading *reading)
{
    Arena *scratch = reading->draft.scratch;
    AttReader reader = {.reading = reading,
                        .number_limit = 2 * reading->source->line_starts.count,
                        .names.arena = scratch,
                        .labels.arena = scratch};
    reader.by_number = NEW_ARRAY(scratch, uint32_t, reader.number_limit);

    for (Str rest = reading->source->text, line; next_line(&rest, &line);) {
        Str fields[MAX_FIELDS];
        size_t count = 0;
        while (count < MAX_FIELDS && (fields[count] = take_word(&line)).length)
            count++;
        if (count > 3)
            return refuse_extra_fields(reading, fields, count);
        if (count > 0 &&
            !(count == 3 ? read_arc(&reader, fields) : read_final(&reader, fields, count)))
            return false;
    }
    /* The first line names the start. OpenFst prints no line for an automaton without states. */
    if (reading->draft.labels.count == 0)
        draft_add_state(&reading->draft, str_of("0"));
    reading->draft.start = 0;
    return true;
}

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
    ARRAY(Str) first_uses;
    bool labels_are_numbers; /* with a symbol table; the first label decides */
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

Str without_leading_zeros(Str text)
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

static bool guess_label(AttReader *reader, Str label, Symbol *symbol)
{
    *symbol = meaning_of_label(reader->reading, label);
    return intern_find(&reader->labels, str_of("0")) == NOT_INTERNED ||
           intern_find(&reader->labels, str_of("<eps>")) == NOT_INTERNED ||
           reading_fail(reader->reading, label,
                        "both 0 and <eps> are labels, and both mean epsilon; write \\x30 "
                        "for a symbol named 0, or give the symbol table with --isymbols");
}

/* Labels are names, as fstcompile takes them. They may be numbers where no name looks like one. */
static bool look_up_label(AttReader *reader, Str label, Symbol *symbol)
{
    static const SymbolEntry unnamed_epsilon = {0};
    Reading *reading = reader->reading;
    const SymbolTable *table = reading->symbol_table;
    if (reader->symbol_of_label.count == 0)
        reader->labels_are_numbers = is_digits(label) && !table->has_numbers_as_names;

    const SymbolEntry *entry = NULL;
    uint32_t number;
    if (!reader->labels_are_numbers)
        entry = entry_named(table, read_name(reading->draft.scratch, label));
    else if (att_number(without_leading_zeros(label), &number))
        entry = number ? entry_numbered(table, number) : &unnamed_epsilon;
    if (!entry)
        return reading_fail(reading, label, "'%.*s' is not a %s in the symbol table '%s'",
                            STR_ARG(label), reader->labels_are_numbers ? "number" : "name",
                            table->name);
    *symbol = entry->number ? intern(&reading->draft.symbols, entry->symbol) : EPSILON;
    return true;
}

/* Among names, a label that has a meaning by convention may have been meant as one more name. */
static void warn_of_doubtful_label(const AttReader *reader)
{
    Reading *reading = reader->reading;
    const Str *labels = reader->first_uses.items;
    const bool has_usual_epsilon = intern_find(&reader->labels, str_of("<eps>")) != NOT_INTERNED;
    bool has_names = false;
    for (size_t i = 0; i < reader->first_uses.count; i++)
        has_names |= !is_digits(labels[i]);

    for (size_t i = 0; i < reader->first_uses.count && has_names && !reading->warning; i++) {
        const Str label = labels[i];
        const bool is_doubtful =
            is_digits(label) ? label.bytes[0] == '0'
                             : has_usual_epsilon && means_epsilon(label) && label.bytes[0] != '<';
        if (!is_doubtful)
            continue;
        reading->warning_place = label;
        reading->warning =
            format(reading->draft.scratch,
                   "among named labels, %.*s is read as %s; if it names a symbol, give the symbol "
                   "table with --isymbols",
                   STR_ARG(label),
                   reader->symbol_of_label.items[i] == EPSILON ? "an empty move" : "a number");
    }
}

static bool read_arc(AttReader *reader, const Str *fields)
{
    Reading *reading = reader->reading;
    const uint32_t label = intern(&reader->labels, fields[2]);
    if (label == reader->symbol_of_label.count) {
        Symbol symbol = EPSILON;
        if (!(reading->symbol_table ? look_up_label : guess_label)(reader, fields[2], &symbol))
            return false;
        PUSH(reading->draft.scratch, reader->symbol_of_label, symbol);
        PUSH(reading->draft.scratch, reader->first_uses, fields[2]);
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
    /* A table may make a symbol of the no-break space. */
    Str (*const take)(Str *) = reading->symbol_table ? take_field : take_word;

    for (Str rest = reading->source->text, line; next_line(&rest, &line);) {
        Str fields[MAX_FIELDS];
        size_t count = 0;
        while (count < MAX_FIELDS && (fields[count] = take(&line)).length)
            count++;
        if (count > 3)
            return refuse_extra_fields(reading, fields, count);
        if (count > 0 &&
            !(count == 3 ? read_arc(&reader, fields) : read_final(&reader, fields, count)))
            return false;
    }
    if (!reading->symbol_table)
        warn_of_doubtful_label(&reader);
    /* The first line names the start. OpenFst prints no line for an automaton without states. */
    if (reading->draft.labels.count == 0)
        draft_add_state(&reading->draft, str_of("0"));
    reading->draft.start = 0;
    return true;
}

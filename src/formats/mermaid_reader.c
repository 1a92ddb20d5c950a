#include "formats/mermaid.h"

#include "base/utf8.h"
#include "formats/cells.h"

#include <string.h>

#define ARROW "-->"
#define TERMINAL "[*]"

typedef struct {
    StateId state;
    Str written;
} Alias;

typedef struct {
    Reading *reading;
    Arena *scratch;
    Str rest;
    Str header, start_line;
    Cells open_boxes;
    Interner boxes;
    ARRAY(Alias) aliases;
} MermaidReader;

/* The length of the `#35;` or `#quot;` that `text` starts with, or 0. */
static size_t read_entity(Str text, CodePoint *character)
{
    static const char *const names[] = {"#quot;", "#amp;", "#lt;", "#gt;", "#apos;"};
    enum { MAX_ENTITY = 8 };
    if (text.bytes[0] != '#')
        return 0;
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        *character = (CodePoint) "\"&<>'"[i];
        if (str_starts_with(text, names[i]))
            return strlen(names[i]);
    }
    size_t i = 1;
    for (*character = 0; i < text.length && i < MAX_ENTITY && is_digits((Str){text.bytes + i, 1});)
        *character = *character * 10 + (CodePoint) (text.bytes[i++] - '0');
    const bool valid = i > 1 && str_starts_with(str_after(text, i), ";") &&
                       *character <= LAST_CODE_POINT &&
                       (*character < FIRST_SURROGATE || *character > LAST_SURROGATE);
    return valid ? i + 1 : 0;
}

static Str without_entities(Arena *arena, Str text)
{
    if (!find_text(text, "#"))
        return text;
    Text plain = {.arena = arena};
    for (size_t length; text.length; text = str_after(text, length ? length : 1)) {
        CodePoint character;
        length = read_entity(text, &character);
        if (length)
            text_put_utf8(&plain, character);
        else
            text_putc(&plain, text.bytes[0]);
    }
    return text_str(&plain);
}

/* Without its comment, and without a final semicolon that only ends the statement. */
static Str statement_of(Str line)
{
    const char *comment = find_text(line, "%%");
    line = trim_blanks(comment ? str_between(line.bytes, comment) : line);
    if (!ends_with(line, ';'))
        return line;
    const Str before = trim_blanks((Str){line.bytes, line.length - 1});
    size_t word = before.length;
    while (word && is_plain_name((Str){before.bytes + word - 1, 1}))
        word--;
    const bool ends_entity = word && word < before.length && before.bytes[word - 1] == '#';
    return ends_entity || ends_with(before, ':') || ends_with(before, ',') ? line : before;
}

bool is_mermaid_header(Str line)
{
    static const char *const words[] = {"stateDiagram-v2", "stateDiagram", NULL};
    return str_starts_with(trim_blanks(line), "stateDiagram") &&
           is_one_of(statement_of(line), words);
}

/* Takes an identifier off the text, with any `:::class` after it. */
static Str take_identifier(Str *text)
{
    Str identifier = {text->bytes, 0};
    for (bool first = true; first || str_starts_with(*text, ":::"); first = false) {
        const Str from = *text = str_after(*text, first ? 0 : strlen(":::"));
        while (text->length && !blank_length(*text) && text->bytes[0] != ':' &&
               text->bytes[0] != '{' && !(text->bytes[0] == '-' && str_starts_with(*text, ARROW)))
            *text = str_after(*text, 1);
        if (first)
            identifier = str_between(from.bytes, text->bytes);
        *text = trim_blanks(*text);
    }
    return identifier;
}

static bool find_state(MermaidReader *reader, Str identifier, StateId *state)
{
    *state = reading_state(reader->reading, identifier);
    return intern_find(&reader->boxes, identifier) == NOT_INTERNED ||
           reading_fail(reader->reading, identifier,
                        "'%.*s' is a composite state, and those may only box states",
                        STR_ARG(identifier));
}

static bool read_label(MermaidReader *reader, StateId from, StateId to, Str label)
{
    Reading *reading = reader->reading;
    Cells symbols = {0};
    if (str_is(label, ","))
        PUSH(reader->scratch, symbols, label);
    else
        split_cells(reader->scratch, &symbols, label, (Dialect){.separator = ','});

    for (size_t i = 0; i < symbols.count; i++) {
        const Str written = symbols.items[i];
        Str words = written;
        if (written.length == 0)
            return reading_fail(reading, label, "a symbol is missing here; write #44; for a comma");
        const bool quoted = *end_of(written) == '"' || written.bytes[-1] == '"';
        if (!quoted && (take_word(&words).length < written.length ||
                        (written.length > 2 && find_text(written, "|"))))
            return reading_fail(reading, written,
                                "is this one symbol or several? Put commas between several, or "
                                "double quotes round one");
        draft_add_transition(&reading->draft, from,
                             reading_symbol(reading, without_entities(reader->scratch, written)),
                             to);
    }
    return true;
}

static bool read_terminal(MermaidReader *reader, Str line, Str from, Str to)
{
    Reading *reading = reader->reading;
    const bool is_start = str_is(from, TERMINAL);
    StateId state;
    if (reader->open_boxes.count)
        return reading_fail(reading, line,
                            "a composite state with a start or end of its own is not supported");
    if (is_start && str_is(to, TERMINAL))
        return reading_fail(reading, line, "this arrow needs a state at one end");
    if (!find_state(reader, is_start ? to : from, &state))
        return false;

    if (!is_start) {
        reading->draft.labels.items[state] = ACCEPTING;
    } else if (reading->draft.start == NO_STATE || reading->draft.start == state) {
        reading->draft.start = state;
        reader->start_line = line;
    } else {
        return reading_fail(reading, to,
                            "a second start state, after the one on line %lu; for several, add a "
                            "state with " EPSILON_SIGN " moves to them",
                            (unsigned long) span_line((Span){reading->source, reader->start_line}));
    }
    return true;
}

static bool read_arrow(MermaidReader *reader, Str line, Str from, Str rest)
{
    static const char *const captions[] = {"start", "Start", "accept", "Accept", "end", NULL};
    Reading *reading = reader->reading;
    const Str to = take_identifier(&rest);
    if (!from.length || !to.length || (rest.length && rest.bytes[0] != ':'))
        return reading_fail(reading, line, "expected 'FROM --> TO: SYMBOL'");
    const Str label = trim_blanks(str_after(rest, rest.length > 0));

    if (str_is(from, TERMINAL) || str_is(to, TERMINAL))
        return label.length && !is_one_of(label, captions)
                   ? reading_fail(reading, label,
                                  "an arrow from or to [*] only marks a state, and reads no symbol")
                   : read_terminal(reader, line, from, to);
    if (label.length == 0)
        return reading_fail(reading, line,
                            "this arrow has no symbol; add ': SYMBOL', or ': " EPSILON_SIGN
                            "' for an empty move");
    StateId source;
    StateId target;
    return find_state(reader, from, &source) && find_state(reader, to, &target) &&
           read_label(reader, source, target, label);
}

/* What follows the word `state`. */
static bool read_declaration(MermaidReader *reader, Str line, Str rest)
{
    Reading *reading = reader->reading;
    Str description = {0};
    const char *quote = rest.bytes[0] == '"' ? find_text(str_after(rest, 1), "\"") : NULL;
    if (quote) {
        description = str_between(rest.bytes + 1, quote);
        rest = str_between(quote + 1, end_of(rest));
        if (!str_is(take_word(&rest), "as"))
            return reading_fail(reading, line, "expected 'state \"DESCRIPTION\" as NAME'");
        rest = trim_blanks(rest);
    }
    const Str identifier = take_identifier(&rest);
    if (identifier.length && str_is(rest, "{")) {
        PUSH(reader->scratch, reader->open_boxes, line);
        intern(&reader->boxes, identifier);
        StateId unused;
        return intern_find(&reading->states, identifier) == NOT_INTERNED ||
               find_state(reader, identifier, &unused);
    }
    if (str_starts_with(rest, "<<") || str_starts_with(rest, "[["))
        return reading_fail(reading, rest, "forks, joins and choices are not supported");
    if (!identifier.length || (rest.length && rest.bytes[0] != ':'))
        return reading_fail(reading, line, "expected 'state NAME'");

    const StateId state = reading_state(reading, identifier);
    if (description.length && str_starts_with(identifier, MERMAID_ALIAS_PREFIX))
        PUSH(reader->scratch, reader->aliases, (Alias){state, description});
    return true;
}

static bool skip_until(MermaidReader *reader, Str opening, const char *closing)
{
    for (Str line; next_line(&reader->rest, &line);)
        if (find_text(line, closing))
            return true;
    return reading_fail(reader->reading, opening, "no '%s' ends this", closing);
}

static bool read_statement(MermaidReader *reader, Str line)
{
    static const char *const styling[] = {"direction", "classDef", "class", "style", "click",
                                          "hide",      "scale",    "title", NULL};
    Str rest = line;
    const Str first = take_identifier(&rest);
    StateId unused;

    if (str_starts_with(rest, ARROW))
        return read_arrow(reader, line, first, trim_blanks(str_after(rest, strlen(ARROW))));
    if (str_is(first, "state") && rest.length)
        return read_declaration(reader, line, rest);
    if (str_is(first, "note") && rest.length)
        return find_text(rest, ":") || rest.bytes[0] == '"' || skip_until(reader, line, "end note");
    if (str_is(first, "accTitle") || str_is(first, "accDescr"))
        return !str_starts_with(rest, "{") || find_text(rest, "}") || skip_until(reader, line, "}");
    if (is_one_of(first, styling) && rest.length)
        return true;
    if (str_is(line, "}") && reader->open_boxes.count) {
        reader->open_boxes.count--;
        return true;
    }
    if (str_is(line, "--"))
        return reading_fail(reader->reading, line, "concurrent states are not supported");
    if (is_mermaid_header(line))
        return reading_fail(reader->reading, line, "a second diagram; give each a file of its own");
    if (first.length && !find_text(first, "->") && !str_is(first, "}") &&
        !str_is(first, TERMINAL) && (rest.length == 0 || rest.bytes[0] == ':'))
        return find_state(reader, first, &unused);
    return reading_fail(reader->reading, line, "expected 'FROM --> TO: SYMBOL'");
}

static bool apply_aliases(MermaidReader *reader)
{
    Reading *reading = reader->reading;
    Str *names = reading->draft.state_names.items;
    if (reader->aliases.count == 0)
        return true;
    for (size_t i = 0; i < reader->aliases.count; i++) {
        const Alias alias = reader->aliases.items[i];
        names[alias.state] =
            read_name(reading->arena, without_entities(reading->arena, alias.written));
    }
    Interner taken = {.arena = reader->scratch};
    for (StateId state = 0; state < reading->draft.labels.count; state++)
        if (intern(&taken, names[state]) != state)
            return reading_fail(reading, LAST(reader->aliases).written,
                                "two states are described as '%.*s'", STR_ARG(names[state]));
    return true;
}

/* Front matter, or the page that a fenced diagram is on, may come first. An arrow may not. */
static bool find_header(MermaidReader *reader)
{
    Str stray = {0};
    for (Str line; next_line(&reader->rest, &line);) {
        if (is_mermaid_header(line)) {
            reader->header = line;
            return !stray.length ||
                   reading_fail(reader->reading, stray, "this comes before 'stateDiagram-v2'");
        }
        if (str_starts_with(trim_blanks(line), "```"))
            stray.length = 0;
        else if (find_text(statement_of(line), ARROW))
            stray = line;
    }
    return reading_fail(reader->reading, (Str){reader->reading->source->text.bytes, 0},
                        "a Mermaid automaton starts with a line 'stateDiagram-v2'");
}

bool read_mermaid(Reading *reading)
{
    Arena *scratch = reading->draft.scratch;
    MermaidReader reader = {reading, scratch, reading->source->text, .boxes.arena = scratch};
    if (!find_header(&reader))
        return false;

    bool fenced_off = false;
    for (Str line; next_line(&reader.rest, &line);) {
        const Str statement = statement_of(line);
        fenced_off = fenced_off || str_starts_with(statement, "```");
        if (statement.length && (!fenced_off || is_mermaid_header(line)) &&
            !read_statement(&reader, statement))
            return false;
    }
    if (reader.open_boxes.count)
        return reading_fail(reading, LAST(reader.open_boxes), "no '}' ends this");
    if (reading->draft.start == NO_STATE)
        return reading_fail(reading, reader.header,
                            "this diagram has no start state; add a line '[*] --> STATE'");
    return apply_aliases(&reader);
}

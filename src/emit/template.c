#include "emit/template.h"

#include <ctype.h>

#define PREFIX "MINLEX_"
#define SLOT_FOLDER "spec/"

enum { INDENT = 4, LINE_WIDTH = 100, CONTINUATION_COLUMN = LINE_WIDTH - 1 };

typedef struct {
    bool is_ours;       /* otherwise it stays for the compiler */
    bool outer_is_kept; /* the text around it */
    bool is_decided;    /* a branch has been taken */
} Conditional;

/* The state of reading one file. */
typedef struct {
    ARRAY(Conditional) open;
    bool is_kept; /* the line at hand */
    bool is_in_struct;
    bool is_dialect;
} Reading;

Template template_begin(Arena *arena, const RuntimeFile *files, const char *output_name,
                        SlotFiller *fill_slot)
{
    return (Template){.output = {.text.arena = arena, .name = output_name},
                      .files = files,
                      .fill_slot = fill_slot,
                      .included.arena = arena,
                      .words.arena = arena};
}

static void refuse(Template *template, const char *what, Str name)
{
    if (!template->error)
        template->error = format(template->words.arena, "%s: %.*s", what, STR_ARG(name));
}

static Meaning *find_meaning(const Template *template, Str word)
{
    const uint32_t id = intern_find(&template->words, word);
    return id == NOT_INTERNED ? NULL : &template->meanings.items[id];
}

static void set_meaning(Template *template, Str word, Meaning meaning)
{
    const uint32_t id = intern(&template->words, word);
    if (id == template->meanings.count)
        PUSH(template->words.arena, template->meanings, meaning);
    template->meanings.items[id] = meaning;
}

void template_replace(Template *template, const char *word, const char *meaning)
{
    const Truth truth = strcmp(meaning, "0") == 0   ? TRUTH_FALSE
                        : strcmp(meaning, "1") == 0 ? TRUTH_TRUE
                                                    : TRUTH_UNKNOWN;
    set_meaning(template, str_of(word), (Meaning){meaning, NULL, truth});
}

void template_assume(Template *template, const char *macro, bool is_true)
{
    const Truth truth = is_true ? TRUTH_TRUE : TRUTH_FALSE;
    const Meaning *old = find_meaning(template, str_of(macro));
    set_meaning(template, str_of(macro),
                (Meaning){.truth = old && old->truth != truth ? TRUTH_UNKNOWN : truth});
}

/* A condition, read by recursive descent. */
typedef struct {
    const Template *template;
    const char *rest;
    bool is_known;
} Parser;

static bool take(Parser *parser, const char *symbol)
{
    parser->rest += strspn(parser->rest, " ");
    if (strncmp(parser->rest, symbol, strlen(symbol)) != 0)
        return false;
    parser->rest += strlen(symbol);
    return true;
}

static bool read_disjunction(Parser *parser);

static bool read_operand(Parser *parser)
{
    if (take(parser, "!"))
        return !read_operand(parser);
    if (take(parser, "(")) {
        const bool value = read_disjunction(parser);
        parser->is_known &= take(parser, ")");
        return value;
    }
    const Str word = word_at(parser->rest);
    const Meaning *meaning = find_meaning(parser->template, word);
    parser->rest += word.length;
    parser->is_known &= meaning && meaning->truth != TRUTH_UNKNOWN;
    return meaning && meaning->truth == TRUTH_TRUE;
}

static bool read_conjunction(Parser *parser)
{
    bool value = read_operand(parser);
    while (take(parser, "&&"))
        value &= read_operand(parser);
    return value;
}

static bool read_disjunction(Parser *parser)
{
    bool value = read_conjunction(parser);
    while (take(parser, "||"))
        value |= read_conjunction(parser);
    return value;
}

/* Of an #if that begins with a known operand, returns the part that matters. */
static const char *simplify(const Template *template, const char *line)
{
    if (!str_starts_with(str_of(line), "#if ") || strchr(line, '\\'))
        return line;
    Parser parser = {template, line + strlen("#if"), true};
    const bool value = read_operand(&parser);
    const Str first = str_between(line, parser.rest);
    const bool is_or = take(&parser, "||");

    if (!parser.is_known || (!is_or && (!take(&parser, "&&") || strstr(parser.rest, "||"))))
        return line;
    if (value != is_or)
        return simplify(template, format(template->words.arena, "#if%s", parser.rest));
    /* A misspelt setting in the rest must still be refused. */
    return strstr(parser.rest, PREFIX) ? line : str_to_c(template->words.arena, first);
}

/* Files are printed once anyway, so a guard is always passed. */
static bool is_guard(const char *line, const char *directive)
{
    const size_t length = strlen(line);
    return str_starts_with(str_of(line), directive) && strcmp(line + length - 2, "_H") == 0;
}

static Truth truth_of(const Template *template, const char *line)
{
    const Str directive = word_at(line + 1);
    Parser parser = {template, end_of(directive), true};

    if (str_is(directive, "else") || is_guard(line, "#ifndef " PREFIX))
        return TRUTH_TRUE;
    if (!str_is(directive, "if") && !str_is(directive, "elif"))
        return TRUTH_UNKNOWN;
    const bool value = read_disjunction(&parser);
    return !parser.is_known || *parser.rest ? TRUTH_UNKNOWN : value ? TRUTH_TRUE : TRUTH_FALSE;
}

/* Follows #if and its kin. Returns whether the line was one of ours. */
static bool follow_conditional(Template *template, Reading *reading, const char *line)
{
    const Str text = str_of(line);
    if (str_starts_with(text, "#if"))
        PUSH(template->words.arena, reading->open,
             ((Conditional){truth_of(template, line) != TRUTH_UNKNOWN, reading->is_kept, false}));
    else if (!str_starts_with(text, "#el") && !str_starts_with(text, "#endif"))
        return false;
    if (reading->open.count == 0) {
        refuse(template, "no #if is open", text);
        return true;
    }

    Conditional *innermost = &LAST(reading->open);
    if (str_starts_with(text, "#endif")) {
        reading->is_kept = innermost->outer_is_kept;
        reading->open.count--;
    } else if (innermost->is_ours) {
        const Truth truth = truth_of(template, line);
        if (truth == TRUTH_UNKNOWN)
            refuse(template, "cannot decide", text);
        reading->is_kept =
            innermost->outer_is_kept && !innermost->is_decided && truth == TRUTH_TRUE;
        innermost->is_decided |= truth == TRUTH_TRUE;
    }
    return innermost->is_ours;
}

/* Spaces around a word go where its meaning leaves them pointless. Returns the rest of the text. */
static const char *write_meaning(Text *out, const Meaning *meaning, const char *rest)
{
    const char *const text = meaning->text;
    if (meaning->after_argument) {
        const size_t length = strcspn(rest, ")");
        text_printf(out, "%s%.*s%s", text, (int) length - 1, rest + 1, meaning->after_argument);
        return rest + length + (rest[length] != '\0');
    }
    if (*rest == ' ' && (!*text || strchr(":*&", text[strlen(text) - 1])))
        rest++;
    else if (out->length && out->bytes[out->length - 1] == ' ' && (!*text || *text == ','))
        out->length--;
    text_puts(out, text);
    return rest;
}

static void substitute(Template *template, Text *out, const char *text)
{
    const char *written = text;
    for (const char *p = text; *p;) {
        const Str word = word_at(p);
        const bool may_be_ours = *p == 'y' || isupper((unsigned char) *p);
        const Meaning *meaning = may_be_ours ? find_meaning(template, word) : NULL;

        if (!meaning && str_starts_with(word, PREFIX))
            refuse(template, "unknown setting", word);
        p += word.length ? word.length : 1;
        if (meaning && meaning->text) {
            text_add(out, str_between(written, word.bytes));
            written = p = write_meaning(out, meaning, p);
        }
    }
    text_puts(out, written);
}

/* A macro of a dialect may have one parameter, which it uses once. */
static void define(Template *template, const char *definition)
{
    Arena *arena = template->words.arena;
    const Str name = word_at(definition);
    const Str parameter = *end_of(name) == '(' ? word_at(end_of(name) + 1) : str_of("");
    Text body = {.arena = arena};

    substitute(template, &body, parameter.length ? end_of(parameter) + 1 : end_of(name));
    char *const text = str_to_c(arena, str_trim(text_str(&body)));
    char *const use = parameter.length ? strstr(text, str_to_c(arena, parameter)) : NULL;
    if (use)
        *use = '\0';
    set_meaning(template, name,
                (Meaning){text, use ? use + parameter.length : NULL, TRUTH_UNKNOWN});
}

/* Words change the length of a line, so the backslash of a macro is put in its column again. */
static void align_continuation(Text *out, size_t line_start)
{
    out->length--;
    while (out->length > line_start && out->bytes[out->length - 1] == ' ')
        out->length--;
    const size_t column = out->length - line_start;
    text_repeat(out, ' ', column < CONTINUATION_COLUMN ? CONTINUATION_COLUMN - column : 1);
    text_putc(out, '\\');
}

/* Words also make lines shorter, so one that was broken within an expression may now fit. */
static void rejoin(Text *out, size_t line_start)
{
    const Str line = str_trim(str_after(text_str(out), line_start));
    size_t previous = line_start - (line_start > 0);
    while (previous > 0 && out->bytes[previous - 1] != '\n')
        previous--;

    if (line_start - previous < 2 || !strchr(",=|&", out->bytes[line_start - 2]) ||
        strchr("#/*", *str_trim(str_after(text_str(out), previous)).bytes) || *line.bytes == '#' ||
        line_start - previous + line.length > LINE_WIDTH)
        return;
    out->bytes[line_start - 1] = ' ';
    memmove(out->bytes + line_start, line.bytes, line.length);
    out->length = line_start + line.length;
}

/* What is left out may leave blank lines together or after a brace, or a line with nothing but its
 * semicolon or backslash. */
static void write_line(Template *template, const char *line)
{
    Text *out = &template->output.text;
    if (!*line) {
        if (out->length >= 2 && !strchr("\n{", out->bytes[out->length - 2]))
            text_putc(out, '\n');
        return;
    }
    output_resume(&template->output);
    const size_t start = out->length;
    text_repeat(out, ' ', *line == '#' ? 0 : template->margin);
    substitute(template, out, line);

    const Str written = str_trim(str_after(text_str(out), start));
    const bool follows_statement = start < 2 || strchr("{;}\n", out->bytes[start - 2]);
    if ((str_is(written, ";") && follows_statement) || str_is(written, "\\")) {
        out->length = start;
        text_puts(out, "");
        return;
    }
    if (written.length && end_of(written)[-1] == '\\')
        align_continuation(out, start);
    else if (start > template->own_text_start)
        rejoin(out, start);
    text_putc(out, '\n');
}

/* Whether the line defines a macro of our own as nothing, whatever the compiler. */
static bool defines_nothing(const Reading *reading, const char *line)
{
    for (size_t i = 0; i < reading->open.count; i++)
        if (!reading->open.items[i].is_ours)
            return false;
    return str_starts_with(str_of(line), "#define YYM_") &&
           !*end_of(word_at(line + strlen("#define ")));
}

static void include(Template *template, Str name);

static void read_line(Template *template, Reading *reading, const char *line)
{
    const Str text = str_of(line);

    if (str_starts_with(text, "#include \"")) {
        template->margin += reading->is_in_struct ? INDENT : 0;
        include(template, str_between(strchr(line, '"') + 1, strrchr(line, '"')));
        template->margin -= reading->is_in_struct ? INDENT : 0;
    } else if (!reading->is_dialect) {
        write_line(template, line);
        if (defines_nothing(reading, line))
            define(template, line + strlen("#define "));
        if (str_starts_with(text, "struct ") || *line == '}')
            reading->is_in_struct = end_of(text)[-1] == '{';
    } else if (str_starts_with(text, "#define ")) {
        define(template, line + strlen("#define "));
    } else if (*line) {
        refuse(template, "a dialect may only define macros", text);
    }
}

static void read_lines(Template *template, const RuntimeFile *file)
{
    Reading reading = {.is_kept = true, .is_dialect = strstr(file->name, "dialect.h") != NULL};
    for (const char *const *next = file->lines; *next; next++) {
        const char *const line = simplify(template, *next);
        if (!follow_conditional(template, &reading, line) && reading.is_kept &&
            !is_guard(line, "#define " PREFIX))
            read_line(template, &reading, line);
    }
    if (reading.open.count)
        refuse(template, "an #if is left open", str_of(file->name));
}

static void include(Template *template, Str name)
{
    const size_t seen = template->included.keys.count;
    if (intern(&template->included, name) < seen)
        return;
    if (str_starts_with(name, SLOT_FOLDER) &&
        template->fill_slot(template, str_after(name, strlen(SLOT_FOLDER)))) {
        template->own_text_start = template->output.text.length;
        return;
    }

    const RuntimeFile *file = template->files;
    while (file->name && !str_is(name, file->name))
        file++;
    if (file->name)
        read_lines(template, file);
    else
        refuse(template, "unknown file", name);
}

Str template_expand(Template *template, const char *file)
{
    include(template, str_of(file));
    if (template->error)
        text_printf(&template->output.text, "#error a fault in the runtime of minlex: %s\n",
                    template->error);
    return text_str(&template->output.text);
}

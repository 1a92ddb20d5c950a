#include "emit/template.h"

#include "emit/runtime_files.h"

#include <assert.h>
#include <ctype.h>
#include <string.h>

#define PREFIX "MINLEX_"
#define EVENT_PREFIX "AT_"

enum { MAX_CONDITIONALS = 16, INDENT = 4, CONTINUATION_COLUMN = 99 };

typedef struct {
    bool ours;    /* otherwise it stays for the compiler */
    bool outer;   /* whether the text around it is kept */
    bool decided; /* a branch has been taken */
} Conditional;

typedef struct {
    Conditional open[MAX_CONDITIONALS];
    size_t count;
    bool keeping;
} Conditionals;

Template template_begin(Arena *arena, const char *output_name, void (*fill_slot)(Template *, Str))
{
    Template template = {.output = {.text.arena = arena, .name = output_name},
                         .fill_slot = fill_slot,
                         .features.arena = arena,
                         .words.arena = arena,
                         .files.arena = arena,
                         .event = str_of("")};
    for (const RuntimeFile *file = runtime_files; file->name; file++)
        intern(&template.files, str_of(file->name));
    return template;
}

void template_enable(Template *template, const char *feature)
{
    intern(&template->features, str_of(feature));
}

static void replace(Template *template, Str word, Meaning meaning)
{
    const uint32_t id = intern(&template->words, word);
    if (id == template->meanings.count)
        PUSH(template->words.arena, template->meanings, meaning);
    template->meanings.items[id] = meaning;
}

void template_replace(Template *template, const char *word, const char *meaning)
{
    replace(template, str_of(word), (Meaning){meaning, false});
}

static Str word_at(const char *text)
{
    const char *end = text;
    while (isalnum((unsigned char) *end) || *end == '_')
        end++;
    return str_between(text, end);
}

static bool is_on(const Template *template, Str feature)
{
    if (str_starts_with(feature, EVENT_PREFIX))
        return str_equal(feature, template->event);
    return intern_find(&template->features, feature) != NOT_INTERNED;
}

static bool evaluate(const Template *template, const char *condition)
{
    bool any = false;
    bool all = true;
    bool negated = false;
    for (const char *p = condition; *p; p++) {
        const Str word = word_at(p);
        if (word.length) {
            assert(str_starts_with(word, PREFIX));
            const Str feature = str_after(word, strlen(PREFIX));
            all = all && is_on(template, feature) != negated;
            negated = false;
            p += word.length - 1;
        } else if (*p == '!') {
            negated = true;
        } else if (*p == '|' && p[1] == '|') {
            any = any || all;
            all = true;
        }
    }
    return any || all;
}

/* Follows #if and its kin. Returns whether the line was one of ours. */
static bool follow_conditional(const Template *template, Conditionals *state, const char *line)
{
    const bool opens = strncmp(line, "#if", strlen("#if")) == 0;
    const bool closes = strncmp(line, "#endif", strlen("#endif")) == 0;
    if (opens) {
        assert(state->count < MAX_CONDITIONALS);
        state->open[state->count++] = (Conditional){
            .ours = line[strlen("#if")] == ' ' && strstr(line, PREFIX), .outer = state->keeping};
    } else if (!closes && strncmp(line, "#el", strlen("#el")) != 0) {
        return false;
    }

    assert(state->count > 0);
    Conditional *innermost = &state->open[state->count - 1];
    if (closes) {
        state->keeping = innermost->outer;
        state->count--;
    } else if (innermost->ours) {
        const bool taken = innermost->outer && !innermost->decided &&
                           evaluate(template, end_of(word_at(line + 1)));
        innermost->decided = innermost->decided || taken;
        state->keeping = innermost->outer && taken;
    }
    return innermost->ours;
}

/* The first that has a meaning, or else the end of the text. All start with PREFIX, yy or YY. */
static Str next_word(const Template *template, const char *text, uint32_t *id)
{
    for (const char *p = text; *(p += strcspn(p, "MYy"));) {
        const Str word = word_at(p);
        const bool is_whole = p == text || word_at(p - 1).length == 0;
        if (is_whole && (*id = intern_find(&template->words, word)) != NOT_INTERNED)
            return word;
        assert(!is_whole || !str_starts_with(word, PREFIX));
        p += word.length;
    }
    return str_of(text + strlen(text));
}

/* Spaces around a word go where its meaning leaves them pointless. */
static void substitute(const Template *template, Text *out, const char *text)
{
    const size_t start = out->length;
    while (*text) {
        uint32_t id = NOT_INTERNED;
        const Str word = next_word(template, text, &id);
        text_add(out, str_between(text, word.bytes));
        if (id == NOT_INTERNED)
            return;
        text = word.bytes;
        const char *meaning = template->meanings.items[id].text;
        text += word.length;
        if (template->meanings.items[id].is_prefix) {
            const Str argument = word_at(text + 1);
            text_printf(out, "%s%.*s", meaning, STR_ARG(argument));
            text += argument.length + strlen("()");
            continue;
        }
        if (*text == ' ' && (!*meaning || strchr(":*&", meaning[strlen(meaning) - 1])))
            text++;
        else if (out->length > start && out->bytes[out->length - 1] == ' ' &&
                 (!*meaning || *meaning == ','))
            out->length--;
        text_puts(out, meaning);
    }
}

/* A word that the emitter supplies is the name of a macro for the compiler. */
static bool is_our_definition(const Template *template, const char *line)
{
    if (!str_starts_with(str_of(line), "#define " PREFIX))
        return false;
    return intern_find(&template->words, word_at(line + strlen("#define "))) >= template->supplied;
}

static void define(Template *template, const char *definition)
{
    const Str word = word_at(definition);
    const char *rest = definition + word.length;
    const Str parameter = *rest == '(' ? word_at(rest + 1) : str_of("");
    Text text = {.arena = template->words.arena};

    substitute(template, &text, parameter.length ? end_of(parameter) + 1 : rest);
    Str meaning = str_trim(text_str(&text));
    meaning.length -= parameter.length;
    replace(template, word, (Meaning){str_to_c(text.arena, meaning), parameter.length > 0});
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

static void write_line(Template *template, const char *line, size_t indent)
{
    Text *out = &template->output.text;
    if (!*line) {
        if (out->length >= 2 && out->bytes[out->length - 2] != '\n')
            text_putc(out, '\n');
        return;
    }
    output_resume(&template->output);
    const size_t start = out->length;
    text_repeat(out, ' ', line[0] == '#' ? 0 : indent);
    substitute(template, out, line);

    const Str written = str_trim(str_after(text_str(out), start));
    if (str_is(written, ";")) {
        out->length = start;
        text_puts(out, "");
        return;
    }
    if (written.length && end_of(written)[-1] == '\\')
        align_continuation(out, start);
    text_putc(out, '\n');
    if (line[0] != '#') {
        template->depth += strchr(line, '{') != NULL;
        template->depth -= strchr(line, '}') != NULL;
    }
}

static const char *const *lines_of(const Template *template, Str name)
{
    const uint32_t id = intern_find(&template->files, name);
    assert(id != NOT_INTERNED);
    return runtime_files[id].lines;
}

static void expand(Template *template, Str name);

static void raise_event(Template *template, Str name)
{
    const Str outer = template->event;
    char *feature = format(template->words.arena, EVENT_PREFIX "%.*s", STR_ARG(name));
    for (char *p = feature; *p; p++)
        *p = (char) toupper((unsigned char) *p);
    template->event = str_of(feature);
    expand(template, str_of("features.h"));
    template->event = outer;
}

static void include(Template *template, Str name)
{
    if (str_starts_with(name, "slot/"))
        template->fill_slot(template, str_after(name, strlen("slot/")));
    else if (str_starts_with(name, "event/"))
        raise_event(template, str_after(name, strlen("event/")));
    else
        expand(template, name);
}

static void expand(Template *template, Str name)
{
    static const char directive[] = "#include \"";
    const size_t indent = template->depth * INDENT;
    Conditionals conditionals = {.keeping = true};

    for (const char *const *next = lines_of(template, name); *next; next++) {
        if ((**next == '#' && follow_conditional(template, &conditionals, *next)) ||
            !conditionals.keeping)
            continue;
        const Str line = str_of(*next);
        if (str_starts_with(line, directive)) {
            include(template, str_between(*next + strlen(directive), strrchr(*next, '"')));
        } else if (is_our_definition(template, *next)) {
            define(template, *next + strlen("#define "));
        } else {
            write_line(template, *next, indent);
        }
    }
}

void template_expand(Template *template, const char *file)
{
    template->supplied = (uint32_t) template->meanings.count;
    expand(template, str_of(file));
}

void template_include(Template *template, const char *name)
{
    include(template, str_of(name));
}

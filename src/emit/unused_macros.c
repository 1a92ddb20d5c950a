/* Counts the references to each macro, and drops a definition when its count is or falls to 0. */
#include "emit/unused_macros.h"

#include "base/intern.h"

#define OWN_PREFIX "YYM_"
#define DEFINE "#define "

typedef struct {
    size_t start, end; /* in the text, with all its lines */
    Str name;
    bool is_dropped;
} Macro;

typedef struct {
    Arena *arena;
    Str text;
    ARRAY(Macro) definitions;
    Interner names;
    ARRAY(long) references; /* by name */
} Macros;

static void count_references(Macros *macros, const char *from, const char *to, int step)
{
    while ((from = memchr(from, 'Y', (size_t) (to - from)))) {
        const Str word = word_at(from);
        from = end_of(word);
        if (!str_starts_with(word, OWN_PREFIX))
            continue;
        const uint32_t id = intern(&macros->names, word);
        if (id == macros->references.count)
            PUSH(macros->arena, macros->references, 0);
        macros->references.items[id] += step;
    }
}

/* The offset after the line at this one, and after the lines that continue it. */
static size_t end_of_line(Str text, size_t at)
{
    do {
        const char *newline = memchr(text.bytes + at, '\n', text.length - at);
        at = newline ? (size_t) (newline + 1 - text.bytes) : text.length;
    } while (at >= 2 && at < text.length && text.bytes[at - 2] == '\\');
    return at;
}

static void find_definitions(Macros *macros, const Output *output)
{
    size_t copied = 0;
    for (size_t at = 0, end; at < macros->text.length; at = end) {
        if (copied < output->user_code.count && output->user_code.items[copied].start <= at) {
            end = output->user_code.items[copied++].end;
            continue;
        }
        const Str rest = str_after(macros->text, at);
        end = end_of_line(macros->text, at);
        if (str_starts_with(rest, DEFINE OWN_PREFIX)) {
            const Str name = word_at(rest.bytes + strlen(DEFINE));
            PUSH(macros->arena, macros->definitions, ((Macro){at, end, name, false}));
            count_references(macros, name.bytes, end_of(name), -1);
        }
    }
}

/* A name that ends in an underscore is pasted, and so stands for all that begin with it. */
static bool is_used(const Macros *macros, Str name)
{
    for (size_t length = strlen(OWN_PREFIX) + 1; length <= name.length; length++) {
        if (length < name.length && name.bytes[length - 1] != '_')
            continue;
        const uint32_t id = intern_find(&macros->names, (Str){name.bytes, length});
        if (id != NOT_INTERNED && macros->references.items[id] > 0)
            return true;
    }
    return false;
}

static bool drop_some(Macros *macros)
{
    bool has_dropped = false;
    for (size_t i = macros->definitions.count; i-- > 0;) {
        Macro *it = &macros->definitions.items[i];
        if (!it->is_dropped && !is_used(macros, it->name)) {
            count_references(macros, end_of(it->name), macros->text.bytes + it->end, -1);
            it->is_dropped = has_dropped = true;
        }
    }
    return has_dropped;
}

/* If a paragraph has lost all but its comment, that goes too. Returns whether none of it is left.
 */
static bool drop_bare_comment(Text *out)
{
    size_t start = out->length;
    while (start >= 2 && memcmp(out->bytes + start - 2, "\n\n", 2) != 0)
        start--;
    const Str paragraph = str_after(text_str(out), start);
    if (str_starts_with(paragraph, "/*") && strstr(paragraph.bytes, "*/") == end_of(paragraph) - 3)
        out->length = start;
    return out->length == start;
}

/* Copies the text between two offsets, and numbers the directives in it anew. */
static void copy(Output *to, const Output *from, size_t start, size_t end)
{
    const char *const text = from->text.bytes;
    size_t i = to->resumptions.count;
    for (; i < from->resumptions.count && from->resumptions.items[i].start < end; i++) {
        text_add(&to->text, str_between(text + start, text + from->resumptions.items[i].start));
        to->in_user_file = true;
        output_resume(to);
        start = from->resumptions.items[i].end;
    }
    text_add(&to->text, str_between(text + start, text + end));
}

Str without_unused_macros(const Output *output)
{
    Arena *scratch = arena_new(output->text.arena);
    const Str text = text_str(&output->text);
    Macros macros = {.arena = scratch, .text = text, .names.arena = scratch};
    Output result = {.text.arena = output->text.arena, .name = output->name};
    size_t at = 0;

    count_references(&macros, text.bytes, end_of(text), 1);
    find_definitions(&macros, output);
    while (drop_some(&macros))
        continue;
    for (size_t i = 0; i < macros.definitions.count; i++) {
        const Macro *it = &macros.definitions.items[i];
        if (it->is_dropped) {
            copy(&result, output, at, it->start);
            at = it->end;
            at += text.bytes[at] == '\n' && drop_bare_comment(&result.text);
        }
    }
    copy(&result, output, at, text.length);
    arena_free(scratch);
    return text_str(&result.text);
}

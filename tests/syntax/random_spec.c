/* usage: random_spec SEED [ATTEMPT]
 * Writes a spec, cut into 1.l, 2.l and 3.l, and a text to scan, into the current folder, and prints
 * the flags to read it with. With every third seed the spec has a few random edits. Each attempt
 * gives another spec. */
#include "spec_forms.h"

#include "base/array.h"
#include "base/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_DEPTH = 14, MAX_EDITS = 3, FILE_COUNT = 3, INPUT_PIECES = 400 };

typedef struct {
    Text text;
    uint64_t state;
    size_t last_number;
    bool has_groups; /* only flex's own dialect has (?...) */
    bool is_lex;     /* under -l, definitions get no parentheses */
} Writer;

static size_t below(Writer *writer, size_t limit)
{
    writer->state = writer->state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (size_t) (writer->state >> 33) % limit;
}

#define PICK(writer, words) (words)[below(writer, COUNT_OF(words))]

static bool fits_dialect(const Writer *writer, const char *choice)
{
    if (writer->has_groups)
        return !strstr(choice, "-compat");
    return !strstr(choice, "(?") && !strstr(choice, "`group`");
}

static const char *choose(Writer *writer, Str name, unsigned depth)
{
    const Form *form = spec_forms;
    while (!str_is(name, form->name))
        form++;
    size_t count = 1;
    while (form->choices[count])
        count++;
    const char *choice = form->choices[depth < MAX_DEPTH ? below(writer, count) : 0];
    return fits_dialect(writer, choice) ? choice : form->choices[0];
}

static void expand(Writer *writer, const char *choice, unsigned depth)
{
    for (; *choice; choice++) {
        if (*choice != '`') {
            text_putc(&writer->text, *choice);
            continue;
        }
        const Str name = {choice + 1, strcspn(choice + 1, "`")};
        if (str_is(name, "#"))
            text_number(&writer->text, ++writer->last_number);
        else if (str_is(name, ")"))
            text_puts(&writer->text, writer->is_lex ? "" : ")");
        else
            expand(writer, choose(writer, name, depth), depth + 1);
        choice = end_of(name);
    }
}

/* Puts a piece of syntax in the place of up to two bytes. */
static Str mutated(Writer *writer, Str spec)
{
    static const char *const pieces[] = {"",   "",   "",  " ", "\t", "\n", "\n ", "\f", "\v", "\r",
                                         "%{", "%}", "%", "{", "}",  "(",  ")",   "[",  "]",  "\"",
                                         "\\", "/",  "|", "^", "$",  "<",  "*",   "-",  "/*", "*/"};
    const size_t place = below(writer, spec.length - 2);
    Text text = {.arena = writer->text.arena};
    text_add(&text, (Str){spec.bytes, place});
    text_puts(&text, PICK(writer, pieces));
    text_add(&text, str_after(spec, place + below(writer, 3)));
    return text_str(&text);
}

static void save(const char *name, Str text, bool crlf)
{
    FILE *file = fopen(name, "wb");
    for (size_t i = 0; file && i < text.length; i++) {
        if (crlf && text.bytes[i] == '\n')
            putc('\r', file);
        putc(text.bytes[i], file);
    }
    if (!file || fclose(file) != 0) {
        perror(name);
        exit(EXIT_FAILURE);
    }
}

static void save_spec(Writer *writer, Str spec)
{
    /* A line that ends in an operator would take a CR as part of its pattern. */
    const bool crlf =
        below(writer, 8) == 0 && !strstr(spec.bytes, "\\\n") && !strstr(spec.bytes, "[\n");
    const bool is_cut = below(writer, 3) == 0;
    for (int part = 1; part <= FILE_COUNT; part++) {
        size_t length = is_cut && part < FILE_COUNT ? below(writer, spec.length + 1) : spec.length;
        while (length && length < spec.length && spec.bytes[length - 1] != '\n')
            length--;
        save(format(writer->text.arena, "%d.l", part), (Str){spec.bytes, length}, crlf);
        spec = str_after(spec, length);
    }
}

static void save_input(Writer *writer)
{
    static const char *const common[] = {"a", "a", "b", "b", "c", "A", "B", "1", "\n", "ab", "aa"};
    static const char rare[] = " \t\f\v\r\\\".*[]()^$<>%-,#'{}/xC8P\xE9";
    Text input = {.arena = writer->text.arena};
    for (int i = 0; i < INPUT_PIECES; i++) {
        if (below(writer, 4))
            text_puts(&input, PICK(writer, common));
        else
            text_putc(&input, rare[below(writer, sizeof rare - 1)]);
    }
    save("input", text_str(&input), false);
}

int main(int argc, char **argv)
{
    static const char *const flags[] = {"-8", "-8", "-8", "-l", "-l", "--posix", "-i", "-Cem"};
    Arena *arena = argc == 2 || argc == 3 ? arena_new_root() : NULL;
    if (!arena)
        return EXIT_FAILURE;
    const uint64_t seed = strtoull(argv[1], NULL, 10);
    const uint64_t attempt = argc == 3 ? strtoull(argv[2], NULL, 10) : 0;
    Writer writer = {.text.arena = arena,
                     .state = (seed + (attempt << 32)) * UINT64_C(0x9E3779B97F4A7C15)};
    const char *flag = PICK(&writer, flags);
    writer.has_groups = strcmp(flag, "-8") == 0 || strcmp(flag, "-i") == 0;
    writer.is_lex = strcmp(flag, "-l") == 0;

    expand(&writer, "`spec`", 0);
    Str spec = text_str(&writer.text);
    for (size_t edits = seed % 3 ? 0 : 1 + below(&writer, MAX_EDITS); edits > 0; edits--)
        spec = mutated(&writer, spec);
    save_spec(&writer, spec);
    save_input(&writer);
    puts(flag);
    arena_free(arena);
    return EXIT_SUCCESS;
}

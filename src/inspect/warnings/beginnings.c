#include "inspect/warnings/beginnings.h"

#include "base/array.h"
#include "regex/class_text.h"

enum { MAX_TEXT = 62, MAX_PATTERN = 400, MAX_STEPS = 20000 };

/* Bit i stands for the first i bytes of the text. The bit after the last says that a match was
 * still under way when the text ran out. */
typedef uint64_t Offsets;

typedef struct {
    Arena *arena;
    Str text;
    Offsets end, beyond;
    bool only_ascii, failed;
    size_t steps;
    Text out;
} Writer;

/* Every walk asks this as it enters a node, which bounds its time; MAX_REGEX_DEPTH its depth. A
 * machine has no spelling. */
static bool gives_up(Writer *writer, const Regex *node)
{
    writer->failed |= node->kind == REGEX_MACHINE;
    writer->failed |= ++writer->steps > MAX_STEPS || writer->out.length > MAX_PATTERN;
    return writer->failed;
}

/* As regex_operands, but within the bound on time. */
static Operands operands_of(Writer *writer, const Regex *chain)
{
    Operands operands = {0};
    const RegexKind kind = chain->kind;
    for (; chain->kind == kind && !gives_up(writer, chain); chain = chain->left)
        PUSH(writer->arena, operands, chain->right);
    PUSH(writer->arena, operands, chain);
    return operands;
}

static Offsets advance(Writer *writer, const Regex *regex, Offsets from);

static Offsets advance_repeat(Writer *writer, const Regex *body, uint32_t min, uint32_t max,
                              Offsets from)
{
    Offsets reached = min == 0 ? from : 0;
    for (uint32_t count = 1; count <= max && from; count++) {
        const Offsets next = advance(writer, body, from);
        if (next == from)
            return reached | next;
        from = count < min ? next : next & ~reached;
        reached |= count < min ? 0 : next;
    }
    return reached;
}

/* Where matches that begin at `from` end. */
static Offsets advance(Writer *writer, const Regex *regex, Offsets from)
{
    Offsets to = 0;
    if (gives_up(writer, regex))
        return 0;
    if (regex->kind == REGEX_EMPTY || !(from & ~writer->beyond))
        return from;
    if (regex->kind == REGEX_REPEAT)
        return advance_repeat(writer, regex->body, regex->min, regex->max, from);
    if (regex->kind == REGEX_BYTES) {
        for (size_t i = 0; i < writer->text.length; i++)
            if (byte_set_has(&regex->bytes, (unsigned char) writer->text.bytes[i]))
                to |= (from >> i & 1) << (i + 1);
        return from >= writer->end ? to | writer->beyond : to;
    }
    for (Operands operands = operands_of(writer, regex); operands.count;) {
        if (regex->kind == REGEX_EITHER)
            to |= advance(writer, POP(operands), from);
        else
            to = from = advance(writer, POP(operands), from);
    }
    return to;
}

static void write_whole(Writer *writer, const Regex *regex);

static void write_repeat(Writer *writer, const Regex *body, uint32_t min, uint32_t max)
{
    const bool needs_group = body->kind == REGEX_CONCAT || body->kind == REGEX_REPEAT;
    if (max == 0)
        return;
    text_puts(&writer->out, needs_group ? "(" : "");
    write_whole(writer, body);
    text_puts(&writer->out, needs_group ? ")" : "");
    if (max == UNBOUNDED && min <= 1)
        text_putc(&writer->out, min ? '+' : '*');
    else if (max == 1)
        text_puts(&writer->out, min ? "" : "?");
    else if (max == UNBOUNDED)
        text_printf(&writer->out, "{%lu,}", (unsigned long) min);
    else
        text_printf(&writer->out, "{%lu,%lu}", (unsigned long) min, (unsigned long) max);
}

static void write_whole(Writer *writer, const Regex *regex)
{
    if (gives_up(writer, regex))
        return;
    if (regex->kind == REGEX_EMPTY) {
        text_puts(&writer->out, "\"\"");
    } else if (regex->kind == REGEX_BYTES) {
        writer->failed |= writer->only_ascii && (regex->bytes.words[2] || regex->bytes.words[3]);
        write_byte_class(&writer->out, &regex->bytes);
    } else if (regex->kind == REGEX_REPEAT) {
        write_repeat(writer, regex->body, regex->min, regex->max);
    } else {
        const bool is_choice = regex->kind == REGEX_EITHER;
        text_puts(&writer->out, is_choice ? "(" : "");
        for (Operands operands = operands_of(writer, regex); operands.count;) {
            write_whole(writer, POP(operands));
            text_puts(&writer->out, !is_choice ? "" : operands.count ? "|" : ")");
        }
    }
}

static bool uses_up_text(Writer *writer, const Regex *regex, Offsets from)
{
    return advance(writer, regex, from) >= writer->end;
}

/* The text must run out within the pattern or at its end, and `from` must lie before that. */
static void write_beginning(Writer *writer, const Regex *regex, Offsets from)
{
    if (advance(writer, regex, from) & writer->end || regex->kind == REGEX_BYTES ||
        regex->kind == REGEX_EMPTY) {
        write_whole(writer, regex);
    } else if (regex->kind == REGEX_REPEAT) {
        const uint32_t fewer = regex->max == UNBOUNDED ? UNBOUNDED : regex->max - 1;
        write_repeat(writer, regex->body, 0, fewer);
        const Offsets after = advance_repeat(writer, regex->body, 0, fewer, from);
        write_beginning(writer, regex->body, after & (writer->end - 1));
    } else if (!writer->failed) {
        Operands operands = operands_of(writer, regex);
        for (; operands.count > 1 && !uses_up_text(writer, LAST(operands), from);
             operands.count--) {
            if (regex->kind == REGEX_CONCAT) {
                write_whole(writer, LAST(operands));
                from = advance(writer, LAST(operands), from);
            }
        }
        const Regex *last = POP(operands);
        write_beginning(writer, last, from);
        /* A loop that comes next leads back to the same state. */
        if (regex->kind == REGEX_CONCAT && advance(writer, last, from) & writer->end)
            while (operands.count && LAST(operands)->min_length == 0)
                write_whole(writer, POP(operands));
    }
}

const char *beginning_of(Arena *arena, const Regex *regex, Str text, bool only_ascii)
{
    if (text.length > MAX_TEXT)
        return NULL;
    Writer writer = {.arena = arena_new(arena),
                     .text = text,
                     .end = (Offsets) 1 << text.length,
                     .beyond = (Offsets) 2 << text.length,
                     .only_ascii = only_ascii,
                     .out.arena = arena};
    write_beginning(&writer, regex, 1);
    arena_free(writer.arena);
    return writer.failed ? NULL : writer.out.bytes;
}

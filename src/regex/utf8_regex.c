/* The code space is a tree, with a byte on each level. Equal subtrees are built once, so the bytes
 * that lead to them can share one class. */
#include "regex/utf8_regex.h"

#include "base/intern.h"

enum { BITS_PER_BYTE = 6, FAN_OUT = 1 << BITS_PER_BYTE, CONTINUATION = 0x80 };

typedef uint32_t NodeId;
enum { NO_MEMBER, MEMBER }; /* the nodes below the last byte */

typedef struct {
    Arena *arena;
    Interner shapes;
    ARRAY(const Regex *) nodes;
    NodeId full[UTF8_MAX_LENGTH]; /* by the number of bytes left, once it is built */
} Encoder;

/* One of `count` bytes from `first_byte` on, and then what its child matches. */
static NodeId join_children(Encoder *encoder, unsigned first_byte, const NodeId *children,
                            unsigned count)
{
    NodeId shape[BYTE_COUNT] = {0};
    bool is_empty = true;
    for (unsigned i = 0; i < count; i++) {
        shape[first_byte + i] = children[i];
        is_empty = is_empty && children[i] == NO_MEMBER;
    }
    if (is_empty)
        return NO_MEMBER;
    const Str key = bytes_of(children, count * sizeof *children); /* its length tells the root */
    const NodeId id = MEMBER + 1 + intern(&encoder->shapes, key);
    if (id < encoder->nodes.count)
        return id;

    const Regex *choices = NULL;
    for (unsigned byte = first_byte; byte < first_byte + count; byte++) {
        const NodeId child = shape[byte];
        if (child == NO_MEMBER)
            continue;
        ByteSet bytes = {{0}};
        for (unsigned other = byte; other < first_byte + count; other++) {
            if (shape[other] == child) {
                byte_set_add(&bytes, other);
                shape[other] = NO_MEMBER;
            }
        }
        const Regex *choice = regex_bytes(encoder->arena, bytes);
        if (child != MEMBER)
            choice = regex_concat(encoder->arena, choice, encoder->nodes.items[child]);
        choices = choices ? regex_either(encoder->arena, choices, choice) : choice;
    }
    PUSH(encoder->shapes.arena, encoder->nodes, choices);
    return id;
}

/* The members among the code points that differ from `first` only in their last `length` bytes.
 * None is in a range before `index`. */
static NodeId encode_block(Encoder *encoder, const CharSet *set, size_t index, CodePoint first,
                           unsigned length)
{
    const CodePoint size = UINT32_C(1) << (BITS_PER_BYTE * length);
    while (index < set->count && set->items[index].last < first)
        index++;
    if (index == set->count || set->items[index].first >= first + size)
        return NO_MEMBER;
    if (length == 0)
        return MEMBER;
    const bool is_full =
        set->items[index].first <= first && set->items[index].last >= first + size - 1;
    if (is_full && encoder->full[length])
        return encoder->full[length];

    NodeId children[FAN_OUT];
    for (CodePoint i = 0; i < FAN_OUT; i++)
        children[i] = encode_block(encoder, set, index, first + i * (size / FAN_OUT), length - 1);
    const NodeId id = join_children(encoder, CONTINUATION, children, FAN_OUT);
    if (is_full)
        encoder->full[length] = id;
    return id;
}

const Regex *regex_utf8(Arena *arena, const CharSet *set)
{
    static const struct {
        unsigned first_lead, lead_count;
        CodePoint first; /* a smaller one would be overlong */
    } forms[UTF8_MAX_LENGTH] = {
        {0x00, 128, 0}, {0xC0, 32, 0x80}, {0xE0, 16, 0x800}, {0xF0, 5, 0x10000}};
    Arena *scratch = arena_new(arena);
    Encoder encoder = {.arena = arena, .shapes.arena = scratch};
    NodeId leads[BYTE_COUNT] = {0};

    PUSH(scratch, encoder.nodes, NULL);
    PUSH(scratch, encoder.nodes, NULL);
    for (unsigned length = 0; length < UTF8_MAX_LENGTH; length++) {
        CharSet ill_formed = {0};
        char_set_add(scratch, &ill_formed, FIRST_SURROGATE, LAST_SURROGATE);
        if (length > 0)
            char_set_add(scratch, &ill_formed, 0, forms[length].first - 1);
        const CharSet members = char_set_difference(scratch, set, &ill_formed);
        for (CodePoint i = 0; i < forms[length].lead_count; i++)
            leads[forms[length].first_lead + i] =
                encode_block(&encoder, &members, 0, i << (BITS_PER_BYTE * length), length);
    }
    const NodeId root = join_children(&encoder, 0, leads, BYTE_COUNT);
    const Regex *regex = encoder.nodes.items[root];
    arena_free(scratch);
    return regex ? regex : regex_bytes(arena, (ByteSet){{0}});
}

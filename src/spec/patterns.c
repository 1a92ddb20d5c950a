/* From the pieces of a pattern to its tree, within the limits on size. */
#include "spec/reader.h"

#include "regex/utf8_regex.h"

enum { NODES_PER_STATE = 5 };

bool spend_nodes(Reader *reader, uint64_t count)
{
    if (reader->pattern.failed)
        return false;
    reader->node_count += count;
    if (reader->node_count > limit_for(reader->spec->options.max_states, NODES_PER_STATE))
        pattern_error(
            reader, reader->pattern.whole,
            "this rule takes the patterns past their limit on size; --max-states raises it");
    return !reader->pattern.failed;
}

/* Trees past a limit are cut back, so that a failed rule uses no more memory. */
static bool may_grow(Reader *reader, const Regex *left, const Regex *right)
{
    if (left->depth >= MAX_REGEX_DEPTH || right->depth >= MAX_REGEX_DEPTH)
        pattern_error(reader, reader->pattern.whole,
                      "this pattern nests more than %d operators deep", MAX_REGEX_DEPTH);
    return spend_nodes(reader, 1);
}

const Regex *build_concat(Reader *reader, const Regex *left, const Regex *right)
{
    return may_grow(reader, left, right) ? regex_concat(reader->arena, left, right) : left;
}

const Regex *build_either(Reader *reader, const Regex *left, const Regex *right)
{
    return may_grow(reader, left, right) ? regex_either(reader->arena, left, right) : left;
}

const Regex *build_repeat(Reader *reader, const Regex *body, Bounds bounds)
{
    if (bounds.max > 1)
        refuse_assertions(reader, body, "in a repeat; put it before or after the whole");
    return may_grow(reader, body, body) ? regex_repeat(reader->arena, body, bounds.min, bounds.max)
                                        : body;
}

/* `opener` is "(?<name>". */
const Regex *build_capture(Reader *reader, const Regex *body, Span opener)
{
    const Span name = {opener.source, {opener.text.bytes + 3, opener.text.length - 4}};
    return may_grow(reader, body, body) ? regex_capture(reader->arena, body, name) : body;
}

static const Regex *add_leaf(Reader *reader, const CharClass *class)
{
    const Regex *leaf = class->flags.unicode
                            ? regex_utf8(reader->arena, &class->members)
                            : regex_bytes(reader->arena, char_set_bytes(&class->members));
    PUSH(reader->arena, reader->leaves, leaf);
    return leaf;
}

const Regex *build_character(Reader *reader, Character character)
{
    const uint32_t key =
        character.value << 2 | (uint32_t) character.flags.caseless << 1 | character.flags.unicode;
    const uint32_t id = intern(&reader->leaf_keys, bytes_of(&key, sizeof key));
    if (id < reader->leaves.count)
        return reader->leaves.items[id];
    const CharClass class = class_of_character(reader, character);
    const Regex *leaf = add_leaf(reader, &class);
    reader->node_count += leaf->size;
    return leaf;
}

const Regex *build_class(Reader *reader, CharClass class)
{
    /* A last byte for the flag also keeps these keys apart from those of characters. */
    Text key = {.arena = reader->pattern_arena};
    text_add(&key, bytes_of(class.members.items, class.members.count * sizeof(CharRange)));
    text_putc(&key, class.flags.unicode ? 'u' : 'b');
    const uint32_t id = intern(&reader->leaf_keys, text_str(&key));
    const Regex *leaf =
        id < reader->leaves.count ? reader->leaves.items[id] : add_leaf(reader, &class);

    /* The NFA will be at least this large, and reading on would only take time. */
    reader->node_count += leaf->size - 1;
    may_grow(reader, leaf, leaf);
    return leaf;
}

/* From the pieces of a pattern to its tree: case, negation and the limits on size. */
#include "spec/reader.h"

enum { NODES_PER_STATE = 5 };

static bool is_upper(CodePoint c)
{
    return c >= 'A' && c <= 'Z';
}

static bool is_letter(CodePoint c)
{
    return is_upper(c) || (c >= 'a' && c <= 'z');
}

static CodePoint other_case(CodePoint letter)
{
    return letter ^ ('a' - 'A');
}

/* Trees past a limit are cut back, so that a failed rule uses no more memory. */
static bool may_grow(Reader *reader, const Regex *left, const Regex *right)
{
    if (left->depth >= MAX_REGEX_DEPTH || right->depth >= MAX_REGEX_DEPTH)
        pattern_error(reader, reader->pattern.whole,
                      "this pattern nests more than %d operators deep", MAX_REGEX_DEPTH);
    if (!reader->pattern.failed &&
        ++reader->node_count > limit_for(reader->spec->options.max_states, NODES_PER_STATE))
        pattern_error(
            reader, reader->pattern.whole,
            "this rule takes the patterns past their limit on size; --max-states raises it");
    return !reader->pattern.failed;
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
    return may_grow(reader, body, body) ? regex_repeat(reader->arena, body, bounds.min, bounds.max)
                                        : body;
}

const Regex *build_character(Reader *reader, Character character)
{
    const CodePoint c = character.value;
    const bool both_cases = character.flags.caseless && is_letter(c);
    const Regex **node = &reader->byte_nodes[both_cases][c];
    if (!*node) {
        ByteSet bytes = byte_set_range(c, c);
        if (both_cases)
            byte_set_add(&bytes, other_case(c));
        *node = regex_bytes(reader->arena, bytes);
    }
    return *node;
}

const Regex *build_class(Reader *reader, CharClass class)
{
    const Str key = bytes_of(class.members.items, class.members.count * sizeof(CharRange));
    const uint32_t id = intern(&reader->class_keys, key);
    if (id == reader->class_nodes.count) {
        const Regex *node = regex_bytes(reader->arena, char_set_bytes(&class.members));
        PUSH(reader->arena, reader->class_nodes, node);
    }
    return reader->class_nodes.items[id];
}

CharClass class_negate(Reader *reader, CharClass class)
{
    class.members = char_set_complement(reader->arena, &class.members, BYTE_COUNT - 1);
    return class;
}

CharClass class_of_dot(Reader *reader, PatternFlags flags)
{
    CharClass excluded = {.flags = flags};
    if (!flags.dot_matches_newline)
        char_set_add(reader->arena, &excluded.members, '\n', '\n');
    return class_negate(reader, excluded);
}

CharClass class_named(Reader *reader, Span name, bool negated)
{
    CharClass class = {.flags = reader->pattern.flags};
    char *lower = str_to_c(reader->arena, name.text);
    for (char *c = lower; *c; c++)
        if (is_upper((CodePoint) *c))
            *c = (char) other_case((CodePoint) *c);

    Str wanted = str_of(lower);
    if (class.flags.caseless && (str_is(wanted, "upper") || str_is(wanted, "lower"))) {
        if (negated) {
            READER_WARNING(reader, WARN_CASE_RANGE, name,
                           "[:^%s:] has no clear meaning when case is ignored, and adds nothing",
                           lower);
            return class;
        }
        wanted = str_of("alpha");
    }
    if (!char_set_add_posix(reader->arena, &class.members, wanted))
        pattern_error(reader, name,
                      "unknown class [:%s:]; there are alnum, alpha, blank, cntrl, digit, graph, "
                      "lower, print, punct, space, upper and xdigit",
                      lower);
    return negated ? class_negate(reader, class) : class;
}

static bool covers_both_cases(CodePoint first, CodePoint last)
{
    for (CodePoint c = first; c <= last; c++)
        if (is_letter(c) && (other_case(c) < first || other_case(c) > last))
            return false;
    return true;
}

/* As in flex, a range takes in the other case only if its ends are letters of one case. */
static void add_other_case(Reader *reader, CharClass *class, CharRange range, Span span)
{
    if (is_letter(range.first) && is_letter(range.last) &&
        is_upper(range.first) == is_upper(range.last))
        char_set_add(reader->arena, &class->members, other_case(range.first),
                     other_case(range.last));
    else if (!covers_both_cases(range.first, range.last))
        READER_WARNING(reader, WARN_CASE_RANGE, span,
                       "this range mixes letters with other characters, so its letters match only "
                       "in the case they have there");
}

void class_add_range(Reader *reader, CharClass *class, CodePoint first, CodePoint last, Span span)
{
    if (first > last) {
        pattern_error(reader, span,
                      "this range runs backwards; put '-' last in the class to match it");
        return;
    }
    char_set_add(reader->arena, &class->members, first, last);
    if (class->flags.caseless)
        add_other_case(reader, class, (CharRange){first, last}, span);
}

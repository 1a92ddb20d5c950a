/* Character classes: case, negation, and the classes that have names. */
#include "spec/reader.h"

#include "unicode/properties.h"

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

CharClass class_negate(Reader *reader, CharClass class)
{
    class.members = char_set_complement(reader->pattern_arena, &class.members,
                                        class.flags.unicode ? LAST_CODE_POINT : BYTE_COUNT - 1);
    return class;
}

CharClass class_of_dot(Reader *reader, PatternFlags flags)
{
    CharClass excluded = {.flags = flags};
    if (!flags.dot_matches_newline)
        char_set_add(reader->pattern_arena, &excluded.members, '\n', '\n');
    return class_negate(reader, excluded);
}

CharClass class_named(Reader *reader, Span name, bool negated)
{
    CharClass class = {.flags = reader->pattern.flags};
    char *lower = str_to_c(reader->pattern_arena, name.text);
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
    if (!char_set_add_posix(reader->pattern_arena, &class.members, wanted))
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
        char_set_add(reader->pattern_arena, &class->members, other_case(range.first),
                     other_case(range.last));
    else if (!covers_both_cases(range.first, range.last))
        READER_WARNING(reader, WARN_CASE_RANGE, span,
                       "this range mixes letters with other characters, so its letters match only "
                       "in the case they have there");
}

/* Only the range's: a POSIX class beside it stays ASCII. */
static void add_all_cases(Reader *reader, CharClass *class, CharRange range)
{
    CharSet cases = {0};
    char_set_add(reader->pattern_arena, &cases, range.first, range.last);
    unicode_close_over_case(reader->pattern_arena, &cases);
    char_set_add_all(reader->pattern_arena, &class->members, &cases);
}

void class_add_range(Reader *reader, CharClass *class, CodePoint first, CodePoint last, Span span)
{
    if (first > last) {
        pattern_error(reader, span,
                      "this range runs backwards; put '-' last in the class to match it");
        return;
    }
    char_set_add(reader->pattern_arena, &class->members, first, last);
    if (!class->flags.caseless || reader->pattern.failed)
        return;
    if (class->flags.unicode)
        add_all_cases(reader, class, (CharRange){first, last});
    else
        add_other_case(reader, class, (CharRange){first, last}, span);
}

CharClass class_of_character(Reader *reader, Character character)
{
    CharClass class = {.flags = character.flags};
    class_add_range(reader, &class, character.value, character.value, NOWHERE);
    return class;
}

CharClass class_union(Reader *reader, CharClass left, CharClass right)
{
    char_set_add_all(reader->pattern_arena, &left.members, &right.members);
    return left;
}

CharClass class_of_property(Reader *reader, Span query, bool negated)
{
    CharClass class = {.flags = reader->pattern.flags};
    if (reader->pattern.failed)
        return class;
    const Property property = unicode_property(reader->pattern_arena, query.text);
    if (!property.found)
        pattern_error(reader, query,
                      "'%.*s' is no general category, script, binary property or property=value%s",
                      STR_ARG(query.text), property.hint);
    class.members = property.members;
    if (class.flags.caseless)
        unicode_close_over_case(reader->pattern_arena, &class.members);
    return negated != property.negated ? class_negate(reader, class) : class;
}

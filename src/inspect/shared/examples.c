#include "inspect/shared/examples.h"

#include "base/escape.h"
#include "base/utf8.h"

enum { EXAMPLE_LIMIT = 200 };

ByteOrder readable_order(void)
{
    static const unsigned char ranges[][2] = {
        {'a', 'z'},   {'A', 'Z'},   {'0', '9'},   {'!', '~'},   {' ', ' '},
        {'\n', '\n'}, {'\t', '\t'}, {0xA1, 0xFF}, {0x01, 0xA0}, {0, 0}};
    ByteOrder order = {{0}};
    ByteSet listed = {{0}};
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(ranges); i++) {
        for (unsigned byte = ranges[i][0]; byte <= ranges[i][1]; byte++) {
            if (!byte_set_has(&listed, byte))
                order.bytes[count++] = (unsigned char) byte;
            byte_set_add(&listed, byte);
        }
    }
    return order;
}

bool is_printable(unsigned char byte)
{
    return (byte >= ' ' && byte < 0x7F) || byte == '\n' || byte == '\t';
}

bool is_printable_text(Str text)
{
    for (size_t i = 0; i < text.length; i++)
        if (!is_printable((unsigned char) text.bytes[i]))
            return false;
    return true;
}

bool is_utf8(Str text)
{
    CodePoint unused;
    for (size_t length; text.length && (length = utf8_decode(text, &unused)) != 0;)
        text = str_after(text, length);
    return text.length == 0;
}

static void add_code_points(Arena *arena, Characters *characters, const Behind *behind)
{
    for (size_t i = 1; i < behind->first_keys.count; i++)
        PUSH(arena, *characters, text_of_key(arena, behind->first_keys.items[i]));
}

Characters characters_behind(Arena *arena, const Behind *one, const Behind *other)
{
    const ByteOrder order = readable_order();
    Characters characters = {0};
    PUSH(arena, characters, str_of(""));
    for (size_t i = 0; i < BYTE_COUNT; i++)
        PUSH(arena, characters, text_of_key(arena, order.bytes[i]));
    add_code_points(arena, &characters, one);
    add_code_points(arena, &characters, other);
    return characters;
}

static const Str *choose_characters(Arena *arena, const Behind *behind)
{
    Str *chosen = NEW_ARRAY(arena, Str, behind->count);
    for (Characters characters = characters_behind(arena, behind, behind); characters.count;) {
        const Str character = POP(characters);
        chosen[behind_at_end_of(behind, character)] = character;
    }
    return chosen;
}

Examples find_examples(Arena *arena, const Lexer *lexer, const Subsets *subsets)
{
    const ByteOrder order = readable_order();
    Examples examples = {.lexer = lexer,
                         .character_of_behind = choose_characters(arena, &lexer->rules.behind)};
    Symbol preferred[BYTE_COUNT];
    bool seen[BYTE_COUNT] = {false};
    size_t count = 0;
    for (size_t i = 0; i < BYTE_COUNT; i++) {
        const Symbol class = lexer->rules.classes.of_byte[order.bytes[i]];
        if (!seen[class]) {
            seen[class] = true;
            preferred[count++] = class;
            examples.byte_of_class[class] = order.bytes[i];
        }
    }

    Dfa scanning = subsets->dfa;
    scanning.start_count = lexer->rules.scanning_start_count;
    examples.witnesses = find_witnesses(arena, &scanning, preferred);
    return examples;
}

Example example_at(const Examples *examples, Start start, Str text)
{
    return (Example){start, text, examples->character_of_behind[start.behind]};
}

Example example_for(Arena *arena, const Examples *examples, StateId state)
{
    const Witness witness = witness_to(arena, &examples->witnesses, state);
    char *text = NEW_ARRAY(arena, char, witness.length + 1);
    for (uint32_t i = 0; i < witness.length; i++)
        text[i] = (char) examples->byte_of_class[witness.symbols[i]];
    return example_at(examples, start_at(&examples->lexer->rules, witness.start),
                      (Str){text, witness.length});
}

const char *quoted(Arena *arena, Str text)
{
    Text out = {.arena = arena};
    text_putc(&out, '"');
    escape_quoted(&out, text);
    text_putc(&out, '"');
    return out.bytes;
}

const char *quoted_briefly(Arena *arena, Str text)
{
    if (text.length <= EXAMPLE_LIMIT)
        return quoted(arena, text);
    return format(arena, "%s... (%zu bytes)", quoted(arena, (Str){text.bytes, EXAMPLE_LIMIT}),
                  text.length);
}

const char *abridged(Arena *arena, Str text, size_t limit)
{
    Text out = {.arena = arena};
    text = str_trim(text);
    for (size_t shown = 0; text.length && shown < limit; shown++) {
        CodePoint c = 0;
        const size_t length = utf8_decode(text, &c);
        if (c == '\n' || c == '\t') {
            text_putc(&out, ' ');
            text = str_trim(text);
        } else {
            escape_terminal(&out, (Str){text.bytes, length ? length : 1});
            text = str_after(text, length ? length : 1);
        }
    }
    text_puts(&out, text.length ? "..." : "");
    return text_str(&out).bytes;
}

const char *example_text(Arena *arena, const Spec *spec, Example example)
{
    Text out = {.arena = arena};
    text_puts(&out, quoted_briefly(arena, example.text));
    if (example.before.length)
        text_printf(&out, " preceded by %s", quoted(arena, example.before));
    if (example.start.at_line_start)
        text_puts(&out, " at the start of a line");
    if (spec->conditions.count > 1)
        text_printf(&out, " in start condition '%.*s'",
                    STR_ARG(spec->conditions.items[example.start.condition].name.text));
    return out.bytes;
}

const char *rule_text(Arena *arena, const Spec *spec, RuleId rule, size_t limit)
{
    return rule == spec_default_rule(spec)
               ? "(default)"
               : abridged(arena, spec->rules.items[rule].pattern.span.text, limit);
}

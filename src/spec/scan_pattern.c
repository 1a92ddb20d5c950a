/* The lexer's memory within a pattern: open groups with their flags, and definitions.
 *
 * A definition is read again, as text, wherever it is used. A tree would not do: its meaning
 * depends on the flags around it, flex does not always put it in parentheses, and a group, a class
 * or a string may begin in it and end outside. */
#include "spec/scan.h"

#include "base/suggest.h"
#include "code/c_tokens.h"

enum { EXPANSION_PER_STATE = 16 };

void begin_pattern(Reader *reader)
{
    const Options *options = &reader->spec->options;
    const Span here = *unread(reader);
    arena_free(reader->pattern_arena);
    reader->pattern_arena = arena_new(reader->arena);
    reader->mode = MODE_PATTERN;
    reader->pattern = (PatternState){
        .whole = {here.source, {here.text.bytes, 0}},
        .flags = {.caseless = options->caseless, .unicode = options->unicode},
    };
}

static bool is_blank(char byte)
{
    return byte == ' ' || byte == '\t';
}

/* In the text with its definitions expanded. The end of the file counts as a newline. */
char next_pattern_byte(const Reader *reader)
{
    for (size_t i = reader->frames.count; i-- > 0;) {
        const Frame *frame = &reader->frames.items[i];
        if (frame->rest.text.length)
            return frame->rest.text.bytes[0];
        if (frame->parenthesized)
            return ')';
    }
    return '\n';
}

static bool is_pattern_end(char byte)
{
    return is_blank(byte) || byte == '\n';
}

bool pattern_ends_here(const Reader *reader)
{
    return reader->groups.count == 0 && is_pattern_end(next_pattern_byte(reader));
}

static void report_unclosed(Reader *reader, const char *hint)
{
    if (reader->mode == MODE_CLASS)
        pattern_error(reader, reader->pattern.opener, "this '[' has no ']'");
    else if (reader->mode == MODE_STRING)
        pattern_error(reader, reader->pattern.opener, "this string has no closing quote");
    else if (reader->groups.count)
        pattern_error(reader, LAST(reader->groups).opener, "this '(' has no ')'%s", hint);
    reader->groups.count = 0;
    reader->mode = MODE_PATTERN;
}

static TokenKind take_rule_action(Reader *reader, Token *token)
{
    const char *start = unread(reader)->text.bytes;
    while (is_blank(*start))
        start++;
    take_to(reader, start);
    token->span = (Span){unread(reader)->source, {start, 1}};
    reader->mode = MODE_RULE_START;
    reader->at_line_start = true;

    if (*start == '|') {
        skip_bar_line(reader);
        return TOKEN_SAME_ACTION;
    }
    if (str_starts_with(unread(reader)->text, "%{"))
        token->value.code = take_percent_block(reader, take_to(reader, start + 2));
    else
        token->value.code = take_action(reader);
    return TOKEN_ACTION;
}

/* A definition that is a whole rule needs no parentheses, and loses them where they would be in the
 * way. If this is true, the token is a ')' that stands for no text. */
bool ends_whole_rule_group(Reader *reader)
{
    if (reader->groups.count == 0 || LAST(reader->groups).whole_rule_frame == 0)
        return false;
    const OpenGroup group = POP(reader->groups);
    reader->frames.items[group.whole_rule_frame].parenthesized = false;
    return true;
}

/* What is unread of the definitions that are being expanded. */
static Str rest_of_definitions(Reader *reader)
{
    Text rest = {.arena = reader->pattern_arena};
    for (size_t i = reader->frames.count - 1; i > 0; i--) {
        const Frame *frame = &reader->frames.items[i];
        text_add(&rest, frame->rest.text);
        if (frame->parenthesized && !frame->is_whole_rule)
            text_putc(&rest, ')');
    }
    return text_str(&rest);
}

static Code with_text_before(Reader *reader, Str text, Code code)
{
    Text joined = {.arena = reader->pattern_arena};
    text_add(&joined, text);
    text_add(&joined, code.span.text);
    Source *source = source_verbatim(reader->arena, code.span.source->name, text_str(&joined));
    source->lines_before = span_line(code.span) - 1;
    code.span = (Span){source, source->text};
    return code;
}

/* Outside parentheses, white space in a definition ends the pattern, and the action begins there.
 */
static TokenKind end_pattern_in_definition(Reader *reader, Token *token, Span blank)
{
    const Str rest = rest_of_definitions(reader);
    const bool is_comment = c_is_blank(rest);
    if (is_comment && ends_whole_rule_group(reader))
        return ')';
    const bool is_enclosed = reader->groups.count > 0;
    reader->frames.count = 1;
    if (is_enclosed) {
        pattern_error(reader, blank,
                      "a definition cannot hold white space or a comment; write \" \" for a space");
        reader->groups.count = 0;
        return NO_TOKEN;
    }
    if (!is_comment || !pattern_ends_here(reader))
        READER_WARNING(reader, WARN_IGNORED, blank,
                       "this white space ends the pattern of the rule on line %lu, and all that "
                       "follows is its action",
                       (unsigned long) span_line(reader->pattern.whole));
    const TokenKind kind = take_rule_action(reader, token);
    if (kind == TOKEN_ACTION && reader->mode != MODE_DONE)
        token->value.code = with_text_before(reader, rest, token->value.code);
    return kind;
}

/* At white space, or at the end of the file. */
TokenKind end_pattern(Reader *reader, Token *token)
{
    const Span rest = *unread(reader);
    const Span here = {rest.source, {rest.text.bytes, rest.text.length > 0}};
    const bool at_blank = rest.text.length && is_blank(rest.text.bytes[0]);

    if (reader->frames.count > 1)
        return end_pattern_in_definition(reader, token, here);
    if (reader->lone_pattern && str_trim(rest.text).length)
        pattern_error(reader, here, "white space ends a pattern; write \" \" for a space");
    report_unclosed(reader, at_blank ? " before the white space that ends the pattern" : "");
    if (!reader->lone_pattern)
        return take_rule_action(reader, token);

    token->span = here;
    token->value.code = code_at(reader, here);
    reader->mode = MODE_DONE;
    return TOKEN_ACTION;
}

TokenKind end_of_frame(Reader *reader, Token *token)
{
    if (reader->frames.count == 1)
        return end_pattern(reader, token);
    const Frame frame = POP(reader->frames);
    if (!frame.parenthesized)
        return NO_TOKEN;
    token->span = frame.reference;
    if (reader->mode != MODE_PATTERN)
        return give_character(reader, token, ')');
    if (reader->groups.count == 0) {
        pattern_error(reader, frame.reference, "this definition has a ')' that has no '('");
        return TOKEN_SPEC_error;
    }
    const OpenGroup closed = POP(reader->groups);
    reader->pattern.flags = closed.outer_flags;
    /* If a group stays open, it is the definition's own text that left it so. */
    if (reader->groups.count >= frame.group_count) {
        LAST(reader->groups).opener = closed.opener;
        LAST(reader->groups).whole_rule_frame = 0;
    }
    return ')';
}

static bool push_group(Reader *reader, Span opener)
{
    if (reader->groups.count >= MAX_NESTING)
        pattern_error(reader, opener, "parentheses and definitions nest more than %d deep",
                      MAX_NESTING);
    PUSH(reader->arena, reader->groups, (OpenGroup){opener, reader->pattern.flags, 0});
    return !reader->pattern.failed;
}

bool follows_implied_parenthesis(const Reader *reader)
{
    const Frame frame = LAST(reader->frames);
    return frame.parenthesized &&
           frame.rest.text.bytes ==
               reader->spec->definitions.items[frame.definition].body.text.bytes;
}

/* `letters` is what stands between "(?" and ":". */
void set_group_flags(Reader *reader, Span letters)
{
    PatternFlags *flags = &reader->pattern.flags;
    bool on = true;
    LAST(reader->groups).whole_rule_frame = 0;
    for (size_t i = 0; i < letters.text.length; i++) {
        const char letter = letters.text.bytes[i];
        if (letter == '-')
            on = false;
        else if (letter == 'i' || letter == 'I')
            flags->caseless = on;
        else if (letter == 's' || letter == 'S')
            flags->dot_matches_newline = on;
        else if (letter == 'x' || letter == 'X')
            flags->extended = on;
        else if (letter == 'u' || letter == 'U')
            flags->unicode = on;
        else
            pattern_error(reader, span_trimmed(letters, i, letters.text.length - i - 1),
                          "unknown flag '%c'; there are i, s, u and x", letter);
    }
}

TokenKind open_group(Reader *reader, Span opener)
{
    if (!push_group(reader, opener))
        return TOKEN_SPEC_error;
    if (opener.text.length > 1)
        set_group_flags(reader, span_trimmed(opener, 2, 1));
    return '(';
}

TokenKind open_capture(Reader *reader, Span opener)
{
    if (reader->lone_pattern)
        pattern_error(reader, opener,
                      "a capture has a meaning only in a scanner's rules; write (pattern)");
    return push_group(reader, opener) ? TOKEN_CAPTURE : TOKEN_SPEC_error;
}

TokenKind open_assertion(Reader *reader, Token *token, TokenKind kind)
{
    token->value.flag = end_of(token->span.text)[-1] == '!';
    if (!push_group(reader, token->span))
        return TOKEN_SPEC_error;
    reader->pattern.flags.in_assertion = true;
    return kind;
}

TokenKind close_group(Reader *reader, Span closer)
{
    if (reader->groups.count == 0) {
        pattern_error(reader, closer, "this ')' has no '('; write \")\" to match it");
        return TOKEN_SPEC_error;
    }
    const OpenGroup group = POP(reader->groups);
    reader->pattern.flags = group.outer_flags;
    reader->pattern.follows_look_behind |=
        str_is(group.opener.text, "(?<=") || str_is(group.opener.text, "(?<!");
    return ')';
}

TokenKind open_until(Reader *reader, Token *token)
{
    token->value.flags = reader->pattern.flags;
    return push_group(reader, token->span) ? TOKEN_UNTIL : TOKEN_SPEC_error;
}

static bool may_expand(Reader *reader, Span name, uint32_t id)
{
    const size_t length = reader->spec->definitions.items[id].body.text.length;
    for (size_t i = 1; i < reader->frames.count; i++)
        if (reader->frames.items[i].definition == id)
            pattern_error(reader, name, "'%.*s' is defined in terms of itself", STR_ARG(name.text));
    if (reader->frames.count > MAX_NESTING)
        pattern_error(reader, name, "definitions nest more than %d deep", MAX_NESTING);

    reader->pattern.expanded_bytes += length;
    reader->expanded_bytes += length;
    if (reader->pattern.expanded_bytes > MAX_RULE_EXPANSION)
        pattern_error(reader, reader->pattern.whole,
                      "the definitions in this rule expand to more than %d bytes",
                      MAX_RULE_EXPANSION);
    if (reader->expanded_bytes > limit_for(reader->spec->options.max_states, EXPANSION_PER_STATE))
        pattern_error(reader, reader->pattern.whole,
                      "this rule takes the expanded definitions past their limit; --max-states "
                      "raises it");
    return !reader->pattern.failed;
}

/* flex leaves out the parentheses where they would hide a ^ or a $, and from a definition that
 * ends a trailing context. */
static bool needs_parentheses(const Reader *reader, Str body)
{
    if (reader->pattern.wants_operand)
        return true;
    return !reader->spec->options.lex_compat && body.bytes[0] != '^' &&
           body.bytes[body.length - 1] != '$' &&
           !(reader->pattern.has_context && pattern_ends_here(reader));
}

static bool is_whole_rule(const Reader *reader, Span reference)
{
    if (reader->frames.count == 1)
        return !reader->pattern.started && pattern_ends_here(reader);
    const Frame outer = LAST(reader->frames);
    return outer.is_whole_rule &&
           str_equal(reference.text, reader->spec->definitions.items[outer.definition].body.text);
}

static bool follows_property_escape(Span reference)
{
    const char *const brace = reference.text.bytes;
    return brace - reference.source->text.bytes >= 2 && brace[-2] == '\\' &&
           (brace[-1] == 'p' || brace[-1] == 'P');
}

TokenKind expand_definition(Reader *reader, Span reference)
{
    const Span name = span_trimmed(reference, 1, 1);
    if (reader->pattern.failed)
        return TOKEN_SPEC_error;
    const uint32_t id = intern_find(&reader->definition_names, name.text);
    if (id == NOT_INTERNED) {
        pattern_error(reader, name, "undefined definition '%.*s'%s", STR_ARG(name.text),
                      follows_property_escape(reference)
                          ? "; for a property, add %option unicode"
                          : suggest_among(reader->arena, name.text, &reader->definition_names));
        return TOKEN_SPEC_error;
    }
    Definition *definition = &reader->spec->definitions.items[id];
    definition->used = true;
    if (definition->body.text.length == 0 || !may_expand(reader, name, id))
        return TOKEN_SPEC_error;

    const bool parenthesized = needs_parentheses(reader, definition->body.text);
    const bool whole_rule = is_whole_rule(reader, reference);
    if (parenthesized && !push_group(reader, reference))
        return TOKEN_SPEC_error;
    if (parenthesized && whole_rule)
        LAST(reader->groups).whole_rule_frame = reader->frames.count;
    PUSH(reader->arena, reader->frames,
         (Frame){definition->body, reference, id, parenthesized, whole_rule, reader->groups.count});
    return parenthesized ? '(' : NO_TOKEN;
}

TokenKind give_character(Reader *reader, Token *token, CodePoint value)
{
    const bool unicode = reader->pattern.flags.unicode;
    if (!unicode && value >= BYTE_COUNT && !reader->lone_pattern) {
        value %= BYTE_COUNT;
        READER_WARNING(reader, WARN_IGNORED, token->span,
                       "this escape is larger than a byte, and is read as \\%o", (unsigned) value);
    }
    if (value > (unicode ? LAST_CODE_POINT : BYTE_COUNT - 1)) {
        pattern_error(reader, token->span,
                      unicode ? "code points end at 10FFFF" : "this escape is larger than a byte");
        return TOKEN_SPEC_error;
    }
    if (value >= FIRST_SURROGATE && value <= LAST_SURROGATE && reader->mode != MODE_CLASS) {
        pattern_error(reader, token->span,
                      "UTF-8 has no surrogates; write the code point as \\u{...}");
        return TOKEN_SPEC_error;
    }
    if (value > 127 && reader->spec->options.seven_bit)
        pattern_error(reader, token->span, "a 7-bit scanner cannot match this byte; use -8");
    token->value.character = (Character){value, reader->pattern.flags};
    return TOKEN_CHARACTER;
}

static uint32_t take_count(const char **digit)
{
    uint64_t count = 0;
    for (; **digit >= '0' && **digit <= '9'; ++*digit)
        count = count < UNBOUNDED ? count * 10 + (uint64_t) (**digit - '0') : count;
    return count < UNBOUNDED ? (uint32_t) count : UNBOUNDED - 1;
}

/* The token is {n}, {n,} or {n,m}. */
TokenKind give_bounds(Reader *reader, Token *token)
{
    const char *cursor = token->span.text.bytes + 1;
    Bounds bounds;
    bounds.max = bounds.min = take_count(&cursor);
    if (*cursor++ == ',')
        bounds.max = *cursor == '}' ? UNBOUNDED : take_count(&cursor);
    if (bounds.min > bounds.max) {
        pattern_error(reader, token->span, "the smaller count must come first");
        return TOKEN_SPEC_error;
    }
    token->value.bounds = bounds;
    return is_flex_dialect(reader) ? TOKEN_BOUNDS : TOKEN_LOOSE_BOUNDS;
}

/* The tokens of a pattern: among its operators, in a class, and in a string. */
#include "spec/scan.h"

#include <stdlib.h>
#include <string.h>

/*!include:re2c "slice.re" */
/*!re2c
    name = [A-Za-z_] [A-Za-z0-9_-]*;
    hex = [0-9A-Fa-f];
    count = [0-9]+;
    flags = [A-Za-z]* ("-" [A-Za-z]*)?;
*/

#define TAKE take(reader, token, cursor)

/* Also stretches the span of the whole pattern, which leaves out expanded definitions. */
static Span take(Reader *reader, Token *token, const char *end)
{
    token->span = take_to(reader, end);
    if (reader->frames.count == 1)
        reader->pattern.whole = span_join(reader->pattern.whole, token->span);
    return token->span;
}

static TokenKind fail(Reader *reader, Span span, const char *message)
{
    pattern_error(reader, span, "%s", message);
    return TOKEN_SPEC_error;
}

static CodePoint number_in(Span span, size_t skipped, int base)
{
    char digits[16] = {0};
    memcpy(digits, span.text.bytes + skipped, span.text.length - skipped);
    return (CodePoint) strtoul(digits, NULL, base);
}

static CodePoint escaped(char letter)
{
    static const char letters[] = "abtnvfr"; /* in the order of their codes */
    const char *found = letter ? strchr(letters, letter) : NULL;
    return found ? (CodePoint) ('\a' + (found - letters)) : (unsigned char) letter;
}

static TokenKind give_property(Reader *reader, Token *token, Span query)
{
    if (reader->mode == MODE_STRING)
        return fail(reader, token->span, "a property cannot stand in a quoted string");
    token->value.class = class_of_property(reader, query, token->span.text.bytes[1] == 'P');
    return TOKEN_SHORT_CLASS;
}

/* Of the surrogate whose escape ends here. */
static CodePoint surrogate_before(const char *end)
{
    return number_in((Span){.text = {end - 4 - (end[-1] == '}'), 4}}, 0, 16);
}

/* Two escapes that spell one code point in UTF-16, unless each belongs to a range of its own, as
 * in [\uD800-\uDBFF\uDC00-\uDFFF]. */
static TokenKind give_surrogate_pair(Reader *reader, Token *token, const char *end)
{
    const Span rest = *unread(reader);
    const char *high = rest.text.bytes;
    const char *low = strchr(high + 1, '\\');
    if (reader->mode == MODE_CLASS && high > rest.source->text.bytes && high[-1] == '-' &&
        str_starts_with(str_between(end, end_of(rest.text)), "-\\u")) {
        take(reader, token, low);
        return give_character(reader, token, surrogate_before(low));
    }
    take(reader, token, end);
    return give_character(reader, token, utf16_pair(surrogate_before(low), surrogate_before(end)));
}

/* The forms that only Unicode has. Returns NO_TOKEN, having read nothing, at any other. */
static TokenKind scan_code_point(Reader *reader, Token *token)
{
    BEGIN_SCAN;
    /*!re2c
        high = 'D' [89ABab] hex{2};
        low = 'D' [C-Fc-f] hex{2};

        $                   { return NO_TOKEN; }
        "\\u" (high | "{" "0"* high "}") "\\u" (low | "{" "0"* low "}") { return give_surrogate_pair(reader, token, cursor); }
        "\\u" hex{4}        { return give_character(reader, token, number_in(TAKE, 2, 16)); }
        "\\u{" hex{1,8} "}" { return give_character(reader, token, number_in(TAKE, 3, 16)); }
        "\\u"               { return fail(reader, TAKE, "expected \\uXXXX or \\u{X...}, in hexadecimal"); }
        "\\" [pP] [A-Za-z]  { return give_property(reader, token, span_trimmed(TAKE, 2, 0)); }
        "\\" [pP] "{" [^}\n\x00]* "}" { return give_property(reader, token, span_trimmed(TAKE, 3, 1)); }
        "\\" [pP]           { return fail(reader, TAKE, "expected a property, as \\p{Letter} or \\pL"); }
        "\\"? [\x80-\xFF] {
            CodePoint code_point = 0;
            const size_t length = utf8_decode(str_between(cursor - 1, limit), &code_point);
            cursor += length ? length - 1 : 0;
            TAKE;
            return length ? give_character(reader, token, code_point)
                          : fail(reader, token->span, "this is not UTF-8; save the spec as UTF-8, or write a byte as (?-u:\\xNN)");
        }
        *                   { return NO_TOKEN; }
    */
}

/* One character, plain or escaped, as it is read in all three places. */
static TokenKind scan_character(Reader *reader, Token *token)
{
    BEGIN_SCAN;
    const Str rest = unread(reader)->text;
    if (reader->pattern.flags.unicode) {
        const TokenKind kind = scan_code_point(reader, token);
        if (kind != NO_TOKEN)
            return kind;
    } else if (reader->spec->options.unicode &&
               (str_starts_with(rest, "\\u") || str_starts_with(rest, "\\p") || str_starts_with(rest, "\\P"))) {
        return fail(reader, take(reader, token, cursor + 2), "in (?-u:...) there are only bytes; write them as \\xNN");
    }
    /*!re2c
        $                   { return end_of_frame(reader, token); }
        "\n"                { return end_pattern(reader, token); }
        "\\" [0-7]{1,3}     { return give_character(reader, token, number_in(TAKE, 1, 8)); }
        "\\x" hex{1,2}      { return give_character(reader, token, number_in(TAKE, 2, 16)); }
        "\\" [^\n]          { return give_character(reader, token, escaped(TAKE.text.bytes[1])); }
        *                   { return give_character(reader, token, (unsigned char) TAKE.text.bytes[0]); }
    */
}

/* Where ^ and $ cannot be anchors they are plain, but in or beside an assertion an anchor may
 * well be meant. */
static TokenKind give_idle_anchor(Reader *reader, Token *token)
{
    const char anchor = token->span.text.bytes[0];
    const Str rest = unread(reader)->text;
    if (anchor == '^' && reader->pattern.follows_look_behind)
        return fail(reader, token->span, "'^' is no anchor here; put it before the look-behind, or for the sign, write \\^");
    if (anchor == '$' && reader->pattern.has_operand && (str_starts_with(rest, "(?=") || str_starts_with(rest, "(?!")))
        return fail(reader, token->span, "'$' is no anchor here; for the end of a line, write /\\n, and for the sign, \\$");
    if (!reader->pattern.flags.in_assertion)
        return give_character(reader, token, (CodePoint) anchor);
    return fail(reader, token->span,
                anchor == '$' ? "'$' is no anchor here; for the end of a line, write \\n|<<EOF>>, and for the sign, \\$"
                              : "'^' is no anchor here; for the start of a line, write (?<![^\\n]), and for the sign, \\^");
}

static TokenKind scan_operator(Reader *reader, Token *token)
{
    BEGIN_SCAN;
    PatternState *pattern = &reader->pattern;
    const bool has_groups = is_flex_dialect(reader);
    /*!re2c
        $                   { return end_of_frame(reader, token); }
        [ \t\n] {
            if (!pattern->flags.extended)
                return end_pattern(reader, token);
            TAKE;
            return NO_TOKEN;
        }
        "/*" ([^*] | "*"+ [^*/])* "*"+ "/" {
            if (!pattern->flags.extended)
                goto slash;
            TAKE;
            return NO_TOKEN;
        }
        "(?#" [^)]* ")"     { if (!has_groups) goto parenthesis; TAKE; return NO_TOKEN; }
        "(?until:"          { TAKE; return open_until(reader, token); }
        "(?" flags ":"      { if (!has_groups) goto parenthesis; return open_group(reader, TAKE); }
        "?" flags ":" {
            if (!has_groups || !follows_implied_parenthesis(reader))
                return take(reader, token, unread(reader)->text.bytes + 1).text.bytes[0];
            set_group_flags(reader, span_trimmed(TAKE, 1, 1));
            return NO_TOKEN;
        }
        "(?<" [A-Za-z_] [A-Za-z0-9_]* ">" { return open_capture(reader, TAKE); }
        "(?" [=!]           { TAKE; return open_assertion(reader, token, TOKEN_AHEAD); }
        "(?<" [=!]          { TAKE; return open_assertion(reader, token, TOKEN_BEHIND); }
        "(?" "P"? "<"       { return fail(reader, TAKE, "expected (?<name>pattern), with a name as in C"); }
        "(?"                { return fail(reader, TAKE, "expected (?flags:pattern) or (?#comment)"); }
        "("                 { goto parenthesis; }
        ")"                 { return close_group(reader, TAKE); }
        "/"                 { goto slash; }
        [*+?|]              { return TAKE.text.bytes[0]; }
        "^"                 { TAKE; return pattern->started ? give_idle_anchor(reader, token) : '^'; }
        "$"                 { TAKE; return pattern_ends_here(reader) ? '$' : give_idle_anchor(reader, token); }
        "." {
            TAKE;
            token->value.class = class_of_dot(reader, pattern->flags);
            return TOKEN_SHORT_CLASS;
        }
        ["]                 { pattern->opener = TAKE; reader->mode = MODE_STRING; return '"'; }
        "[" {
            pattern->opener = TAKE;
            if (!reader->lone_pattern && next_pattern_byte(reader) == '\n')
                return give_character(reader, token, '[');
            pattern->class_is_empty = true;
            reader->mode = MODE_CLASS;
            return '[';
        }
        "{-}"               { TAKE; return TOKEN_MINUS; }
        "{&}"               { TAKE; return TOKEN_AND; }
        "{+}"               { TAKE; return TOKEN_PLUS; }
        "{" name "}"        { return expand_definition(reader, TAKE); }
        "{" count ("," count?)? "}" { TAKE; return give_bounds(reader, token); }
        "{"                 { return fail(reader, TAKE, "expected {name}, {n}, {n,} or {n,m}; write \"{\" to match a brace"); }
        "}"                 { return fail(reader, TAKE, "this '}' has no '{'; write \"}\" to match it"); }
        '<<EOF>>'           { TAKE; return TOKEN_EOF_PATTERN; }
        *                   { return scan_character(reader, token); }
    */
parenthesis:
    return open_group(reader, take(reader, token, unread(reader)->text.bytes + 1));
slash:
    if (ends_whole_rule_group(reader))
        return ')';
    take(reader, token, unread(reader)->text.bytes + 1);
    if (reader->groups.count)
        return fail(reader, token->span,
                    "trailing context cannot be inside parentheses, which a definition has unless it is the whole rule; write \"/\" to "
                    "match a slash");
    pattern->has_context = true;
    return '/';
}

TokenKind scan_pattern(Reader *reader, Token *token)
{
    warn_of_habit(reader);
    const TokenKind kind = scan_operator(reader, token);
    if (kind == NO_TOKEN)
        return kind;
    watch_for_inner_dollar(reader, kind, token->span);
    reader->pattern.has_operand = reader->pattern.has_operand || (kind != '(' && kind != '^');
    reader->pattern.follows_look_behind &= kind == ')';
    reader->pattern.started = true;
    reader->pattern.wants_operand = false;
    return kind;
}

static void warn_of_multibyte(Reader *reader, Span span)
{
    if (!reader->pattern.flags.unicode)
        READER_WARNING(reader, WARN_MULTIBYTE_CLASS, span,
                       span.text.bytes[0] == '\\'
                           ? "in a class of bytes this is 'u' and some digits, not one character"
                           : "this character is several bytes, and the class matches each alone");
}

TokenKind scan_class(Reader *reader, Token *token)
{
    warn_of_habit(reader);
    BEGIN_SCAN;
    PatternState *pattern = &reader->pattern;
    const bool is_first = pattern->class_is_empty;
    const bool follows_opener = cursor == pattern->opener.text.bytes + 1;
    pattern->class_is_empty = is_first && cursor == limit && next_pattern_byte(reader) != ')';
    /*!re2c
        $                   { return end_of_frame(reader, token); }
        "^" {
            TAKE;
            pattern->class_is_empty = follows_opener;
            return follows_opener ? '^' : give_character(reader, token, '^');
        }
        "]" {
            TAKE;
            if (is_first)
                return give_character(reader, token, ']');
            reader->mode = MODE_PATTERN;
            return ']';
        }
        "-" {
            TAKE;
            give_character(reader, token, '-');
            return is_first || next_pattern_byte(reader) == ']' ? TOKEN_CHARACTER : '-';
        }
        "[:" "^"? [A-Za-z]+ ":]" {
            const bool negated = TAKE.text.bytes[2] == '^';
            token->value.class = class_named(reader, span_trimmed(token->span, 2U + negated, 2), negated);
            return TOKEN_SHORT_CLASS;
        }
        "\\u" (hex{4} | "{" hex+ "}") | [\xC2-\xF4] [\x80-\xBF]+ {
            warn_of_multibyte(reader, span_trimmed(*unread(reader), 0, (size_t) (limit - cursor)));
            return scan_character(reader, token);
        }
        *                   { return scan_character(reader, token); }
    */
}

TokenKind scan_string(Reader *reader, Token *token)
{
    warn_of_habit(reader);
    if (!str_starts_with(unread(reader)->text, "\""))
        return scan_character(reader, token);
    take(reader, token, unread(reader)->text.bytes + 1);
    reader->mode = MODE_PATTERN;
    return '"';
}

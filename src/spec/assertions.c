/* (?=s), (?<=c), their negations and <<EOF>>, and where each may stand. What looks ahead has no
 * text after it in its rule, and what looks behind has none before it. */
#include "spec/reader.h"

static const char *name_of(const Assertion *assertion)
{
    if (assertion->look == LOOK_FOR_END)
        return "<<EOF>>";
    return assertion->look == LOOK_AHEAD ? "look-ahead" : "look-behind";
}

void refuse_assertions(Reader *reader, const Regex *regex, const char *where)
{
    const Assertion *assertion = regex_first_assertion(regex, ANY_LOOK);
    if (assertion)
        pattern_error(reader, assertion->span, "%s cannot stand %s", name_of(assertion), where);
}

void check_sequence(Reader *reader, const Regex *left, const Regex *right, Span place)
{
    const Assertion *ahead = right->max_length ? regex_first_assertion(left, ANY_LOOK_AHEAD) : NULL;
    const Assertion *behind = left->max_length ? regex_first_assertion(right, LOOK_BEHIND) : NULL;
    if (ahead && ahead->look == LOOK_FOR_END)
        pattern_error(reader, place,
                      "nothing can follow <<EOF>>: it must be the whole pattern, or end it or one "
                      "of its alternatives");
    else if (ahead)
        pattern_error(
            reader, ahead->span,
            "look-ahead must end the rule or one of its alternatives; to restrict the text "
            "that follows it, write (r)%s(s.*)",
            ahead->negated ? "{-}" : "{&}");
    else if (behind)
        pattern_error(reader, behind->span,
                      "look-behind must begin the rule or one of its alternatives; to restrict the "
                      "text before it, write (r)%s(.*c)",
                      behind->negated ? "{-}" : "{&}");
}

void check_context(Reader *reader, const Regex *head, const Regex *context, Span place)
{
    const Assertion *ahead = context->max_length ? regex_first_assertion(head, LOOK_AHEAD) : NULL;
    if (ahead)
        pattern_error(reader, ahead->span,
                      "look-ahead must end the rule; put it after the trailing context, as in "
                      "r/s(?!t), or write the context as one more look-ahead");
    else
        check_sequence(reader, head, context, place);
}

static void check_look_ahead(Reader *reader, const Regex *body, bool negated, Span span)
{
    const Assertion *inner = regex_first_assertion(body, LOOK_AHEAD | LOOK_BEHIND);
    const Span *capture = regex_first_capture(body);
    if (inner)
        pattern_error(reader, inner->span,
                      "%s cannot stand inside look-ahead; write one after the other, as in "
                      "r(?=a)(?!ab)",
                      name_of(inner));
    else if (capture)
        pattern_error(reader, *capture,
                      "the capture '%.*s' is in look-ahead, which is no part of yytext",
                      STR_ARG(capture->text));
    else if (body->max_length > MAX_LOOK_AHEAD)
        pattern_error(
            reader, span, "look-ahead must have a bounded length, of at most %d bytes; %s",
            MAX_LOOK_AHEAD,
            negated ? "limit the repeat, as in {0,8}, or let an earlier rule r/s take what "
                      "this one must not"
                    : "limit the repeat, as in {0,8}, or write trailing context, as in r/s");
}

const Regex *build_look_ahead(Reader *reader, const Regex *body, bool negated, Span span)
{
    Assertion assertion = {.look = LOOK_AHEAD, .negated = negated, .span = span};
    check_look_ahead(reader, body, negated, span);
    const Alternatives ways = split_at_assertions(reader, body);
    for (const Alternative *way = ways.items; way < END(ways); way++) {
        const Regex **so_far = way->assertions.count ? &assertion.rest : &assertion.prefix;
        *so_far = *so_far ? build_either(reader, *so_far, way->head) : way->head;
        reader->nfa_size += way->head->size;
    }
    return regex_assertion(reader->arena, assertion);
}

const Regex *build_end_of_input(Reader *reader, Span span)
{
    const Assertion end = {.look = LOOK_FOR_END, .span = span, .rest = regex_empty(reader->arena)};
    spend_nodes(reader, 1);
    return regex_assertion(reader->arena, end);
}

void check_same_unit(Reader *reader, CharClass left, CharClass right, Span place)
{
    if (left.flags.unicode != right.flags.unicode)
        pattern_error(reader, place,
                      "a look-behind is over bytes or over code points; write one for each");
}

const Regex *build_look_behind(Reader *reader, CharClass class, bool negated, Span span)
{
    Assertion assertion = {
        .look = LOOK_BEHIND, .negated = negated, .span = span, .is_unicode = class.flags.unicode};
    if (spend_nodes(reader, 1 + class.members.count / 8))
        char_set_add_all(reader->arena, &assertion.members, &class.members);
    return regex_assertion(reader->arena, assertion);
}

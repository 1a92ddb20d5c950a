#include "code/passages.h"

#include "code/c_grammar.h"

/* Returns the text before the first token for which `ends` holds, and leaves that token unread. */
static Str read_until(Str *code, bool ends(CToken token))
{
    const char *const start = code->bytes;
    Str rest = *code;
    for (CToken token; (token = c_next_token(&rest)).kind != C_END && !ends(token);)
        *code = rest;
    return str_between(start, code->bytes);
}

static bool starts_directive(CToken token)
{
    return c_token_is(token, '#');
}

static bool ends_line(CToken token)
{
    return token.kind == C_NEWLINE;
}

static bool ends_parameters(CToken token)
{
    return c_token_is(token, ')');
}

/* `line` is what follows #define. A parenthesis opens parameters only if it touches the name. */
static Passage read_macro(Str line)
{
    const Str name = c_read(&line).text;
    const char *const after_name = line.bytes;
    if (str_starts_with(line, "(")) {
        read_until(&line, ends_parameters);
        c_read(&line);
    }
    return (Passage){PASSAGE_MACRO, name, str_between(after_name, line.bytes), line};
}

bool take_passage(Piece *piece, Passage *passage)
{
    Str *code = &piece->span.text;
    if (c_is_blank(*code))
        return false;
    if (piece->place == PLACE_DEFINE) {
        *passage = read_macro(*code);
        (void) c_take(&passage->body, "=");
        *code = str_after(*code, code->length);
    } else if (starts_directive(c_peek(*code))) {
        c_read(code);
        Str line = read_until(code, ends_line);
        const Str name = c_read(&line).text;
        *passage = str_is(name, "define") ? read_macro(line)
                                          : (Passage){PASSAGE_DIRECTIVE, name, str_of(""), line};
    } else {
        *passage =
            (Passage){PASSAGE_CODE, str_of(""), str_of(""), read_until(code, starts_directive)};
    }
    return true;
}

bool defines_macro(const UserCode *code, const char *name)
{
    for (size_t i = 0; i < code->pieces.count; i++) {
        Piece piece = code->pieces.items[i];
        if (piece.place != PLACE_DEFINE && !str_contains(piece.span.text, "define"))
            continue;
        for (Passage passage; take_passage(&piece, &passage);)
            if (passage.kind == PASSAGE_MACRO && str_is(passage.name, name))
                return true;
    }
    return false;
}

#include "code/capture_calls.h"

#include "code/c_tokens.h"

typedef struct {
    Arena *arena;
    CaptureCalls calls;
    uint32_t action;
    Str macro, parameters; /* of the #define being read */
} Finder;

static bool has_word(Str code, Str word)
{
    for (CToken token; code.length && (token = c_next_token(&code)).kind != C_END;)
        if (str_equal(token.text, word))
            return true;
    return false;
}

/* Reads the name that follows #define, and its parameters. */
static void begin_macro(Finder *finder, Str *code)
{
    finder->macro = c_next_code_token(code).text;
    finder->parameters = (Str){code->bytes, 0};
    if (str_starts_with(*code, "("))
        while (finder->parameters.length < code->length &&
               code->bytes[finder->parameters.length++] != ')')
            continue;
}

static CallSite site_of(const Finder *finder, Place place)
{
    static const char *const hooks[] = {"YY_USER_ACTION", "YY_USER_INIT", "YY_BREAK", NULL};
    if (finder->macro.length)
        return is_one_of(finder->macro, hooks) ? CALL_IN_HOOK : CALL_IN_MACRO;
    return place == PLACE_ACTION ? CALL_IN_ACTION : CALL_ELSEWHERE;
}

static void note_call(Finder *finder, Place place, Span word, Str rest)
{
    CaptureCall call = {site_of(finder, place), finder->action, word,
                        .name = {word.source, str_of("")}};
    finder->calls.is_named_outside_actions |= call.site != CALL_IN_ACTION;
    if (!c_token_is(c_next_code_token(&rest), '('))
        return;
    const CToken argument = c_next_code_token(&rest);
    if (argument.kind == C_IDENTIFIER && c_token_is(c_next_code_token(&rest), ')')) {
        call.name.text = argument.text;
        call.is_parameter = finder->macro.length && has_word(finder->parameters, argument.text);
        call.takes_member = c_token_is(c_next_code_token(&rest), '.');
    }
    PUSH(finder->arena, finder->calls.list, call);
}

static void read_piece(Finder *finder, Piece piece)
{
    Str code = piece.span.text;
    finder->macro.length = 0;
    if (piece.place == PLACE_DEFINE)
        begin_macro(finder, &code);
    for (CToken token, before = {0}; (token = c_next_token(&code)).kind != C_END; before = token) {
        if (token.kind == C_NEWLINE) {
            finder->macro.length = 0;
        } else if (c_token_is(before, '#') && str_is(token.text, "define")) {
            begin_macro(finder, &code);
            finder->calls.is_named_outside_actions |= str_is(finder->macro, "yycapture");
        } else if (str_is(token.text, "yycapture")) {
            note_call(finder, piece.place, (Span){piece.span.source, token.text}, code);
        }
    }
}

CaptureCalls find_capture_calls(Arena *arena, const UserCode *code)
{
    Finder finder = {.arena = arena};
    for (const Piece *piece = code->pieces.items; piece < END(code->pieces); piece++) {
        if (str_contains(piece->span.text, "yycapture"))
            read_piece(&finder, *piece);
        finder.action += piece->place == PLACE_ACTION;
    }
    return finder.calls;
}

#include "code/capture_calls.h"

#include "code/c_grammar.h"
#include "code/passages.h"

typedef struct {
    Arena *arena;
    CaptureCalls calls;
    uint32_t action; /* how many actions have come before */
} Finder;

static bool has_token(Str code, Str wanted)
{
    for (CToken token; (token = c_read(&code)).kind != C_END;)
        if (str_equal(token.text, wanted))
            return true;
    return false;
}

static CallSite site_of(Place place, const Passage *passage)
{
    static const char *const hooks[] = {"YY_USER_ACTION", "YY_USER_INIT", "YY_BREAK", NULL};
    if (passage->kind == PASSAGE_MACRO)
        return is_one_of(passage->name, hooks) ? CALL_IN_HOOK : CALL_IN_MACRO;
    return place == PLACE_ACTION ? CALL_IN_ACTION : CALL_ELSEWHERE;
}

/* The passage's body is what follows the word yycapture. */
static void note_call(Finder *finder, Place place, Span word, Passage passage)
{
    CaptureCall call = {site_of(place, &passage), finder->action, word,
                        .name = {word.source, str_of("")}};
    finder->calls.is_named_outside_actions |= call.site != CALL_IN_ACTION;
    Str argument;
    if (!c_take(&passage.body, "("))
        return;
    if (c_take_name(&passage.body, &argument) && c_take(&passage.body, ")")) {
        call.name.text = argument;
        call.is_parameter = has_token(passage.parameters, argument);
        call.takes_member = c_take(&passage.body, ".");
    }
    PUSH(finder->arena, finder->calls.list, call);
}

static void read_piece(Finder *finder, Piece piece)
{
    for (Passage passage; take_passage(&piece, &passage);) {
        finder->calls.is_named_outside_actions |= str_is(passage.name, "yycapture");
        for (CToken token; (token = c_read(&passage.body)).kind != C_END;)
            if (str_is(token.text, "yycapture"))
                note_call(finder, piece.place, (Span){piece.span.source, token.text}, passage);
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

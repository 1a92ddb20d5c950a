#include "code/returned_conditions.h"

#include "code/c_grammar.h"
#include "code/passages.h"

static void note_returns(const Interner *names, Span action, Span *returns)
{
    for (CToken token; (token = c_next_code_token(&action.text)).kind != C_END;) {
        CToken name;
        if (!str_is(token.text, "return") || !c_take_operand(&action.text, &name))
            continue;
        const uint32_t id = intern_find(names, name.text);
        if (id != NOT_INTERNED && id > 0 && !returns[id].source)
            returns[id] = (Span){action.source, name.text};
    }
}

static void forget_undefined(const Interner *names, Piece piece, Span *returns)
{
    for (Passage passage; take_passage(&piece, &passage);) {
        if (passage.kind != PASSAGE_DIRECTIVE || !str_is(passage.name, "undef"))
            continue;
        const uint32_t id = intern_find(names, c_peek(passage.body).text);
        if (id != NOT_INTERNED)
            returns[id] = (Span){0};
    }
}

const Span *find_returned_conditions(Arena *arena, const UserCode *code)
{
    const Interner *names = code->conditions;
    Span *returns = NEW_ARRAY(arena, Span, names->keys.count);

    for (size_t i = 0; i < code->actions.count && names->keys.count > 1; i++)
        note_returns(names, code->actions.items[i], returns);
    for (size_t i = 0; i < code->pieces.count; i++)
        if (str_contains(code->pieces.items[i].span.text, "undef"))
            forget_undefined(names, code->pieces.items[i], returns);
    return returns;
}

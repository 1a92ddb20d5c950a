#include "code/action_keys.h"

#include "code/c_grammar.h"
#include "code/passages.h"

typedef ARRAY(CToken) CTokens;

static void add_tokens(Arena *arena, CTokens *tokens, Str code)
{
    for (CToken token; (token = c_read(&code)).kind != C_END;)
        PUSH(arena, *tokens, token);
}

/* A line end counts only where it ends a directive. */
static CTokens significant_tokens(Arena *arena, Str code)
{
    CTokens tokens = {0};
    Piece action = {PLACE_ACTION, {NULL, code}};
    for (Passage passage; take_passage(&action, &passage);) {
        add_tokens(arena, &tokens, str_between(code.bytes, action.span.text.bytes));
        if (passage.kind != PASSAGE_CODE)
            PUSH(arena, tokens, (CToken){C_NEWLINE, str_of("\n")});
        code = action.span.text;
    }
    return tokens;
}

uint32_t action_key(Interner *keys, Str code)
{
    Arena *scratch = arena_new(keys->arena);
    CTokens tokens = significant_tokens(scratch, code);

    /* For each closing brace, the index of the one that it closes. */
    size_t *opener = NEW_ARRAY(scratch, size_t, tokens.count);
    ARRAY(size_t) open = {0};
    for (size_t i = 0; i < tokens.count; i++) {
        if (c_token_is(tokens.items[i], '{'))
            PUSH(scratch, open, i);
        opener[i] = c_token_is(tokens.items[i], '}') && open.count ? POP(open) : SIZE_MAX;
    }

    /* Drops the semicolons at the end, and the braces around the whole. */
    size_t first = 0;
    for (; tokens.count > first; tokens.count--) {
        if (opener[tokens.count - 1] == first)
            first++;
        else if (!c_token_is(LAST(tokens), ';'))
            break;
    }

    Text words = {.arena = scratch};
    for (size_t i = first; i < tokens.count; i++) {
        text_add(&words, tokens.items[i].text);
        text_putc(&words, ' ');
    }
    const uint32_t key = intern(keys, text_str(&words));
    arena_free(scratch);
    return key;
}

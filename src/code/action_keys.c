#include "code/action_keys.h"

#include "code/c_tokens.h"

#include <string.h>

typedef ARRAY(CToken) CTokens;

/* Punctuation comes a byte at a time, but `a++ + b` is not `a + ++b`. */
static bool continues_operator(CToken before, CToken token)
{
    static const char pairs[] = "++ -- << >> && || -> :: ## += -= *= /= %= &= |= ^= <= >= == !=";
    if (before.kind != C_PUNCTUATION || token.kind != C_PUNCTUATION ||
        before.text.bytes + before.text.length != token.text.bytes)
        return false;
    for (const char *pair = pairs; pair < pairs + sizeof pairs; pair += strlen("++ "))
        if (pair[0] == token.text.bytes[-1] && pair[1] == token.text.bytes[0])
            return true;
    return false;
}

static CTokens significant_tokens(Arena *arena, Str code)
{
    CTokens tokens = {0};
    bool in_directive = false;
    for (CToken token; (token = c_next_token(&code)).kind != C_END;) {
        if (tokens.count && continues_operator(LAST(tokens), token))
            LAST(tokens).text.length++;
        else if (token.kind == C_NEWLINE ? in_directive
                                         : token.kind != C_COMMENT && token.kind != C_CONTINUATION)
            PUSH(arena, tokens, token);
        in_directive = token.kind != C_NEWLINE && (in_directive || c_token_is(token, '#'));
    }
    return tokens;
}

uint32_t action_key(Interner *keys, Str code)
{
    Arena *scratch = arena_new(keys->arena);
    CTokens tokens = significant_tokens(scratch, code);

    size_t *opener = NEW_ARRAY(scratch, size_t, tokens.count); /* by closing brace */
    ARRAY(size_t) open = {0};
    for (size_t i = 0; i < tokens.count; i++) {
        if (c_token_is(tokens.items[i], '{'))
            PUSH(scratch, open, i);
        opener[i] = c_token_is(tokens.items[i], '}') && open.count ? POP(open) : SIZE_MAX;
    }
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

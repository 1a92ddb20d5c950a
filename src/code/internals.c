#include "code/internals.h"

#include "code/c_tokens.h"

static const struct {
    const char *name;
    InternalKind kind;
} known[] = {
    {"yy_accept", INTERNAL_TABLE},
    {"yy_acclist", INTERNAL_TABLE},
    {"yy_base", INTERNAL_TABLE},
    {"yy_chk", INTERNAL_TABLE},
    {"yy_def", INTERNAL_TABLE},
    {"yy_ec", INTERNAL_TABLE},
    {"yy_meta", INTERNAL_TABLE},
    {"yy_NUL_trans", INTERNAL_TABLE},
    {"yy_nxt", INTERNAL_TABLE},
    {"yy_rule_can_match_eol", INTERNAL_TABLE},
    {"yy_start_state_list", INTERNAL_TABLE},
    {"yy_trans_info", INTERNAL_TABLE},
    {"yy_transition", INTERNAL_TABLE},
    {"YY_TRAILING_HEAD_MASK", INTERNAL_TABLE},
    {"YY_TRAILING_MASK", INTERNAL_TABLE},
    {"yy_current_state", INTERNAL_STATE},
    {"yy_full_lp", INTERNAL_STATE},
    {"yy_full_match", INTERNAL_STATE},
    {"yy_full_state", INTERNAL_STATE},
    {"yy_get_previous_state", INTERNAL_STATE},
    {"yy_last_accepting_cpos", INTERNAL_STATE},
    {"yy_last_accepting_state", INTERNAL_STATE},
    {"yy_looking_for_trail_begin", INTERNAL_STATE},
    {"yy_lp", INTERNAL_STATE},
    {"yy_state_buf", INTERNAL_STATE},
    {"yy_state_ptr", INTERNAL_STATE},
    {"yy_try_NUL_trans", INTERNAL_STATE},
    {"do_action", INTERNAL_LABEL},
    {"find_rule", INTERNAL_LABEL},
    {"yy_find_action", INTERNAL_LABEL},
    {"yy_match", INTERNAL_LABEL},
    {"dest", INTERNAL_LOCAL},
    {"i", INTERNAL_LOCAL},
    {"num_to_read", INTERNAL_LOCAL},
    {"number_to_move", INTERNAL_LOCAL},
    {"ret_val", INTERNAL_LOCAL},
    {"source", INTERNAL_LOCAL},
};

enum { LONGEST_DECLARATION = 200 }; /* in tokens; it keeps the time linear */

/* In rising order of what a mention says about its name. */
typedef enum { ROLE_NONE, ROLE_IDLE, ROLE_USED, ROLE_DECLARED } Role;

typedef struct {
    Role role;
    Span span;
} Mention;

/* A run of code without directives, or the rest of one #define. */
typedef struct {
    ARRAY(CToken) tokens;
    bool is_macro;
} Passage;

/* Past either end, which includes an index that has wrapped around, statements end. */
static CToken token_at(const Passage *passage, size_t at)
{
    return at < passage->tokens.count ? passage->tokens.items[at]
                                      : (CToken){C_PUNCTUATION, str_of(";")};
}

static bool is_among(const Passage *passage, size_t at, const char *words)
{
    return find_word(token_at(passage, at).text, words, '|', NULL);
}

/* Where a macro's body starts, after its name and its parameters. */
static size_t body_start(const Passage *passage)
{
    if (!passage->is_macro)
        return 0;
    const Str name = token_at(passage, 0).text;
    size_t at = 1;
    if (token_at(passage, at).text.bytes == name.bytes + name.length && is_among(passage, at, "("))
        while (at < LONGEST_DECLARATION && !is_among(passage, at++, ")"))
            continue;
    return at;
}

static size_t statement_start(const Passage *passage, size_t at)
{
    const size_t first = at > LONGEST_DECLARATION ? at - LONGEST_DECLARATION : body_start(passage);
    while (at > first && !is_among(passage, at - 1, ";|{|}"))
        at--;
    return at;
}

static bool may_be_type(const Passage *passage, size_t at)
{
    return at >= body_start(passage) && token_at(passage, at).kind == C_IDENTIFIER &&
           !is_among(passage, at, "case|delete|do|else|goto|return|sizeof|struct|throw");
}

/* As in `int x`, `char *x`, `int a, *x` and `enum { x }`, or a macro's name or parameter. */
static bool is_declared_at(const Passage *passage, size_t at)
{
    const size_t start = statement_start(passage, at);
    size_t before = at - 1;
    if (at < body_start(passage) || may_be_type(passage, before) ||
        is_among(passage, start - 2, "enum") || is_among(passage, start - 3, "enum"))
        return true;
    while (is_among(passage, before, "*|&"))
        before--;
    if (may_be_type(passage, before))
        return before == start || may_be_type(passage, before - 1) ||
               is_among(passage, before - 1, "(|,|struct");

    int depth = 0;
    for (size_t i = start; i < at; i++)
        depth += is_among(passage, i, "(|[") - is_among(passage, i, ")|]");
    return depth == 0 && is_among(passage, before, ",") && may_be_type(passage, start) &&
           (may_be_type(passage, start + 1) || is_among(passage, start + 1, "*"));
}

static bool follows_arrow(const Passage *passage, size_t at)
{
    return is_among(passage, at - 1, ">") && is_among(passage, at - 2, "-");
}

/* Where the operand starts that ends at `at`, which may be a member of the scanner. */
static size_t operand_start(const Passage *passage, size_t at)
{
    return follows_arrow(passage, at) ? at - 3 : at;
}

static bool is_foreign_member(const Passage *passage, size_t at)
{
    return is_among(passage, at - 1, ".") ||
           (follows_arrow(passage, at) && !is_among(passage, at - 3, "yyg|this|)"));
}

/* As in `(void) x;`, `(void) &x;` and `(void) sizeof(x);`. */
static bool is_discarded(const Passage *passage, size_t at)
{
    size_t before = operand_start(passage, at) - 1;
    while (is_among(passage, before, "(|&|sizeof"))
        before--;
    return is_among(passage, before, ")") && is_among(passage, before - 1, "void") &&
           is_among(passage, at + 1, ";|)|,");
}

/* `at` is the first x of `x = x;` or `x = x + 0;`. Returns the second, or else 0. */
static size_t self_assignment(const Passage *passage, size_t at)
{
    const size_t again = at + 2 + (at - operand_start(passage, at));
    const bool adds_zero = is_among(passage, again + 1, "+") && is_among(passage, again + 2, "0");
    return is_among(passage, at + 1, "=") &&
                   str_equal(token_at(passage, at).text, token_at(passage, again).text) &&
                   is_among(passage, again + (adds_zero ? 3 : 1), ";")
               ? again
               : 0;
}

static bool is_idle(const Passage *passage, size_t at)
{
    const size_t earlier = operand_start(passage, at) - 2;
    return is_discarded(passage, at) || self_assignment(passage, at) ||
           (earlier < at && self_assignment(passage, earlier) == at);
}

static Role role_of_label(const Passage *passage, size_t at)
{
    if (!is_among(passage, at - 1, "goto"))
        return is_among(passage, at + 1, ":") ? ROLE_DECLARED : ROLE_NONE;
    const size_t test = at - (is_among(passage, at - 2, "{") ? 4 : 3);
    return is_among(passage, test, "0|false") && is_among(passage, test - 2, "if") ? ROLE_IDLE
                                                                                   : ROLE_USED;
}

static Role role_at(const Passage *passage, size_t at, InternalKind kind)
{
    if (kind == INTERNAL_LABEL)
        return role_of_label(passage, at);
    if (kind == INTERNAL_LOCAL &&
        !(passage->is_macro && is_among(passage, 0, "YY_INPUT") && !follows_arrow(passage, at)))
        return ROLE_NONE;
    if (is_foreign_member(passage, at))
        return ROLE_NONE;
    if (is_declared_at(passage, at))
        return ROLE_DECLARED;
    return kind != INTERNAL_LOCAL && is_idle(passage, at) ? ROLE_IDLE : ROLE_USED;
}

static void read_passage(Mention *mentions, const Passage *passage, const Source *source)
{
    for (size_t at = 0; at < passage->tokens.count; at++) {
        const CToken token = passage->tokens.items[at];
        for (size_t i = 0; token.kind == C_IDENTIFIER && i < COUNT_OF(known); i++) {
            if (*token.text.bytes != *known[i].name || !str_is(token.text, known[i].name))
                continue;
            const Role role = role_at(passage, at, known[i].kind);
            if (role > mentions[i].role)
                mentions[i] = (Mention){role, {source, token.text}};
        }
    }
}

static void read_piece(Arena *arena, Mention *mentions, Piece piece)
{
    Passage passage = {.is_macro = piece.place == PLACE_DEFINE};
    bool in_directive = false;
    for (CToken token = {C_NEWLINE, {0}}; token.kind != C_END;) {
        token = c_next_token(&piece.span.text);
        const bool opens = !in_directive && c_token_is(token, '#');
        if (opens || token.kind == C_END || (in_directive && token.kind == C_NEWLINE)) {
            if (!in_directive || passage.is_macro)
                read_passage(mentions, &passage, piece.span.source);
            Str rest = piece.span.text;
            passage.tokens.count = 0;
            passage.is_macro = opens && str_is(c_next_token(&rest).text, "define");
            piece.span.text = passage.is_macro ? rest : piece.span.text;
            in_directive = opens;
        } else if (token.kind != C_NEWLINE && token.kind != C_CONTINUATION &&
                   token.kind != C_COMMENT) {
            PUSH(arena, passage.tokens, token);
        }
    }
}

/* Much quicker than reading it. The locals count only in YY_INPUT. */
static bool may_name_any(Str code)
{
    return str_contains(code, "yy_") || str_contains(code, "YY_") ||
           str_contains(code, "do_action") || str_contains(code, "find_rule");
}

Internals find_internals(Arena *arena, const UserCode *code)
{
    Mention mentions[COUNT_OF(known)] = {{0}};
    for (size_t i = 0; i < code->pieces.count; i++) {
        if (!may_name_any(code->pieces.items[i].span.text))
            continue;
        Arena *scratch = arena_new(arena);
        read_piece(scratch, mentions, code->pieces.items[i]);
        arena_free(scratch);
    }

    Internals internals = {0};
    for (size_t i = 0; i < COUNT_OF(known); i++)
        if (mentions[i].role == ROLE_IDLE || mentions[i].role == ROLE_USED)
            PUSH(arena, internals,
                 ((Internal){known[i].kind, mentions[i].span, mentions[i].role == ROLE_IDLE}));
    return internals;
}

const char *describe_internal(InternalKind kind)
{
    static const char *const descriptions[] = {
        [INTERNAL_TABLE] = "one of flex's tables",
        [INTERNAL_STATE] = "part of the state of flex's matcher",
        [INTERNAL_LABEL] = "a label in flex's matcher",
        [INTERNAL_LOCAL] = "a local variable of flex's around YY_INPUT",
    };
    return descriptions[kind];
}

#include "code/internals.h"

#include "code/c_grammar.h"
#include "code/declarations.h"
#include "code/passages.h"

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

/* What a mention says about its name. Of several mentions the greatest counts. */
typedef enum { ROLE_NONE, ROLE_IDLE, ROLE_USED, ROLE_DECLARED } Role;

typedef struct {
    Role role;
    Span span;
} Mention;

typedef struct {
    Mention mentions[COUNT_OF(known)];
    const Source *source;
    bool in_input_hook; /* in the definition of YY_INPUT */
} Reader;

/* C keeps labels apart from other names, and flex's locals are in sight only in YY_INPUT. */
typedef enum { AS_LABEL, AS_VARIABLE, AS_MEMBER } NameSpace;

static bool can_be_meant(const Reader *reader, InternalKind kind, NameSpace space)
{
    if (kind == INTERNAL_LOCAL)
        return space == AS_VARIABLE && reader->in_input_hook;
    return (kind == INTERNAL_LABEL) == (space == AS_LABEL);
}

static void note(Reader *reader, Str name, NameSpace space, Role role)
{
    for (size_t i = 0; i < COUNT_OF(known); i++) {
        if (!str_is(name, known[i].name) || !can_be_meant(reader, known[i].kind, space))
            continue;
        /* The scanner supplies no stand-in for a local. */
        const Role counted =
            role == ROLE_IDLE && known[i].kind == INTERNAL_LOCAL ? ROLE_USED : role;
        if (counted > reader->mentions[i].role)
            reader->mentions[i] = (Mention){counted, {reader->source, name}};
    }
}

/*  variable = [("yyg" | "this") "->"] name */
static bool take_variable(Str *code, Str *name)
{
    Str rest = *code;
    (void) (c_take(&rest, "yyg->") || c_take(&rest, "this->"));
    if (!c_take_name(&rest, name))
        return false;
    *code = rest;
    return true;
}

/*  discard = "(void)" {"(" | "&" | "sizeof"} variable        before ";", ")" or "," */
static bool read_discard(Reader *reader, Str *code)
{
    Str name;
    if (!c_take(code, "(void)"))
        return false;
    c_skip_all(code, "( & sizeof");
    if (!take_variable(code, &name) || !(c_is_any(c_peek(*code), "; ) ,") || c_is_blank(*code)))
        return false;
    note(reader, name, AS_VARIABLE, ROLE_IDLE);
    return true;
}

/*  self-assignment = variable "=" variable ["+ 0"] ";"       with the same name twice */
static bool read_self_assignment(Reader *reader, Str *code)
{
    Str target;
    Str value;
    if (!take_variable(code, &target) || !c_take(code, "=") || !take_variable(code, &value))
        return false;
    (void) c_take(code, "+ 0");
    if (!str_equal(target, value) || !(c_take(code, ";") || c_is_blank(*code)))
        return false;
    note(reader, target, AS_VARIABLE, ROLE_IDLE);
    return true;
}

/*  jump = [("if (0)" | "if (false)") ["{"]] "goto" name */
static bool read_jump(Reader *reader, Str *code)
{
    Str label;
    const bool is_dead = c_take(code, "if (0)") || c_take(code, "if (false)");
    if (is_dead)
        (void) c_take(code, "{");
    if (!c_take(code, "goto") || !c_take_name(code, &label))
        return false;
    note(reader, label, AS_LABEL, is_dead ? ROLE_IDLE : ROLE_USED);
    return true;
}

/*  member = ("." | "->" | ("yyg" | "this" | ")") "->") name
 * Only the last form can be the scanner's; the parenthesis may end a cast of yyscanner. */
static bool read_member(Reader *reader, Str *code)
{
    Str name;
    const bool is_scanners = c_take_any(code, "yyg this )");
    if (!c_take_any(code, is_scanners ? "->" : ". ->") || !c_take_name(code, &name))
        return false;
    if (is_scanners)
        note(reader, name, AS_MEMBER, ROLE_USED);
    return true;
}

/* Any other token. A name before a colon may be a label, or a variable as in `c ? x : y`. */
static bool read_token(Reader *reader, Str *code)
{
    const CToken token = c_read(code);
    if (token.kind == C_IDENTIFIER) {
        note(reader, token.text, AS_VARIABLE, ROLE_USED);
        if (c_take(code, ":"))
            note(reader, token.text, AS_LABEL, ROLE_DECLARED);
    }
    return true;
}

/* At each place, the first form that fits is taken. */
static void read_mentions(Reader *reader, Str code)
{
    static bool (*const forms[])(Reader *, Str *) = {read_discard, read_self_assignment, read_jump,
                                                     read_member, read_token};
    while (!c_is_blank(code)) {
        Str rest = code;
        for (size_t i = 0; !forms[i](reader, &rest); i++)
            rest = code;
        code = rest;
    }
}

static void read_passage(Arena *arena, Reader *reader, Passage passage)
{
    reader->in_input_hook = str_is(passage.name, "YY_INPUT");
    note(reader, passage.name, AS_VARIABLE, ROLE_DECLARED);
    while (!c_is_blank(passage.parameters))
        note(reader, c_read(&passage.parameters).text, AS_VARIABLE, ROLE_DECLARED);

    const Names declared = find_declared_names(arena, passage.body);
    for (size_t i = 0; i < declared.count; i++)
        note(reader, declared.items[i], AS_VARIABLE, ROLE_DECLARED);
    read_mentions(reader, passage.body);
}

/* A quick test that spares most code the parsing. */
static bool may_name_any(Str code)
{
    for (size_t i = 0; i < COUNT_OF(known); i++)
        if (known[i].kind != INTERNAL_LOCAL && str_contains(code, known[i].name))
            return true;
    return str_contains(code, "YY_INPUT");
}

Internals find_internals(Arena *arena, const UserCode *code)
{
    Arena *scratch = arena_new(arena);
    Reader reader = {0};
    for (size_t i = 0; i < code->pieces.count; i++) {
        Piece piece = code->pieces.items[i];
        if (!may_name_any(piece.span.text))
            continue;
        reader.source = piece.span.source;
        for (Passage passage; take_passage(&piece, &passage);)
            if (passage.kind != PASSAGE_DIRECTIVE)
                read_passage(scratch, &reader, passage);
    }
    arena_free(scratch);

    Internals internals = {0};
    for (size_t i = 0; i < COUNT_OF(known); i++) {
        const Mention mention = reader.mentions[i];
        if (mention.role == ROLE_IDLE || mention.role == ROLE_USED)
            PUSH(arena, internals,
                 ((Internal){known[i].kind, mention.span, mention.role == ROLE_IDLE}));
    }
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

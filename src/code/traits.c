#include "code/traits.h"

#include "code/c_tokens.h"

#define NO_NAME NOT_INTERNED

enum { STEERING_CALL = TRAIT_STEERS | TRAIT_IS_CALLED };

static const struct {
    const char *name;
    unsigned traits;
} built_in[] = {
    {"return", TRAIT_LEAVES},
    {"throw", TRAIT_LEAVES},
    {"goto", TRAIT_LEAVES},
    {"REJECT", TRAIT_STEERS | TRAIT_REJECTS | TRAIT_LEAVES},
    {"yyterminate", STEERING_CALL | TRAIT_LEAVES},
    {"BEGIN", TRAIT_STEERS},
    {"YY_FLUSH_BUFFER", TRAIT_STEERS},
    {"YY_NEW_FILE", TRAIT_STEERS},
    {"yy_push_state", STEERING_CALL},
    {"yy_pop_state", STEERING_CALL},
    {"yyless", STEERING_CALL},
    {"yymore", STEERING_CALL},
    {"input", STEERING_CALL},
    {"yyinput", STEERING_CALL},
    {"unput", STEERING_CALL},
    {"yyunput", STEERING_CALL},
    {"yy_set_bol", STEERING_CALL},
    {"yyrestart", STEERING_CALL},
    {"yy_flush_buffer", STEERING_CALL},
    {"yy_switch_to_buffer", STEERING_CALL},
    {"yypush_buffer_state", STEERING_CALL},
    {"yypop_buffer_state", STEERING_CALL},
    {"yy_scan_buffer", STEERING_CALL},
    {"yy_scan_bytes", STEERING_CALL},
    {"yy_scan_string", STEERING_CALL},
    {"switch_streams", STEERING_CALL},
    {"yylex", STEERING_CALL},
};

/* A name in the body of a macro or a function. Those of one name form a list. */
typedef struct {
    uint32_t user;
    uint32_t next_plus_one;
    unsigned passes; /* the traits that the user takes on */
    bool is_call;
} Mention;

typedef struct {
    Arena *arena;
    Traits traits;
    ARRAY(Mention) mentions;
    U32Array first_mention_plus_one; /* by name */
} Survey;

static uint32_t name_id(Survey *survey, Str name)
{
    const uint32_t id = intern(&survey->traits.names, name);
    if (id == survey->traits.of_name.count) {
        PUSH(survey->arena, survey->traits.of_name, 0);
        PUSH(survey->arena, survey->first_mention_plus_one, 0);
    }
    return id;
}

static bool opens_call(Str rest)
{
    return c_token_is(c_next_code_token(&rest), '(');
}

static void mention(Survey *survey, uint32_t user, unsigned passes, Str name, Str rest)
{
    const uint32_t id = name_id(survey, name);
    uint32_t *first = &survey->first_mention_plus_one.items[id];
    PUSH(survey->arena, survey->mentions, (Mention){user, *first, passes, opens_call(rest)});
    *first = (uint32_t) survey->mentions.count;
}

static void read_directive(Survey *survey, Str *code)
{
    const unsigned passes = TRAIT_STEERS | TRAIT_REJECTS | TRAIT_LEAVES;
    CToken token = c_next_token(code);
    const bool defines = str_is(token.text, "define");
    uint32_t macro = NO_NAME;
    while (token.kind != C_END && token.kind != C_NEWLINE) {
        token = c_next_token(code);
        if (!defines || token.kind != C_IDENTIFIER)
            continue;
        if (macro == NO_NAME)
            macro = name_id(survey, token.text);
        else
            mention(survey, macro, passes, token.text, *code);
    }
}

/* Outside functions, a brace after `name(...)` opens one. Other braces, such as those of a
 * namespace or a class, are passed over. */
static void read_code(Survey *survey, Str code, bool may_define_functions)
{
    uint32_t function = NO_NAME;
    size_t braces = 0;
    size_t parentheses = 0;
    CToken before = {0};
    for (CToken token; (token = c_next_code_token(&code)).kind != C_END; before = token) {
        if (c_token_is(token, '#')) {
            read_directive(survey, &code);
        } else if (braces) {
            braces += c_token_is(token, '{');
            braces -= c_token_is(token, '}');
            if (token.kind == C_IDENTIFIER)
                mention(survey, function, TRAIT_STEERS, token.text, code);
            function = braces ? function : NO_NAME;
        } else if (c_token_is(token, '(')) {
            if (parentheses++ == 0 && before.kind == C_IDENTIFIER && may_define_functions)
                function = name_id(survey, before.text);
        } else if (c_token_is(token, ')')) {
            parentheses -= parentheses > 0;
        } else if (c_token_is(token, ';')) {
            function = NO_NAME;
        } else if (c_token_is(token, '{') && function != NO_NAME) {
            survey->traits.of_name.items[function] |= TRAIT_IS_CALLED;
            braces = 1;
        }
    }
}

static void read_piece(Survey *survey, Piece piece)
{
    Str text = piece.span.text;
    if (piece.place == PLACE_DEFINE)
        text = str_of(format(survey->arena, "#define %.*s", STR_ARG(text)));
    read_code(survey, text,
              piece.place == PLACE_TOP || piece.place == PLACE_DECLARATIONS ||
                  piece.place == PLACE_EPILOGUE);
}

static void spread_to_users(Survey *survey)
{
    uint32_t *traits = survey->traits.of_name.items;
    U32Array changed = {0};
    for (uint32_t id = 0; id < COUNT_OF(built_in); id++)
        PUSH(survey->arena, changed, id);
    while (changed.count) {
        const uint32_t id = POP(changed);
        for (uint32_t next = survey->first_mention_plus_one.items[id]; next;) {
            const Mention *use = &survey->mentions.items[next - 1];
            const unsigned gained = traits[id] & use->passes & ~traits[use->user];
            if (gained && (use->is_call || !(traits[id] & TRAIT_IS_CALLED))) {
                traits[use->user] |= gained;
                PUSH(survey->arena, changed, use->user);
            }
            next = use->next_plus_one;
        }
    }
}

Traits find_traits(Arena *arena, const UserCode *code)
{
    Survey survey = {.arena = arena, .traits.names.arena = arena};
    for (size_t i = 0; i < COUNT_OF(built_in); i++) {
        const uint32_t id = name_id(&survey, str_of(built_in[i].name));
        survey.traits.of_name.items[id] = built_in[i].traits;
    }
    for (size_t i = 0; i < code->pieces.count; i++)
        read_piece(&survey, code->pieces.items[i]);
    spread_to_users(&survey);
    return survey.traits;
}

unsigned traits_of(const Traits *traits, Str name, Str rest)
{
    const uint32_t id = intern_find(&traits->names, name);
    const unsigned found = id == NO_NAME ? 0 : traits->of_name.items[id];
    return found & TRAIT_IS_CALLED && !opens_call(rest) ? 0 : found;
}

/* The scanner's own names have known traits. A macro or a function of the spec inherits those of
 * the names in its body, so the traits are propagated through the call graph until nothing changes.
 */
#include "code/traits.h"

#include "code/c_grammar.h"
#include "code/passages.h"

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
    {"yylex_many", STEERING_CALL},
    {"yyslice_init", STEERING_CALL},
    {"yyslice_resume", STEERING_CALL},
};

/* A name in the body of a macro or a function. The references to one name form a list. */
typedef struct {
    uint32_t referrer; /* the macro or the function */
    uint32_t next_plus_one;
    unsigned inherited; /* the traits that pass to the referrer */
    bool is_call;
} Reference;

typedef struct {
    Arena *arena;
    Traits traits;
    ARRAY(Reference) references;
    U32Array first_reference_plus_one; /* by name */
} CallGraph;

static uint32_t name_id(CallGraph *graph, Str name)
{
    const uint32_t id = intern(&graph->traits.names, name);
    if (id == graph->traits.of_name.count) {
        PUSH(graph->arena, graph->traits.of_name, 0);
        PUSH(graph->arena, graph->first_reference_plus_one, 0);
    }
    return id;
}

static bool opens_call(Str rest)
{
    return c_token_is(c_next_code_token(&rest), '(');
}

/* A slice scanner is a plain struct, so an assignment to it steers it as BEGIN does. */
static Str name_with_traits(const Traits *traits, Str name, Str rest)
{
    if (!traits->is_for_slice || !str_is(name, "yyscanner"))
        return name;
    const bool is_whole = !c_take(&rest, "->");
    return (is_whole || c_take_any(&rest, "condition depth")) &&
                   c_is_any(c_peek(rest), "= += -= ++ --")
               ? str_of("BEGIN")
               : name;
}

static void add_reference(CallGraph *graph, uint32_t referrer, unsigned inherited, Str name,
                          Str rest)
{
    const uint32_t id = name_id(graph, name_with_traits(&graph->traits, name, rest));
    uint32_t *first = &graph->first_reference_plus_one.items[id];
    PUSH(graph->arena, graph->references,
         (Reference){referrer, *first, inherited, opens_call(rest)});
    *first = (uint32_t) graph->references.count;
}

static void read_macro(CallGraph *graph, Passage macro)
{
    const uint32_t id = name_id(graph, macro.name);
    for (CToken token; (token = c_read(&macro.body)).kind != C_END;)
        if (token.kind == C_IDENTIFIER)
            add_reference(graph, id, TRAIT_STEERS | TRAIT_REJECTS | TRAIT_LEAVES, token.text,
                          macro.body);
}

/* Where the reader stands. A directive may interrupt a function, so this outlasts a passage. */
typedef struct {
    uint32_t function; /* the one whose head or body is being read, or NO_NAME */
    size_t braces, parentheses;
    CToken previous;
} Nesting;

/* Outside functions, a brace after `name(...)` opens one. Other braces, such as those of a
 * namespace or a class, are passed over. */
static void read_code(CallGraph *graph, Nesting *at, Str code)
{
    for (CToken token; (token = c_read(&code)).kind != C_END; at->previous = token) {
        if (at->braces) {
            at->braces += c_token_is(token, '{');
            at->braces -= c_token_is(token, '}');
            if (token.kind == C_IDENTIFIER)
                add_reference(graph, at->function, TRAIT_STEERS, token.text, code);
            at->function = at->braces ? at->function : NO_NAME;
        } else if (c_token_is(token, '(')) {
            if (at->parentheses++ == 0 && at->previous.kind == C_IDENTIFIER)
                at->function = name_id(graph, at->previous.text);
        } else if (c_token_is(token, ')')) {
            at->parentheses -= at->parentheses > 0;
        } else if (c_token_is(token, ';')) {
            at->function = NO_NAME;
        } else if (c_token_is(token, '{') && at->function != NO_NAME) {
            graph->traits.of_name.items[at->function] |= TRAIT_IS_CALLED;
            at->braces = 1;
        }
    }
}

static void read_piece(CallGraph *graph, Piece piece)
{
    const bool is_at_file_scope = piece.place == PLACE_TOP || piece.place == PLACE_DECLARATIONS ||
                                  piece.place == PLACE_EPILOGUE;
    Nesting nesting = {.function = NO_NAME};
    for (Passage passage; take_passage(&piece, &passage);) {
        if (passage.kind == PASSAGE_MACRO)
            read_macro(graph, passage);
        else if (passage.kind == PASSAGE_CODE && is_at_file_scope)
            read_code(graph, &nesting, passage.body);
    }
}

static void propagate_traits(CallGraph *graph)
{
    uint32_t *traits = graph->traits.of_name.items;
    U32Array changed = {0};
    for (uint32_t id = 0; id < COUNT_OF(built_in); id++)
        PUSH(graph->arena, changed, id);
    while (changed.count) {
        const uint32_t id = POP(changed);
        for (uint32_t next = graph->first_reference_plus_one.items[id]; next;) {
            const Reference *reference = &graph->references.items[next - 1];
            const unsigned gained =
                traits[id] & reference->inherited & ~traits[reference->referrer];
            if (gained && (reference->is_call || !(traits[id] & TRAIT_IS_CALLED))) {
                traits[reference->referrer] |= gained;
                PUSH(graph->arena, changed, reference->referrer);
            }
            next = reference->next_plus_one;
        }
    }
}

Traits find_traits(Arena *arena, const UserCode *code)
{
    CallGraph graph = {.arena = arena,
                       .traits = {.names.arena = arena, .is_for_slice = code->is_for_slice}};
    for (size_t i = 0; i < COUNT_OF(built_in); i++) {
        const uint32_t id = name_id(&graph, str_of(built_in[i].name));
        graph.traits.of_name.items[id] = built_in[i].traits;
    }
    for (size_t i = 0; i < code->pieces.count; i++)
        read_piece(&graph, code->pieces.items[i]);
    propagate_traits(&graph);
    return graph.traits;
}

unsigned traits_of(const Traits *traits, Str name, Str rest)
{
    const uint32_t id = intern_find(&traits->names, name_with_traits(traits, name, rest));
    const unsigned found = id == NO_NAME ? 0 : traits->of_name.items[id];
    return found & TRAIT_IS_CALLED && !opens_call(rest) ? 0 : found;
}

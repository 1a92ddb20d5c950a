#include "inspect/drawing/drawing.h"

#include "base/intern.h"
#include "inspect/shared/examples.h"
#include "regex/class_text.h"

enum { PATTERN_LIMIT = 32, RULES_PER_NODE = 4 };

typedef struct {
    Arena *arena;
    const Lexer *lexer;
    Drawing drawing;
    uint32_t *node_of_state; /* or NO_STATE */
    U32Array state_of_node;
} Artist;

static uint32_t node_for(Artist *artist, StateId state)
{
    if (artist->node_of_state[state] == NO_STATE) {
        artist->node_of_state[state] = (uint32_t) artist->drawing.nodes.count;
        PUSH(artist->arena, artist->drawing.nodes, (DrawingNode){0});
        PUSH(artist->arena, artist->state_of_node, state);
    }
    return artist->node_of_state[state];
}

static void add_edge(Artist *artist, uint32_t from, StateId target, const char *label)
{
    if (target != NO_STATE)
        PUSH(artist->arena, artist->drawing.edges,
             (DrawingEdge){from, node_for(artist, target), label});
}

static void add_starts(Artist *artist, const StateId *starts, ConditionId only)
{
    const Lexer *lexer = artist->lexer;
    for (ConditionId id = 0; id < lexer->spec->conditions.count; id++) {
        if (only != ALL_CONDITIONS && id != only)
            continue;
        const char *name = str_to_c(artist->arena, lexer->spec->conditions.items[id].name.text);
        const StateId anywhere = starts[start_index(&lexer->rules, id, false)];
        const StateId at_line_start = starts[start_index(&lexer->rules, id, true)];
        add_edge(artist, NO_STATE, anywhere, name);
        if (at_line_start != anywhere)
            add_edge(artist, NO_STATE, at_line_start, format(artist->arena, "%s ^", name));
    }
}

static void add_rule(Artist *artist, uint32_t node, RuleId rule)
{
    Arena *arena = artist->arena;
    const Spec *spec = artist->lexer->spec;
    StringList *lines = &artist->drawing.nodes.items[node].rules;
    if (lines->count == RULES_PER_NODE)
        PUSH(arena, *lines, "and more");
    else if (lines->count < RULES_PER_NODE)
        PUSH(arena, *lines,
             rule == spec_default_rule(spec)
                 ? "default rule"
                 : format(arena, "rule %lu: %s", (unsigned long) rule + 1,
                          rule_text(arena, spec, rule, PATTERN_LIMIT)));
}

static const char *class_text(Arena *arena, const ByteSet *bytes)
{
    Text text = {.arena = arena};
    write_byte_class(&text, bytes);
    return text.bytes;
}

static void draw_nfa_state(Artist *artist, uint32_t node)
{
    static const char epsilon[] = "\xCE\xB5";
    const RuleNfa *rules = &artist->lexer->rules;
    const NfaState state = rules->nfa.states.items[artist->state_of_node.items[node]];
    if (state.kind == NFA_ACCEPT) {
        add_rule(artist, node, state.label - 1);
    } else if (state.kind == NFA_FORK) {
        add_edge(artist, node, state.next, epsilon);
        add_edge(artist, node, state.other, epsilon);
    } else {
        const SymbolSet set = rules->nfa.symbol_sets.items[state.symbols];
        bool reads[BYTE_COUNT] = {false};
        ByteSet bytes = {{0}};
        for (uint32_t i = 0; i < set.count; i++)
            reads[set.symbols[i]] = true;
        for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
            if (reads[rules->classes.of_byte[byte]])
                byte_set_add(&bytes, byte);
        add_edge(artist, node, state.next, class_text(artist->arena, &bytes));
    }
}

/* One arrow to each target, for all the bytes that lead there. */
static void draw_dfa_edges(Artist *artist, const ByteDfa *automaton, uint32_t node)
{
    const StateId state = artist->state_of_node.items[node];
    StateId targets[BYTE_COUNT];
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        targets[byte] = byte_dfa_step(automaton, state, (unsigned char) byte);
    for (unsigned first = 0; first < BYTE_COUNT; first++) {
        const StateId target = targets[first];
        if (target == NO_STATE)
            continue;
        ByteSet bytes = {{0}};
        for (unsigned byte = first; byte < BYTE_COUNT; byte++) {
            if (targets[byte] == target) {
                byte_set_add(&bytes, byte);
                targets[byte] = NO_STATE;
            }
        }
        add_edge(artist, node, target, class_text(artist->arena, &bytes));
    }
}

/* A state of the minimal DFA may serve several rules whose actions are the same. Running the DFA
 * that keeps them apart beside it shows which. */
static void name_rules(Artist *artist, const ByteDfa *drawn, const ByteDfa *apart, ConditionId only)
{
    Arena *arena = artist->arena;
    const Lexer *lexer = artist->lexer;
    StateId *image = u32_filled(arena, apart->dfa.state_count, NO_STATE);
    Interner named = {.arena = arena};
    U32Array queue = {0};

    for (uint32_t i = 0; i < lexer->rules.scanning_start_count; i++) {
        if (only == ALL_CONDITIONS || start_at(&lexer->rules, i).condition == only) {
            image[apart->dfa.starts[i]] = drawn->dfa.starts[i];
            PUSH(arena, queue, apart->dfa.starts[i]);
        }
    }
    for (size_t i = 0; i < queue.count; i++) {
        const StateId state = queue.items[i];
        uint32_t key[] = {artist->node_of_state[image[state]], 0};
        for (uint32_t choice = 0; rule_of_choice(lexer, apart->dfa.labels[state], choice, &key[1]);
             choice++) {
            const size_t known = named.keys.count;
            if (intern(&named, bytes_of(key, sizeof key)) == known)
                add_rule(artist, key[0], key[1]);
        }
        for (unsigned byte = 0; byte < BYTE_COUNT; byte++) {
            const StateId next = byte_dfa_step(apart, state, (unsigned char) byte);
            if (next != NO_STATE && image[next] == NO_STATE) {
                image[next] = byte_dfa_step(drawn, image[state], (unsigned char) byte);
                PUSH(arena, queue, next);
            }
        }
    }
}

static void make_room(Artist *artist, size_t state_count)
{
    artist->node_of_state = u32_filled(artist->arena, state_count, NO_STATE);
    artist->drawing.nodes.items = NEW_ARRAY(artist->arena, DrawingNode, state_count);
    artist->drawing.nodes.capacity = state_count;
}

Drawing draw_lexer(Arena *arena, const Lexer *lexer, StageChoice stage, ConditionId condition)
{
    Artist artist = {.arena = arena, .lexer = lexer};
    if (stage == DRAW_NFA) {
        make_room(&artist, lexer->rules.nfa.states.count);
        add_starts(&artist, lexer->rules.nfa.starts.items, condition);
        for (uint32_t node = 0; node < artist.drawing.nodes.count; node++)
            draw_nfa_state(&artist, node);
        return artist.drawing;
    }
    const ByteDfa *automaton = stage == DRAW_DFA ? &lexer->unminimized : &lexer->merged;
    make_room(&artist, automaton->dfa.state_count);
    add_starts(&artist, automaton->dfa.starts, condition);
    for (uint32_t node = 0; node < artist.drawing.nodes.count; node++)
        draw_dfa_edges(&artist, automaton, node);
    name_rules(&artist, automaton, stage == DRAW_DFA ? automaton : &lexer->exact, condition);
    return artist.drawing;
}

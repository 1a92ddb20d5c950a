#include "inspect/drawing.h"

#include "base/intern.h"
#include "inspect/simulator.h"
#include "regex/class_text.h"

enum { PATTERN_LIMIT = 32, RULES_PER_NODE = 4 };

typedef struct {
    Arena *arena;
    const Lexer *lexer;
    Graph graph;
    uint32_t *node_of_state; /* or NO_STATE */
    U32Array state_of_node;
} Drawing;

static uint32_t node_for(Drawing *drawing, StateId state)
{
    if (drawing->node_of_state[state] == NO_STATE) {
        drawing->node_of_state[state] = (uint32_t) drawing->graph.nodes.count;
        PUSH(drawing->arena, drawing->graph.nodes, (GraphNode){0});
        PUSH(drawing->arena, drawing->state_of_node, state);
    }
    return drawing->node_of_state[state];
}

static void add_edge(Drawing *drawing, uint32_t from, StateId target, const char *label)
{
    if (target != NO_STATE)
        PUSH(drawing->arena, drawing->graph.edges,
             (GraphEdge){from, node_for(drawing, target), label});
}

static void add_starts(Drawing *drawing, const StateId *starts, ConditionId only)
{
    const Lexer *lexer = drawing->lexer;
    for (ConditionId id = 0; id < lexer->spec->conditions.count; id++) {
        if (only != ALL_CONDITIONS && id != only)
            continue;
        const char *name = str_to_c(drawing->arena, lexer->spec->conditions.items[id].name.text);
        const StateId anywhere = starts[start_index(&lexer->rules, id, false)];
        const StateId at_line_start = starts[start_index(&lexer->rules, id, true)];
        add_edge(drawing, NO_STATE, anywhere, name);
        if (at_line_start != anywhere)
            add_edge(drawing, NO_STATE, at_line_start, format(drawing->arena, "%s ^", name));
    }
}

static void add_rule(Drawing *drawing, uint32_t node, RuleId rule)
{
    Arena *arena = drawing->arena;
    const Spec *spec = drawing->lexer->spec;
    StringList *lines = &drawing->graph.nodes.items[node].rules;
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

static void draw_nfa_state(Drawing *drawing, uint32_t node)
{
    static const char epsilon[] = "\xCE\xB5";
    const RuleNfa *rules = &drawing->lexer->rules;
    const NfaState state = rules->nfa.states.items[drawing->state_of_node.items[node]];
    if (state.kind == NFA_ACCEPT) {
        add_rule(drawing, node, state.label - 1);
    } else if (state.kind == NFA_FORK) {
        add_edge(drawing, node, state.next, epsilon);
        add_edge(drawing, node, state.other, epsilon);
    } else {
        const SymbolSet set = rules->nfa.symbol_sets.items[state.symbols];
        bool reads[BYTE_COUNT] = {false};
        ByteSet bytes = {{0}};
        for (uint32_t i = 0; i < set.count; i++)
            reads[set.symbols[i]] = true;
        for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
            if (reads[rules->classes.of_byte[byte]])
                byte_set_add(&bytes, byte);
        add_edge(drawing, node, state.next, class_text(drawing->arena, &bytes));
    }
}

/* One arrow to each target, for all the bytes that lead there. */
static void draw_dfa_edges(Drawing *drawing, const ByteDfa *automaton, uint32_t node)
{
    const StateId state = drawing->state_of_node.items[node];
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
        add_edge(drawing, node, target, class_text(drawing->arena, &bytes));
    }
}

/* A state of the minimal DFA may serve several rules whose actions are the same. Running the DFA
 * that keeps them apart beside it shows which. */
static void name_rules(Drawing *drawing, const ByteDfa *drawn, const ByteDfa *apart,
                       ConditionId only)
{
    Arena *arena = drawing->arena;
    const Lexer *lexer = drawing->lexer;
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
        uint32_t key[] = {drawing->node_of_state[image[state]], 0};
        for (uint32_t choice = 0; rule_of_choice(lexer, apart->dfa.labels[state], choice, &key[1]);
             choice++) {
            const size_t known = named.keys.count;
            if (intern(&named, bytes_of(key, sizeof key)) == known)
                add_rule(drawing, key[0], key[1]);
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

static void make_room(Drawing *drawing, size_t state_count)
{
    drawing->node_of_state = u32_filled(drawing->arena, state_count, NO_STATE);
    drawing->graph.nodes.items = NEW_ARRAY(drawing->arena, GraphNode, state_count);
    drawing->graph.nodes.capacity = state_count;
}

Graph lexer_graph(Arena *arena, const Lexer *lexer, StageChoice stage, ConditionId condition)
{
    Drawing drawing = {.arena = arena, .lexer = lexer};
    if (stage == DRAW_NFA) {
        make_room(&drawing, lexer->rules.nfa.states.count);
        add_starts(&drawing, lexer->rules.nfa.starts.items, condition);
        for (uint32_t node = 0; node < drawing.graph.nodes.count; node++)
            draw_nfa_state(&drawing, node);
        return drawing.graph;
    }
    const ByteDfa *automaton = stage == DRAW_DFA ? &lexer->unminimized : &lexer->merged;
    make_room(&drawing, automaton->dfa.state_count);
    add_starts(&drawing, automaton->dfa.starts, condition);
    for (uint32_t node = 0; node < drawing.graph.nodes.count; node++)
        draw_dfa_edges(&drawing, automaton, node);
    name_rules(&drawing, automaton, stage == DRAW_DFA ? automaton : &lexer->exact, condition);
    return drawing.graph;
}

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

static const char *class_text(Arena *arena, const ByteSet *bytes)
{
    Text text = {.arena = arena};
    write_byte_class(&text, bytes);
    return text.bytes;
}

/* The characters of a class of look-behind, of which those beyond ASCII get one example. */
static const char *behind_text(Arena *arena, const Behind *behind, BehindId id)
{
    ByteSet bytes = {{0}};
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        if (behind->of_byte[byte] == id)
            byte_set_add(&bytes, byte);
    Text text = {.arena = arena};
    if (byte_set_count(&bytes))
        write_byte_class(&text, &bytes);
    for (size_t i = 1; i < behind->of_range.count; i++) {
        const Str first = text_of_key(arena, behind->first_keys.items[i]);
        if (behind->of_range.items[i] == id && is_utf8(first)) {
            text_printf(&text, "%sthe like of %s", text.length ? " or " : "", quoted(arena, first));
            break;
        }
    }
    return text.bytes;
}

/* An arrow after some characters is drawn only if it leads elsewhere than with none before. */
static void add_starts_of(Artist *artist, const StateId *starts, ConditionId id, BehindId behind)
{
    Arena *arena = artist->arena;
    const RuleNfa *rules = &artist->lexer->rules;
    const StateId anywhere = starts[index_of_start(rules, (Start){id, false, behind})];
    const StateId at_line_start = starts[index_of_start(rules, (Start){id, true, behind})];
    if (behind && anywhere == starts[start_index(rules, id, false)] &&
        at_line_start == starts[start_index(rules, id, true)])
        return;
    const char *name = str_to_c(arena, artist->lexer->spec->conditions.items[id].name.text);
    if (behind)
        name = format(arena, "%s after %s", name, behind_text(arena, &rules->behind, behind));
    add_edge(artist, NO_STATE, anywhere, name);
    if (at_line_start != anywhere)
        add_edge(artist, NO_STATE, at_line_start, format(arena, "%s ^", name));
}

static void add_starts(Artist *artist, const StateId *starts, ConditionId only)
{
    const Lexer *lexer = artist->lexer;
    for (ConditionId id = 0; id < lexer->spec->conditions.count; id++)
        for (BehindId behind = 0; behind < lexer->rules.behind.count; behind++)
            if (only == ALL_CONDITIONS || id == only)
                add_starts_of(artist, starts, id, behind);
}

static void add_rule(Artist *artist, uint32_t node, const char *lead, RuleId rule,
                     uint32_t give_back)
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
                 : format(arena, "%srule %lu%s: %s", lead, (unsigned long) rule_number(spec, rule),
                          give_back ? format(arena, ", giving back %lu", (unsigned long) give_back)
                                    : "",
                          rule_text(arena, spec, rule, PATTERN_LIMIT)));
}

static void draw_nfa_state(Artist *artist, uint32_t node)
{
    static const char epsilon[] = "\xCE\xB5";
    const RuleNfa *rules = &artist->lexer->rules;
    const NfaState state = rules->nfa.states.items[artist->state_of_node.items[node]];
    if (state.kind == NFA_ACCEPT) {
        const Contender contender = contender_of(rules, state.label);
        add_rule(artist, node, contender.guard == GUARD_HOLDS ? "" : "if what follows fits, ",
                 contender.rule, contender.give_back);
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

static void name_label(Artist *artist, Interner *named, uint32_t node, Label label, bool at_end)
{
    const uint32_t give_back = give_back_in(artist->lexer, label);
    RuleId rule = 0;
    for (uint32_t choice = 0; rule_of_choice(artist->lexer, label, choice, &rule); choice++) {
        const uint32_t key[] = {node, rule_number(artist->lexer->spec, rule), give_back, at_end};
        const size_t known = named->keys.count;
        if (intern(named, bytes_of(key, sizeof key)) == known)
            add_rule(artist, node, at_end ? "at the end, " : "", rule, give_back);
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
        const uint32_t node = artist->node_of_state[image[state]];
        name_label(artist, &named, node, apart->dfa.labels[state], false);
        name_label(artist, &named, node, case_at_end(lexer, apart, state), true);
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

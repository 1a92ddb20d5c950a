#include "plan/matcher.h"

#include "automata/byte_classes.h"
#include "code/c_tokens.h"
#include "tables/comb.h"

bool is_matcher_name(const char *name)
{
    static const char taken[] =
        " auto bool break case char class const continue default delete do double else enum extern"
        " false float for goto if inline int long main new operator private public register"
        " restrict return short signed size_t sizeof static struct switch template this true try"
        " typedef union unsigned using virtual void volatile while ";
    const Str word = str_of(name);
    return is_c_identifier(word) && !str_starts_with(word, "yym_") &&
           !str_starts_with(word, "YYM_") && !find_word(word, taken, ' ', NULL);
}

/* Bytes that the automaton treats alike share a column. Returns the automaton over the columns. */
static Dfa add_byte_classes(Arena *arena, Tables *tables, const Automaton *automaton)
{
    const Alphabet *alphabet = &automaton->alphabet;
    ByteDfa bytes = {automaton->graph, {.count = alphabet->count}};
    for (Symbol symbol = 0; symbol < alphabet->count; symbol++)
        bytes.classes.of_byte[(unsigned char) alphabet->names[symbol].bytes[0]] = (uint8_t) symbol;
    if (alphabet->count)
        bytes = merge_byte_classes(arena, &bytes);

    uint32_t *class_of = NEW_ARRAY(arena, uint32_t, BYTE_COUNT);
    for (Symbol symbol = 0; symbol < alphabet->count; symbol++) {
        const unsigned char byte = (unsigned char) alphabet->names[symbol].bytes[0];
        class_of[byte] = bytes.classes.of_byte[byte] + 1U;
    }
    tables_add(arena, tables, "class", "by byte: its symbol plus 1, or 0", class_of, BYTE_COUNT);
    return bytes.dfa;
}

static void add_names(Arena *arena, Tables *tables, const Alphabet *alphabet)
{
    U32Array bytes = {0};
    uint32_t *starts = NEW_ARRAY(arena, uint32_t, (size_t) alphabet->count + 1);
    for (Symbol symbol = 0; symbol < alphabet->count; symbol++) {
        for (size_t i = 0; i < alphabet->names[symbol].length; i++)
            PUSH(arena, bytes, (unsigned char) alphabet->names[symbol].bytes[i]);
        starts[symbol + 1] = (uint32_t) bytes.count;
    }
    tables_add(arena, tables, "names", "the bytes of all the names", bytes.items, bytes.count);
    tables_add(arena, tables, "name_start", "by symbol: where its name begins", starts,
               (size_t) alphabet->count + 1);
}

/* In the tables, state s is s + 1. */
static void add_transitions(Arena *arena, Tables *tables, const Dfa *dfa)
{
    const size_t count = (size_t) dfa->state_count + 1;
    StateId *states = NEW_ARRAY(arena, StateId, dfa->state_count);
    for (StateId state = 0; state < dfa->state_count; state++)
        states[state] = state;
    const uint32_t *packed = pack_rows(arena, dfa, states, dfa->state_count);

    uint32_t *base = NEW_ARRAY(arena, uint32_t, count);
    uint32_t *accept = NEW_ARRAY(arena, uint32_t, count);
    size_t size = 1;
    for (StateId state = 0; state < dfa->state_count; state++) {
        base[state + 1] = packed[state];
        accept[state + 1] = dfa->labels[state];
        size = packed[state] > size ? packed[state] : size;
    }
    size += dfa->symbol_count;

    uint32_t *next = NEW_ARRAY(arena, uint32_t, size);
    uint32_t *check = NEW_ARRAY(arena, uint32_t, size);
    for (StateId state = 0; state < dfa->state_count; state++) {
        for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++) {
            next[packed[state] + edge->symbol] = edge->target + 1;
            check[packed[state] + edge->symbol] = edge->symbol;
        }
    }
    tables_define(arena, tables, "YYM_SYMBOL_COUNT", dfa->symbol_count);
    tables_define(arena, tables, "YYM_START", dfa->starts[0] == NO_STATE ? 0 : dfa->starts[0] + 1);
    tables_add(arena, tables, "accept", "by state: its result", accept, count);
    tables_add(arena, tables, "base", "by state: where its row begins", base, count);
    tables_add(arena, tables, "next", "at base + symbol: the next state", next, size);
    tables_add(arena, tables, "check", "at base + symbol: that symbol", check, size);
}

MatcherPlan plan_matcher(Arena *arena, const Automaton *automaton, const char *name)
{
    MatcherPlan plan = {.name = name, .spelling = automaton->alphabet.spelling};
    Dfa dfa = automaton->graph;
    if (plan.spelling == SPELLED_IN_BYTES)
        dfa = add_byte_classes(arena, &plan.tables, automaton);
    else
        add_names(arena, &plan.tables, &automaton->alphabet);
    add_transitions(arena, &plan.tables, &dfa);
    return plan;
}

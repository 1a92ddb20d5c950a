/* Hopcroft and Karp's test: assume that two states are equivalent, and follow the consequences with
 * union-find. That visits fewer pairs than there are states, where the product automaton may have
 * their square. Breadth first, the first contradiction is at the end of a shortest string. */
#include "automata/difference.h"

#include "automata/deterministic.h"

typedef struct {
    Arena *arena;
    const Dfa *dfa;
    StateId *leader; /* by state, and one more for NO_STATE */
    ARRAY(Pair) pairs;
    ARRAY(Arrival) arrivals; /* by pair */
} Search;

static StateId find_leader(const Search *search, StateId state)
{
    StateId *leader = search->leader;
    if (state == NO_STATE)
        state = search->dfa->state_count;
    for (; leader[state] != state; state = leader[state])
        leader[state] = leader[leader[state]];
    return state;
}

static void assume_equivalent(Search *search, Pair pair, Arrival arrival)
{
    const StateId p = find_leader(search, pair.left);
    const StateId q = find_leader(search, pair.right);
    if (p == q)
        return;
    search->leader[p] = q;
    PUSH(search->arena, search->pairs, pair);
    PUSH(search->arena, search->arrivals, arrival);
}

typedef struct {
    const Edge *next, *end;
} Cursor;

static Cursor cursor_at(const Dfa *dfa, StateId state)
{
    return state == NO_STATE ? (Cursor){0}
                             : (Cursor){dfa_edges(dfa, state), dfa_edges_end(dfa, state)};
}

static Symbol peek(Cursor cursor)
{
    return cursor.next == cursor.end ? NO_SYMBOL : cursor.next->symbol;
}

static StateId take(Cursor *cursor, Symbol symbol)
{
    return cursor->next != cursor->end && cursor->next->symbol == symbol ? cursor->next++->target
                                                                         : NO_STATE;
}

static void follow(Search *search, uint32_t index)
{
    Cursor a = cursor_at(search->dfa, search->pairs.items[index].left);
    Cursor b = cursor_at(search->dfa, search->pairs.items[index].right);
    for (Symbol symbol; (symbol = peek(a) < peek(b) ? peek(a) : peek(b)) != NO_SYMBOL;)
        assume_equivalent(search, (Pair){take(&a, symbol), take(&b, symbol)},
                          (Arrival){index, symbol});
}

static Str quote_path(Arena *arena, const Search *search, const Alphabet *alphabet, uint32_t last)
{
    const Witness path =
        witness_to(search->arena, &(Witnesses){.arrivals = search->arrivals.items}, last);
    Text quoted = {.arena = arena};
    write_quoted_string(&quoted, alphabet, path.symbols, path.length);
    return text_str(&quoted);
}

Difference states_difference(Arena *arena, const Automaton *automaton, StateId p, StateId q)
{
    const Dfa *dfa = &automaton->graph;
    Search search = {.arena = arena_new(arena), .dfa = dfa};
    Difference difference = {0};

    search.leader = NEW_ARRAY(search.arena, StateId, (size_t) dfa->state_count + 1);
    for (StateId state = 0; state <= dfa->state_count; state++)
        search.leader[state] = state;
    assume_equivalent(&search, (Pair){p, q}, (Arrival){NO_STATE, 0});
    for (uint32_t i = 0; i < search.pairs.count && !difference.found; i++) {
        const Label of_p = label_or_none(dfa, search.pairs.items[i].left);
        const Label of_q = label_or_none(dfa, search.pairs.items[i].right);
        if (of_p == of_q)
            follow(&search, i);
        else
            difference = (Difference){
                true, quote_path(arena, &search, &automaton->alphabet, i), {of_p, of_q}};
    }
    arena_free(search.arena);
    return difference;
}

static bool reads_high_bytes(const Alphabet *alphabet)
{
    return alphabet->spelling == SPELLED_IN_BYTES && alphabet->count &&
           (unsigned char) alphabet->names[alphabet->count - 1].bytes[0] >= 0x80;
}

/* Adds a copy of the automaton, and returns its start. */
static StateId add_copy(Draft *draft, const Automaton *automaton, bool in_bytes)
{
    const Graph *graph = &automaton->graph;
    const StateId base = (StateId) draft->labels.count;
    for (StateId state = 0; state < graph->state_count; state++) {
        draft_add_state(draft, automaton->state_names[state]);
        LAST(draft->labels) = graph->labels[state];
    }
    for (StateId state = 0; state < graph->state_count; state++) {
        for (const Edge *e = dfa_edges(graph, state); e < dfa_edges_end(graph, state); e++) {
            Str name = automaton->alphabet.names[e->symbol];
            StateId from = base + state;
            for (; in_bytes && name.length > 1; name = str_after(name, 1)) {
                const StateId to = draft_add_state(draft, name);
                draft_add_transition(draft, from, intern(&draft->symbols, (Str){name.bytes, 1}),
                                     to);
                from = to;
            }
            draft_add_transition(draft, from, intern(&draft->symbols, name), base + e->target);
        }
    }
    return graph->starts[0] == NO_STATE ? NO_STATE : base + graph->starts[0];
}

bool automata_difference(Arena *arena, const Automaton pair[2], const Budget *budget,
                         Difference *difference)
{
    Draft draft = draft_begin(arena_new(arena));
    StateId starts[2];
    for (size_t i = 0; i < 2; i++)
        starts[i] = add_copy(&draft, &pair[i],
                             pair[i].alphabet.spelling == SPELLED_IN_CHARACTERS &&
                                 reads_high_bytes(&pair[1 - i].alphabet));
    Automaton both = draft_finish(arena, &draft);
    arena_free(draft.scratch);
    both.graph.starts = starts;
    both.graph.start_count = 2;

    /* Characters may share their first bytes. */
    if (!automaton_determinize(arena, &both, NAME_BY_NUMBER, budget, &both))
        return false;
    *difference = states_difference(arena, &both, both.graph.starts[0], both.graph.starts[1]);
    return true;
}

#include "shortcuts/entries.h"

#include "shortcuts/byte_tests.h"

enum {
    MIN_LETTERS = 2,
    MAX_SPELLINGS = 16, /* of a sigil, and of a keyword of one letter */
    MAX_NODES = 4096,   /* which bounds the work for a start */
};

struct StateFacts {
    bool knows_kind, is_word_state;
    uint32_t node;       /* the last that was made for it, perhaps in an earlier tree */
    U32Array candidates; /* Its items are NULL until it is known. */
};

EntryFinder entry_finder_new(Comparer *comparer, Label deferred)
{
    return (EntryFinder){
        .comparer = comparer,
        .deferred = deferred,
        .facts = NEW_ARRAY(comparer->arena, StateFacts, comparer->automaton->dfa.state_count),
        .listing_keys.arena = comparer->arena};
}

static bool is_word_state(EntryFinder *finder, StateId state)
{
    const ByteDfa *automaton = finder->comparer->automaton;
    StateFacts *facts = &finder->facts[state];
    if (!facts->knows_kind && automaton->dfa.labels[state] != NO_LABEL) {
        const ByteSet loop = looping_bytes(automaton, state);
        unsigned letters = 0;
        for (unsigned byte = byte_set_next(&loop, 'A'); byte < BYTE_COUNT && letters < MIN_LETTERS;
             byte = byte_set_next(&loop, byte + 1))
            letters += is_alphabetic(byte) || byte >= UTF8_FIRST_TAIL;
        facts->is_word_state = letters == MIN_LETTERS && !byte_set_has(&loop, ' ');
        facts->knows_kind = true;
    }
    return facts->is_word_state;
}

/* The state that loops on the edge's symbol, if repeating the symbol from `from` leads to one. */
static StateId limit_of(const Dfa *dfa, StateId from, const Edge *edge)
{
    Pair last = pair_after(dfa, (Pair){from, edge->target}, edge);
    for (unsigned i = 0; i < MAX_KEYWORD_LENGTH && last.model != NO_STATE; i++) {
        if (last.state == last.model)
            return last.state;
        last = (Pair){last.model, dfa_step(dfa, last.model, edge->symbol)};
    }
    return NO_STATE;
}

/* The word states that the state may converge to. If it is one, it comes first. */
static U32Array candidates_of(EntryFinder *finder, StateId state)
{
    Arena *arena = finder->comparer->arena;
    const Dfa *dfa = &finder->comparer->automaton->dfa;
    U32Array *found = &finder->facts[state].candidates;
    if (found->items)
        return *found;

    RESERVE(arena, *found, 1);
    if (is_word_state(finder, state))
        PUSH(arena, *found, state);
    for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++) {
        const StateId limit = limit_of(dfa, state, edge);
        bool is_new = limit != NO_STATE && is_word_state(finder, limit);
        for (size_t i = 0; is_new && i < found->count; i++)
            is_new = found->items[i] != limit;
        if (is_new)
            PUSH(arena, *found, limit);
    }
    return *found;
}

static Goal *goal_of(EntryFinder *finder, StateId word_state)
{
    PathTree *tree = &finder->tree;
    for (Goal *goal = tree->goals.items; goal < END(tree->goals); goal++)
        if (goal->state == word_state)
            return goal;
    const ByteSet letters = looping_bytes(finder->comparer->automaton, word_state);
    PUSH(finder->comparer->arena, tree->goals, (Goal){.state = word_state, .letters = letters});
    return &LAST(tree->goals);
}

/* Starts share a listing if the path is the same, and so is all that its other cases lead to. */
static ListingId listing_of(EntryFinder *finder, const PathNode *node, StateId word_state)
{
    const ByteDfa *automaton = finder->comparer->automaton;
    const PathNode *const nodes = finder->tree.nodes.items;
    struct {
        Path path;
        Pair pair;
        StateId after_first[BYTE_COUNT];
    } key = {.path.length = node->length, .pair = {node->state, word_state}};
    for (const PathNode *step = node; step != nodes; step = &nodes[step->parent])
        key.path.bytes[step->length - 1] = step->bytes;
    const ByteSet *first = &key.path.bytes[0];
    for (unsigned byte = byte_set_next(first, 0); byte < BYTE_COUNT;
         byte = byte_set_next(first, byte + 1)) {
        key.after_first[byte] = byte_dfa_step(automaton, nodes->state, (uint8_t) byte);
        key.after_first[byte ^ CASE_BIT] =
            byte_dfa_step(automaton, nodes->state, (uint8_t) (byte ^ CASE_BIT));
    }

    const ListingId id = intern(&finder->listing_keys, bytes_of(&key, sizeof key));
    if (id == finder->listings.count) {
        const Listing listing =
            list_keywords(finder->comparer, nodes->state, &key.path, key.pair, finder->deferred);
        PUSH(finder->comparer->arena, finder->listings, listing);
    }
    return id;
}

/* Under REJECT, say, every word of one letter has a label of its own. Those make a sigil. */
static bool has_common_label(const EntryFinder *finder, const PathNode *node)
{
    const Label *labels = finder->comparer->automaton->dfa.labels;
    const PathNode *parent = &finder->tree.nodes.items[node->parent];
    const PathNode *siblings = &finder->tree.nodes.items[parent->first_child];
    unsigned count = 0;
    for (uint32_t i = 0; i < parent->child_count; i++)
        if (labels[siblings[i].state] == labels[node->state])
            count += byte_set_count(&siblings[i].bytes);
    return count > MAX_SPELLINGS;
}

static bool begins_number(const PathNode *node)
{
    return node->length == 1 && byte_set_next(&node->bytes, 0) >= '0' &&
           byte_set_next(&node->bytes, '9' + 1) == BYTE_COUNT;
}

static Obstacle try_to_enter(EntryFinder *finder, PathNode *node, Goal *goal)
{
    const Label *labels = finder->comparer->automaton->dfa.labels;
    const bool is_plain = labels[node->state] == labels[goal->state];
    const ByteSet letters = byte_set_intersection(&node->bytes, &goal->letters);
    if (byte_set_is_empty(&letters) && (!is_plain || begins_number(node)))
        return NO_OBSTACLE;
    const Convergence convergence = converge(finder->comparer, (Pair){node->state, goal->state});
    if (convergence.obstacle)
        return convergence.obstacle;
    if (node->word_state != NO_STATE || (!is_plain && has_common_label(finder, node)))
        return NO_OBSTACLE;

    const ListingId id =
        convergence.has_keywords ? listing_of(finder, node, goal->state) : NO_LISTING;
    if (id != NO_LISTING && finder->listings.items[id].obstacle)
        return finder->listings.items[id].obstacle;
    node->word_state = goal->state;
    node->listing = id;
    node->leads_on = convergence.leads_on;
    node->is_minor = node->follows_non_ascii && goal->is_entered && id == NO_LISTING;
    goal->is_entered = true;
    return NO_OBSTACLE;
}

/* Lets the node enter a word if it can, and returns whether it is a sigil instead. */
static bool classify(EntryFinder *finder, PathNode *node)
{
    const Dfa *dfa = &finder->comparer->automaton->dfa;
    const U32Array candidates = candidates_of(finder, node->state);
    bool is_word = false;
    for (size_t i = 0; i < candidates.count; i++) {
        Goal *goal = goal_of(finder, candidates.items[i]);
        const Obstacle obstacle = try_to_enter(finder, node, goal);
        goal->obstacle = goal->obstacle ? goal->obstacle : obstacle;
        is_word = is_word || dfa->labels[node->state] == dfa->labels[goal->state];
    }
    if (node->word_state != NO_STATE || node->length > MAX_SIGIL_LENGTH || begins_number(node) ||
        (node->spellings > MAX_SPELLINGS && (node->length > 1 || is_word)))
        return false;
    for (const Edge *e = dfa_edges(dfa, node->state); e < dfa_edges_end(dfa, node->state); e++)
        if (e->target == node->state)
            return false;
    return true;
}

/* The node for this state from index `first` on. It is added if there is none. */
static PathNode *node_for(EntryFinder *finder, size_t first, StateId state)
{
    PathTree *tree = &finder->tree;
    uint32_t *index = &finder->facts[state].node;
    if (*index < first || *index >= tree->nodes.count || tree->nodes.items[*index].state != state) {
        *index = (uint32_t) tree->nodes.count;
        PUSH(finder->comparer->arena, tree->nodes,
             (PathNode){.state = state,
                        .spellings = 1,
                        .word_state = NO_STATE,
                        .listing = NO_LISTING,
                        .replacement = state});
    }
    return &tree->nodes.items[*index];
}

static void add_children(EntryFinder *finder, uint32_t index)
{
    const Dfa *dfa = &finder->comparer->automaton->dfa;
    PathTree *tree = &finder->tree;
    PathNode parent = tree->nodes.items[index]; /* The array may move. */
    parent.first_child = (uint32_t) tree->nodes.count;
    for (const Edge *e = dfa_edges(dfa, parent.state); e < dfa_edges_end(dfa, parent.state); e++)
        byte_set_add_all(&node_for(finder, parent.first_child, e->target)->bytes,
                         &finder->comparer->bytes_of[e->symbol]);
    parent.child_count = (uint32_t) tree->nodes.count - parent.first_child;
    tree->nodes.items[index] = parent;

    const bool is_non_ascii = index > 0 && byte_set_next(&parent.bytes, 0) >= UTF8_FIRST_TAIL;
    for (PathNode *child = tree->nodes.items + parent.first_child; child < END(tree->nodes);
         child++) {
        child->parent = index;
        child->length = parent.length + 1;
        child->spellings = parent.spellings * byte_set_count(&child->bytes);
        child->follows_non_ascii = parent.follows_non_ascii || is_non_ascii;
    }
}

PathTree *find_entries(EntryFinder *finder, StateId start)
{
    PathTree *tree = &finder->tree;
    tree->nodes.count = tree->goals.count = 0;
    node_for(finder, 0, start);
    add_children(finder, 0);
    for (uint32_t i = 1; i < tree->nodes.count; i++)
        if (classify(finder, &tree->nodes.items[i]) && tree->nodes.count < MAX_NODES)
            add_children(finder, i);
    return tree;
}

#include "tables/characters.h"

enum {
    FANOUT = 64,      /* continuation bytes */
    SHORT_LEADS = 32, /* the first bytes of characters of two bytes */
    LEADS = 48,       /* with those of three */
    WORD_BITS = 32,
    MAX_ATTEMPTS = 16,
    EDGES_PER_BYTE = 4, /* the tries only save time, so they stay small beside the automaton */
};

typedef struct {
    uint32_t cells[FANOUT];
} Page;

typedef uint64_t Leaf;

typedef struct {
    const ByteDfa *automaton;
    CharacterLoops *result;
    StateId loop;
    /* Whether each character so far comes back to the loop, or dies without passing a match. */
    bool is_closed;
    StateId latest;            /* whose leaf was the last to be made */
    uint32_t latest_leaf;      /* or NOT_INTERNED */
    Leaf tails_of[BYTE_COUNT]; /* by class: its continuation bytes */
} Builder;

static StateId step_within(Builder *builder, StateId state, unsigned byte)
{
    const StateId next = byte_dfa_step(builder->automaton, state, (unsigned char) byte);
    if (next == builder->loop || label_or_none(&builder->automaton->dfa, next) != NO_LABEL)
        builder->is_closed = false;
    return next;
}

static uint32_t leaf_of(Builder *builder, StateId state)
{
    if (state == builder->latest && builder->latest_leaf != NOT_INTERNED)
        return builder->latest_leaf;
    const Dfa *dfa = &builder->automaton->dfa;
    Leaf leaf = 0;
    if (state != NO_STATE) {
        for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++) {
            if (edge->target == builder->loop)
                leaf |= builder->tails_of[edge->symbol];
            else if (builder->tails_of[edge->symbol])
                builder->is_closed = false;
        }
    }
    const uint32_t words[] = {(uint32_t) leaf, (uint32_t) (leaf >> WORD_BITS)};
    builder->latest = state;
    return builder->latest_leaf = intern(&builder->result->leaves, bytes_of(words, sizeof words));
}

static uint32_t page_of(Builder *builder, StateId state)
{
    Page page;
    for (unsigned i = 0; i < FANOUT; i++)
        page.cells[i] = leaf_of(builder, step_within(builder, state, UTF8_FIRST_TAIL + i));
    return intern(&builder->result->pages, bytes_of(&page, sizeof page));
}

static uint32_t root_of(Builder *builder)
{
    Page page = {{0}};
    for (unsigned i = 0; i < LEADS && builder->is_closed; i++) {
        const StateId next = step_within(builder, builder->loop, UTF8_FIRST_LEAD + i);
        page.cells[i] = i < SHORT_LEADS ? leaf_of(builder, next) : page_of(builder, next);
    }
    return intern(&builder->result->pages, bytes_of(&page, sizeof page));
}

/* A quick look: whether some first byte, and the first transitions after it, lead back. */
static bool may_loop(const Dfa *dfa, StateId state, const ByteSet *leads)
{
    for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++) {
        if (!byte_set_has(leads, edge->symbol) || edge->target == state)
            continue;
        StateId at = edge->target;
        for (int i = 0; i < 2 && dfa_has_edges(dfa, at) && dfa->labels[at] == NO_LABEL; i++) {
            at = dfa_edges(dfa, at)->target;
            if (at == state)
                return true;
        }
    }
    return false;
}

static size_t bytes_of_tries(const CharacterLoops *characters)
{
    return characters->pages.keys.count * FANOUT * width_for(characters->leaves.keys.count) +
           characters->leaves.keys.count * sizeof(Leaf);
}

static bool add_trie(Arena *arena, CharacterLoops *characters, const ByteDfa *automaton,
                     StateId state)
{
    Builder builder = {automaton, characters, state, true, NO_STATE, NOT_INTERNED, {0}};
    for (unsigned i = 0; i < FANOUT; i++)
        builder.tails_of[automaton->classes.of_byte[UTF8_FIRST_TAIL + i]] |= (Leaf) 1 << i;
    const uint32_t root = root_of(&builder);
    PUSH(arena, characters->states, state);
    PUSH(arena, characters->roots, root);
    return builder.is_closed;
}

CharacterLoops find_character_loops(Arena *arena, const ByteDfa *automaton)
{
    const Dfa *dfa = &automaton->dfa;
    const uint8_t *class_of = automaton->classes.of_byte;
    CharacterLoops characters = {.pages.arena = arena, .leaves.arena = arena};
    ByteSet leads = {{0}};
    bool knows_leads = false;
    for (unsigned byte = UTF8_FIRST_LEAD; byte < UTF8_FIRST_LEAD + LEADS; byte++) {
        if (class_of[byte] != class_of[UTF8_FIRST_TAIL]) {
            byte_set_add(&leads, class_of[byte]);
            knows_leads = true;
        }
    }

    unsigned attempts = 0;
    for (StateId state = 0; knows_leads && state < dfa->state_count && attempts < MAX_ATTEMPTS;
         state++) {
        if (!may_loop(dfa, state, &leads))
            continue;
        attempts++;
        Arena *scratch = arena_new(arena);
        CharacterLoops alone = {.pages.arena = scratch, .leaves.arena = scratch};
        if (add_trie(scratch, &alone, automaton, state) &&
            bytes_of_tries(&characters) + bytes_of_tries(&alone) <=
                dfa_edge_count(dfa) / EDGES_PER_BYTE)
            add_trie(arena, &characters, automaton, state);
        arena_free(scratch);
    }
    return characters;
}

static U32Array numbers_in(Arena *arena, const Interner *nodes)
{
    U32Array numbers = {0};
    for (const Str *node = nodes->keys.items; node < END(nodes->keys); node++)
        for (size_t i = 0; i < node->length / sizeof(uint32_t); i++)
            PUSH(arena, numbers, ((const uint32_t *) (const void *) node->bytes)[i]);
    return numbers;
}

void tables_add_characters(Arena *arena, Tables *tables, const CharacterLoops *characters,
                           const Loops *loops)
{
    tables_define(arena, tables, "YYM_CHARACTER_LOOP_COUNT", (uint32_t) characters->states.count);
    if (characters->states.count == 0)
        return;

    uint32_t *roots = NEW_ARRAY(arena, uint32_t, loops->states.count);
    for (size_t loop = 0; loop < loops->states.count; loop++)
        for (size_t i = 0; i < characters->states.count; i++)
            if (characters->states.items[i] == loops->states.items[loop])
                roots[loop] = characters->roots.items[i] + 1;
    const U32Array pages = numbers_in(arena, &characters->pages);
    const U32Array leaves = numbers_in(arena, &characters->leaves);
    tables_add(arena, tables, "char_root", "each loop's first page plus 1, or 0", roots,
               loops->states.count);
    tables_add(arena, tables, "char_pages", "the tries of the characters that stay in loops",
               pages.items, pages.count);
    tables_add(arena, tables, "char_leaves", "the last bytes of those characters", leaves.items,
               leaves.count);
}

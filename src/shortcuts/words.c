#include "shortcuts/words.h"

#include "shortcuts/byte_tests.h"
#include "shortcuts/entries.h"
#include "shortcuts/estimates.h"
#include "shortcuts/reduction.h"

#include <stddef.h>
#include <string.h>

/* These bound the work. With more states, the keywords would be too many as well. */
enum { MAX_STATES = 200000, MAX_START_STATES = 512 };

/* A scope may add this many bytes to the tables, and the first start's any number. */
enum { FREE_BYTES = 160 };

/* What the keywords of one scope mean for its word. */
typedef struct {
    Obstacle obstacle; /* If there is one, its keywords keep their states. */
    LexiconId lexicon;
} Scope;

/* The state has the number that the reducer gives it. */
typedef struct {
    StateId state;
    StateRole role;
} Assignment;

typedef struct {
    Arena *arena, *scratch;
    const Dfa *dfa;
    EntryFinder entries;
    Reducer reducer;
    Vocabulary vocabulary;
    Interner scope_keys, word_keys, keyword_keys;
    ARRAY(Scope) scopes;
    ARRAY(Assignment) assignments;
    StateId *replacements; /* by state, for the children of one node */
    uint32_t start;        /* the one being studied */
} Finder;

/* The lexicons from `first` on belong to one scope, and have different plain labels. */
static LexiconId find_lexicon(const Keywords *keywords, size_t first, Label plain_label)
{
    for (size_t id = first; id < keywords->plain_labels.count; id++)
        if (keywords->plain_labels.items[id] == plain_label)
            return (LexiconId) id;
    return NO_LEXICON;
}

typedef struct {
    Label label;
    bool any_case;
    char text[MAX_KEYWORD_LENGTH];
} KeywordKey;

static Str key_of(const Keyword *keyword, KeywordKey *key)
{
    key->label = keyword->label;
    key->any_case = keyword->any_case;
    memcpy(key->text, keyword->text.bytes, keyword->text.length);
    return bytes_of(key, offsetof(KeywordKey, text) + keyword->text.length);
}

static void add_keyword(Finder *finder, Keyword keyword, LexiconId lexicon)
{
    Keywords *keywords = &finder->vocabulary.keywords;
    KeywordKey key;
    const uint32_t id = intern(&finder->keyword_keys, key_of(&keyword, &key));
    if (id == keywords->list.count) {
        keyword.text.bytes = str_to_c(finder->arena, keyword.text);
        PUSH(finder->arena, keywords->list, keyword);
    }
    keywords->list.items[id].lexicons |= 1U << lexicon;
    keywords->list.items[id].ignores_case_bit &= keyword.ignores_case_bit;
}

/* Adds a lexicon for each plain label in the listings, unless there is an obstacle. */
static Obstacle add_lexicons(Finder *finder, const U32Array *listings, bool is_first_start)
{
    Keywords *keywords = &finder->vocabulary.keywords;
    const size_t first = keywords->plain_labels.count;
    size_t count = keywords->list.count;
    size_t added = 0;
    size_t saved = 0;
    for (size_t i = 0; i < listings->count; i++) {
        const Listing *listing = &finder->entries.listings.items[listings->items[i]];
        saved += listing->redundant_count * TABLE_STATE_SIZE;
        for (const Exception *e = listing->exceptions.items; e < END(listing->exceptions); e++) {
            const size_t length = e->keyword.text.length;
            KeywordKey key;
            if (find_lexicon(keywords, first, e->plain_label) == NO_LEXICON)
                PUSH(finder->arena, keywords->plain_labels, e->plain_label);
            if (intern_find(&finder->keyword_keys, key_of(&e->keyword, &key)) == NOT_INTERNED) {
                count++;
                added += KEYWORD_SIZE + (length < HEAD_BYTES ? HEAD_BYTES : length);
            }
        }
    }
    const bool fits = keywords->plain_labels.count <= MAX_LEXICONS && count <= MAX_KEYWORDS;
    if (fits && (is_first_start || added <= saved + FREE_BYTES))
        return NO_OBSTACLE;
    keywords->plain_labels.count = first;
    return fits ? OBSTACLE_TABLE_SIZE : OBSTACLE_HASH_LIMIT;
}

static Scope make_scope(Finder *finder, ScopeId id, StateId word_state, const U32Array *listings)
{
    Keywords *keywords = &finder->vocabulary.keywords;
    const Label first_marker = finder->vocabulary.first_marker;
    const size_t first = keywords->plain_labels.count;
    Scope scope = {.obstacle = add_lexicons(finder, listings, finder->start == 0)};
    scope.lexicon = find_lexicon(keywords, first, finder->dfa->labels[word_state]);

    for (size_t i = 0; !scope.obstacle && i < listings->count; i++) {
        const Listing *listing = &finder->entries.listings.items[listings->items[i]];
        for (const Exception *e = listing->exceptions.items; e < END(listing->exceptions); e++) {
            add_keyword(finder, e->keyword, find_lexicon(keywords, first, e->plain_label));
            keywords->has_deferred_words |= e->keyword.label == first_marker;
        }
        for (const StateId *model = listing->models.items; model < END(listing->models); model++) {
            const Label label = finder->dfa->labels[*model];
            const LexiconId lexicon = find_lexicon(keywords, first, label);
            add_model(&finder->reducer, id, *model,
                      lexicon == NO_LEXICON ? label : first_marker + lexicon);
            keywords->has_nul_words |=
                byte_dfa_step(&finder->vocabulary.automaton, *model, 0) != NO_STATE;
        }
    }
    return scope;
}

/* Starts with the same listings share a scope. Without keywords there is none. */
static ScopeId find_scope(Finder *finder, const PathTree *tree, StateId word_state)
{
    U32Array listings = {0};
    for (const PathNode *node = tree->nodes.items; node < END(tree->nodes); node++)
        if (node->word_state == word_state && node->listing != NO_LISTING)
            PUSH(finder->scratch, listings, node->listing);
    if (listings.count == 0)
        return NO_SCOPE;
    const ScopeId id =
        intern(&finder->scope_keys, bytes_of(listings.items, listings.count * sizeof(ListingId)));
    if (id == finder->scopes.count) {
        const Scope scope = make_scope(finder, id, word_state, &listings);
        PUSH(finder->scratch, finder->scopes, scope);
    }
    return id;
}

static WordId find_word_of(Finder *finder, StateId word_state, ScopeId scope_id)
{
    Vocabulary *vocabulary = &finder->vocabulary;
    const StateId state =
        replacement_of(&finder->reducer, scope_id, (Pair){word_state, word_state});
    const WordId id = intern(&finder->word_keys, bytes_of(&state, sizeof state));
    if (id == vocabulary->words.count) {
        const Scope scope =
            scope_id == NO_SCOPE ? (Scope){.lexicon = NO_LEXICON} : finder->scopes.items[scope_id];
        PUSH(finder->arena, vocabulary->words,
             (Word){.state = state,
                    .label = finder->dfa->labels[word_state],
                    .lexicon = scope.lexicon,
                    .start = finder->start});
        PUSH(finder->scratch, finder->assignments, (Assignment){state, {id, false}});
    }
    return id;
}

/* Redirects the nodes that enter one word state, and gives them its shortcut if it can have one. */
static Obstacle enter_word(Finder *finder, PathTree *tree, const Goal *goal)
{
    ScopeId scope = find_scope(finder, tree, goal->state);
    const Obstacle to_hash = scope == NO_SCOPE ? NO_OBSTACLE : finder->scopes.items[scope].obstacle;
    const bool is_scattered =
        test_for(finder->scratch, &goal->letters).ranges.count > MAX_WORD_RANGES;
    Obstacle obstacle = to_hash ? to_hash : goal->obstacle;
    scope = to_hash ? NO_SCOPE : scope;

    for (PathNode *node = tree->nodes.items; node < END(tree->nodes); node++) {
        if (node->word_state != goal->state || (node->listing != NO_LISTING && to_hash))
            continue;
        node->replacement =
            replacement_of(&finder->reducer, scope, (Pair){node->state, goal->state});
        obstacle = is_scattered ? OBSTACLE_SCATTERED : NO_OBSTACLE;
        if (is_scattered || node->is_minor)
            continue;
        const WordId word = find_word_of(finder, goal->state, scope);
        byte_set_add_all(&finder->vocabulary.words.items[word].leads_on, &node->leads_on);
        PUSH(finder->scratch, finder->assignments, (Assignment){node->replacement, {word, false}});
        node->reaches_word = true;
    }
    return obstacle;
}

/* Redirects the sigils and the start, from the leaves up. */
static void redirect_sigils(Finder *finder, PathTree *tree)
{
    for (size_t i = tree->nodes.count; i-- > 0;) {
        PathNode *node = &tree->nodes.items[i];
        const PathNode *children = tree->nodes.items + node->first_child;
        bool is_of_use = false;
        for (const PathNode *child = children; child < children + node->child_count; child++) {
            finder->replacements[child->state] = child->replacement;
            is_of_use |=
                child->reaches_word || (!child->is_minor && child->replacement != child->state);
            node->reaches_word |= child->reaches_word;
        }
        if (!is_of_use)
            continue;
        node->replacement = with_targets(&finder->reducer, node->state, finder->replacements);
        if (node->reaches_word)
            PUSH(finder->scratch, finder->assignments,
                 (Assignment){node->replacement, {NO_WORD, true}});
    }
}

/* Returns the state that replaces the start's. */
static StateId study_start(Finder *finder, uint32_t start)
{
    finder->start = start;
    PathTree *tree = find_entries(&finder->entries, finder->dfa->starts[start]);
    for (const Goal *goal = tree->goals.items; goal < END(tree->goals); goal++) {
        const Obstacle obstacle = enter_word(finder, tree, goal);
        if (obstacle)
            PUSH(finder->arena, finder->vocabulary.misses,
                 (Miss){start, finder->dfa->labels[goal->state], obstacle});
    }
    redirect_sigils(finder, tree);
    return tree->nodes.items[0].replacement;
}

static void finish(Finder *finder, const StateId *starts)
{
    Vocabulary *vocabulary = &finder->vocabulary;
    StateId *numbers = NULL;
    vocabulary->automaton = finish_reduction(finder->arena, &finder->reducer, starts, &numbers);
    for (Word *word = vocabulary->words.items; word < END(vocabulary->words); word++)
        word->state = numbers[word->state];

    const uint32_t state_count = vocabulary->automaton.dfa.state_count;
    StateRole *roles = NEW_ARRAY(finder->arena, StateRole, state_count);
    for (StateId state = 0; state < state_count; state++)
        roles[state].word = NO_WORD;
    for (const Assignment *a = finder->assignments.items; a < END(finder->assignments); a++) {
        StateRole *role = &roles[numbers[a->state]];
        role->word = a->role.word == NO_WORD ? role->word : a->role.word;
        role->precedes_word |= a->role.precedes_word;
    }
    vocabulary->roles = roles;
    hash_keywords(finder->arena, &vocabulary->keywords);
}

Vocabulary find_vocabulary(Arena *arena, const ByteDfa *automaton, uint32_t start_count)
{
    Arena *scratch = arena_new(arena);
    const Dfa *dfa = &automaton->dfa;
    const Label first_marker = dfa_label_limit(dfa);
    Comparer comparer = comparer_new(scratch, automaton);
    Finder finder = {.arena = arena,
                     .scratch = scratch,
                     .dfa = dfa,
                     .entries = entry_finder_new(&comparer, first_marker),
                     .reducer = reducer_new(&comparer),
                     .vocabulary = {.automaton = *automaton, .first_marker = first_marker},
                     .replacements = NEW_ARRAY(scratch, StateId, dfa->state_count),
                     .scope_keys.arena = scratch,
                     .word_keys.arena = scratch,
                     .keyword_keys.arena = scratch};

    StateId *starts = NEW_ARRAY(scratch, StateId, dfa->start_count);
    StateId *new_starts = u32_filled(scratch, dfa->state_count, NO_STATE); /* by state */
    for (uint32_t start = 0, studied = 0; start < dfa->start_count; start++) {
        const StateId state = starts[start] = dfa->starts[start];
        if (state == NO_STATE || start >= start_count || dfa->state_count > MAX_STATES)
            continue;
        if (new_starts[state] == NO_STATE)
            new_starts[state] = studied++ < MAX_START_STATES ? study_start(&finder, start) : state;
        starts[start] = new_starts[state];
    }
    finish(&finder, starts);
    arena_free(scratch);
    return finder.vocabulary;
}

Label resolve_label(const Vocabulary *vocabulary, Label label, Str text)
{
    return label < vocabulary->first_marker
               ? label
               : look_up_keyword(&vocabulary->keywords, label - vocabulary->first_marker, text);
}

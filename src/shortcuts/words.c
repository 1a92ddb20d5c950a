#include "shortcuts/words.h"

#include "base/intern.h"
#include "shortcuts/byte_tests.h"
#include "shortcuts/estimates.h"
#include "shortcuts/reduction.h"

#include <string.h>

enum {
    MIN_LETTERS = 20,
    MAX_WORD_STATES = 24,
    LONG_RUN = 64,
    MAX_STATES = 200000, /* past this the keywords would be too many as well */
    MAX_START_STATES = 512,
    /* The table of keywords may be this much larger than a fair price for the states it saves. */
    FREE_BYTES = 160,
    BYTES_PER_STATE = 8,
};

/* A word before a byte that leads on is left to the tables. Such bytes may make up this much text.
 */
#define MAX_LEADS 0.04

/* What one word state comes to, from one start. */
typedef struct {
    uint32_t word; /* its index, or NO_WORD */
    LexiconId lexicon;
    ByteSet first_bytes;
} Finding;

#define NO_WORD UINT32_MAX

typedef struct {
    Arena *arena;
    const ByteDfa *automaton;
    bool any_case;
    bool lists_keywords;
    Vocabulary vocabulary;

    Spelling spellings[MAX_WORD_STATES];
    size_t spelling_count;
    Lexicon lexicons[MAX_LEXICONS];
    uint32_t *lexicons_at; /* by start */
    Interner signatures;   /* by keyword: all that the hash could read of it */
    Interner rows;         /* by finding: the word state, and where the first bytes lead */
    ARRAY(Finding) findings;
    double coverage; /* of text, by the first bytes of words */
    bool was_outnumbered;
} Finder;

static bool is_word_state(const ByteDfa *automaton, StateId state)
{
    const Dfa *dfa = &automaton->dfa;
    const StateId after_letter = byte_dfa_step(automaton, state, 'e');
    if (dfa->labels[state] == NO_LABEL ||
        (after_letter != state && byte_dfa_step(automaton, state, 'E') != state))
        return false;
    const ByteSet letters = looping_bytes(automaton, state);
    return byte_set_count(&letters) >= MIN_LETTERS && !byte_set_has(&letters, ' ');
}

typedef enum { NOT_ASKED, WORD_STATE, OTHER_STATE } Verdict;

/* `verdicts` is by state. */
static void note_if_word_state(Arena *arena, U32Array *found, const ByteDfa *automaton,
                               StateId state, uint8_t *verdicts)
{
    if (verdicts[state] == NOT_ASKED)
        verdicts[state] = is_word_state(automaton, state) ? WORD_STATE : OTHER_STATE;
    bool is_new = verdicts[state] == WORD_STATE && found->count < MAX_WORD_STATES;
    for (size_t i = 0; is_new && i < found->count; i++)
        is_new = found->items[i] != state;
    if (is_new)
        PUSH(arena, *found, state);
}

/* As a rule some second letter leaves all keywords behind. Failing that, a run of one letter does.
 */
static U32Array nearby_word_states(Arena *arena, const ByteDfa *automaton, StateId start,
                                   uint8_t *verdicts)
{
    const Dfa *dfa = &automaton->dfa;
    U32Array found = {0};
    for (const Edge *first = dfa_edges(dfa, start); first < dfa_edges_end(dfa, start); first++)
        for (const Edge *e = dfa_edges(dfa, first->target); e < dfa_edges_end(dfa, first->target);
             e++)
            note_if_word_state(arena, &found, automaton, e->target, verdicts);

    StateId state = start;
    for (unsigned i = 0; i < LONG_RUN && (state = byte_dfa_step(automaton, state, 'e')) != NO_STATE;
         i++)
        note_if_word_state(arena, &found, automaton, state, verdicts);
    return found;
}

static Spelling *spelling_for(Finder *finder, StateId word_state)
{
    for (size_t i = 0; i < finder->spelling_count; i++)
        if (finder->spellings[i].word_state == word_state)
            return &finder->spellings[i];
    if (finder->spelling_count == MAX_WORD_STATES)
        return NULL;
    Spelling *spelling = &finder->spellings[finder->spelling_count++];
    *spelling = spelling_begin(finder->arena, finder->automaton, word_state, finder->any_case);
    return spelling;
}

typedef struct {
    uint8_t length, samples[SAMPLE_COUNT];
} Signature;

static Signature signature_of(Str text)
{
    Signature signature = {.length = (uint8_t) text.length};
    for (unsigned sample = 0; sample < SAMPLE_COUNT; sample++)
        signature.samples[sample] = (uint8_t) text.bytes[sample_index(sample, text.length)];
    return signature;
}

/* Enters the keywords that the table must hold: all if the automaton is to be passed over, and
 * otherwise those whose states go. False if it cannot hold one. */
static bool enter_keywords(Finder *finder, const Listing *listing, bool wants_all,
                           U32Array *entered)
{
    Keywords *keywords = &finder->vocabulary.keywords;
    for (size_t i = 0; i < listing->keywords.count; i++) {
        const Keyword keyword = listing->keywords.items[i];
        if (!wants_all && !listing->is_spare.items[i])
            continue;
        if (!finder->lists_keywords || keywords->plain_labels.count == MAX_LEXICONS ||
            keywords->list.count == MAX_KEYWORDS ||
            memchr(keyword.text.bytes, 0, keyword.text.length))
            return false;
        const Signature signature = signature_of(keyword.text);
        const uint32_t id = intern(&finder->signatures, bytes_of(&signature, sizeof signature));
        if (id == keywords->list.count)
            PUSH(finder->arena, keywords->list, keyword);
        if (keywords->list.items[id].label != keyword.label ||
            !str_equal(keywords->list.items[id].text, keyword.text))
            return false;
        PUSH(finder->arena, *entered, id);
    }
    return true;
}

/* Leaves only the classes of which the set has every byte. */
static ByteSet whole_classes(const ByteClasses *classes, const ByteSet *set)
{
    ByteSet partial = {{0}};
    ByteSet whole = {{0}};
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        if (!byte_set_has(set, byte))
            byte_set_add(&partial, classes->of_byte[byte]);
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        if (!byte_set_has(&partial, classes->of_byte[byte]))
            byte_set_add(&whole, byte);
    return whole;
}

/* `row` says where each first byte leads, or NO_STATE if not to this word state. */
static Finding study_words(Finder *finder, Spelling *spelling, const StateId *row, uint32_t start)
{
    Vocabulary *vocabulary = &finder->vocabulary;
    Word word = {.letters = spelling->letters,
                 .start = start,
                 .label = finder->automaton->dfa.labels[spelling->word_state],
                 .lexicon = NO_LEXICON};
    Finding finding = {.word = NO_WORD, .lexicon = NO_LEXICON};
    Obstacle obstacle = WORDS_MINGLE;
    U32Array entered = {0};

    for (unsigned byte = 1; byte < BYTE_COUNT; byte++) {
        if (row[byte] == NO_STATE)
            continue;
        const Listing listing = list_exceptions(finder->arena, spelling, byte, row[byte]);
        const ByteSet leads_on = byte_set_union(&word.leads_on, &listing.leads_on);
        const bool is_quick = listing.all_accept && frequency_of(&leads_on) <= MAX_LEADS;
        const size_t entered_before = entered.count;
        finder->was_outnumbered = finder->was_outnumbered || !listing.is_complete;
        if (!listing.is_complete || !enter_keywords(finder, &listing, is_quick, &entered)) {
            obstacle = listing.is_complete && finder->lists_keywords ? WORDS_OUT_OF_LEXICONS
                                                                     : WORDS_TOO_MANY;
            entered.count = entered_before;
            continue;
        }
        byte_set_add(&finding.first_bytes, byte);
        if (is_quick) {
            byte_set_add(&word.first_bytes, byte);
            word.leads_on = leads_on;
        } else {
            obstacle = WORDS_LEAD_ON;
        }
    }

    if (entered.count) {
        Keywords *keywords = &vocabulary->keywords;
        word.lexicon = finding.lexicon = (LexiconId) keywords->plain_labels.count;
        keywords->has_nul_words = keywords->has_nul_words || byte_set_has(&word.letters, 0);
        PUSH(finder->arena, keywords->plain_labels, word.label);
        finder->lexicons[word.lexicon] =
            (Lexicon){spelling, whole_classes(&finder->automaton->classes, &finding.first_bytes)};
        for (size_t i = 0; i < entered.count; i++)
            keywords->list.items[entered.items[i]].lexicons |= 1U << word.lexicon;
    }
    const bool is_scattered = test_for(finder->arena, &word.letters).ranges.count > MAX_WORD_RANGES;
    if (is_scattered || frequency_of(&word.first_bytes) == 0) {
        PUSH(finder->arena, vocabulary->misses,
             (Miss){start, word.label, is_scattered ? WORDS_SCATTERED : obstacle});
        return finding;
    }
    finder->coverage += frequency_of(&word.first_bytes);
    finding.word = (uint32_t) vocabulary->words.count;
    PUSH(finder->arena, vocabulary->words, word);
    return finding;
}

/* Starts that agree about the words share a finding. `taken` are another word state's first bytes.
 */
static Finding find_words(Finder *finder, Spelling *spelling, uint32_t start, const ByteSet *taken)
{
    const ByteDfa *automaton = finder->automaton;
    StateId key[BYTE_COUNT + 1] = {[BYTE_COUNT] = spelling->word_state};
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++) {
        const StateId target =
            byte_dfa_step(automaton, automaton->dfa.starts[start], (uint8_t) byte);
        key[byte] = byte_set_has(taken, byte) || fate_of(spelling, target) == FATE_ASTRAY ? NO_STATE
                                                                                          : target;
    }
    for (unsigned byte = 0; finder->any_case && byte < BYTE_COUNT; byte++)
        if (key[byte] != key[byte ^ CASE_BIT] && key[byte] != NO_STATE &&
            key[byte ^ CASE_BIT] != NO_STATE)
            key[byte] = key[byte ^ CASE_BIT] = NO_STATE;

    const uint32_t id = intern(&finder->rows, bytes_of(key, sizeof key));
    if (id == finder->findings.count) {
        const Finding finding = study_words(finder, spelling, key, start);
        PUSH(finder->arena, finder->findings, finding);
    }
    return finder->findings.items[id];
}

static Finder *search(Arena *arena, const ByteDfa *automaton, uint32_t start_count, bool any_case,
                      bool lists_keywords)
{
    const Dfa *dfa = &automaton->dfa;
    U32Array *words_at = NEW_ARRAY(arena, U32Array, dfa->start_count);
    uint8_t *verdicts = NEW_ARRAY(arena, uint8_t, dfa->state_count);
    uint32_t *first_with =
        u32_filled(arena, dfa->state_count, start_count); /* by state: its start */
    Finder *finder = NEW(arena, Finder);
    *finder = (Finder){.arena = arena,
                       .automaton = automaton,
                       .any_case = any_case,
                       .lists_keywords = lists_keywords,
                       .vocabulary = {.automaton = *automaton,
                                      .first_marker = dfa_label_limit(dfa),
                                      .keywords.any_case = any_case,
                                      .words_at = words_at},
                       .lexicons_at = NEW_ARRAY(arena, uint32_t, dfa->start_count),
                       .signatures.arena = arena,
                       .rows.arena = arena};

    for (uint32_t start = 0, studied = 0; start < start_count && dfa->state_count <= MAX_STATES;
         start++) {
        const StateId state = dfa->starts[start];
        if (state != NO_STATE && first_with[state] < start) {
            words_at[start] = words_at[first_with[state]];
            finder->lexicons_at[start] = finder->lexicons_at[first_with[state]];
        } else if (state != NO_STATE && studied++ < MAX_START_STATES) {
            const U32Array nearby = nearby_word_states(arena, automaton, state, verdicts);
            ByteSet taken = {{0}};
            first_with[state] = start;
            for (size_t i = 0; i < nearby.count; i++) {
                Spelling *spelling = spelling_for(finder, nearby.items[i]);
                if (!spelling)
                    continue;
                const Finding finding = find_words(finder, spelling, start, &taken);
                taken = byte_set_union(&taken, &finding.first_bytes);
                if (finding.word != NO_WORD)
                    PUSH(arena, words_at[start], finding.word);
                if (finding.lexicon != NO_LEXICON)
                    finder->lexicons_at[start] |= 1U << finding.lexicon;
            }
        }
    }
    return finder;
}

/* Drops the keywords that no lexicon took after all, and returns about how many bytes the rest
 * take. */
static size_t settle_keywords(Keywords *keywords)
{
    size_t kept = 0;
    size_t bytes = 0;
    for (size_t i = 0; i < keywords->list.count; i++) {
        if (keywords->list.items[i].lexicons) {
            bytes += 4 + (keywords->list.items[i].text.length < HEAD_BYTES
                              ? HEAD_BYTES
                              : keywords->list.items[i].text.length);
            keywords->list.items[kept++] = keywords->list.items[i];
        }
    }
    keywords->list.count = kept;
    return bytes;
}

static Vocabulary best_vocabulary(Arena *arena, const ByteDfa *automaton, uint32_t start_count)
{
    Finder *finder = search(arena, automaton, start_count, false, true);
    if (finder->was_outnumbered) { /* as keywords in any case are, spelt out in each */
        Finder *folded = search(arena, automaton, start_count, true, true);
        finder = folded->coverage > finder->coverage ? folded : finder;
    }

    Vocabulary vocabulary = finder->vocabulary;
    const size_t bytes = settle_keywords(&vocabulary.keywords);
    if (bytes == 0)
        return vocabulary;
    vocabulary.automaton = without_keywords(arena, automaton, finder->lexicons, finder->lexicons_at,
                                            vocabulary.first_marker);
    if (bytes + BYTES_PER_STATE * (size_t) vocabulary.automaton.dfa.state_count >
        FREE_BYTES + BYTES_PER_STATE * (size_t) automaton->dfa.state_count)
        return search(arena, automaton, start_count, false, false)->vocabulary;
    hash_keywords(arena, &vocabulary.keywords);
    return vocabulary;
}

/* One letter again and again leads to it, and no state before it has a loop. */
static StateId find_word_state(const ByteDfa *automaton, const Word *word)
{
    const uint8_t letter = (uint8_t) byte_set_next(&word->letters, 0);
    StateId state = byte_dfa_step(automaton, automaton->dfa.starts[word->start],
                                  (uint8_t) byte_set_next(&word->first_bytes, 0));
    while (byte_dfa_step(automaton, state, letter) != state)
        state = byte_dfa_step(automaton, state, letter);
    return state;
}

Vocabulary find_vocabulary(Arena *arena, const ByteDfa *automaton, uint32_t start_count)
{
    const Vocabulary vocabulary = best_vocabulary(arena, automaton, start_count);
    for (Word *word = vocabulary.words.items; word < END(vocabulary.words); word++)
        word->state = find_word_state(&vocabulary.automaton, word);
    return vocabulary;
}

Label resolve_label(const Vocabulary *vocabulary, Label label, Str text)
{
    return label < vocabulary->first_marker
               ? label
               : look_up_keyword(&vocabulary->keywords, label - vocabulary->first_marker, text);
}

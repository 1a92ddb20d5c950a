#include "shortcuts/listing.h"

#include "shortcuts/byte_tests.h"

#include <string.h>

enum {
    FREE_KEYWORDS = 32,
    KEYWORDS_PER_STATE = 2,
    DEFERRED_PER_STATE = 4,
    MAX_TALLY_STEPS = 4096, /* Spellings whose states never merge would take exponential time. */
};

typedef struct {
    Comparer *comparer;
    const Dfa *dfa;
    StateId start, word_state;
    Label deferred;
    Listing listing;
    size_t state_count, deferred_count;

    char text[MAX_KEYWORD_LENGTH];
    bool takes_capital[MAX_KEYWORD_LENGTH]; /* The capital leads to the same pair. */
} Lister;

/* Keywords lie along letters, and behind other bytes where the states are redundant. */
static inline bool may_spell(Lister *lister, Pair from, Pair to)
{
    return to.state != to.model && (to.model == from.model || is_redundant(lister->comparer, to));
}

/* Counts the states, and notes their models. */
static void survey(Lister *lister, Pair first)
{
    Comparer *comparer = lister->comparer;
    const Dfa *dfa = lister->dfa;
    const uint32_t round = ++comparer->round_count;
    U32Array *models = &lister->listing.models;
    ARRAY(Pair) pending = {0};
    PUSH(comparer->arena, pending, first);
    while (pending.count) {
        const Pair pair = POP(pending);
        lister->state_count++;
        lister->listing.redundant_count += is_redundant(comparer, pair);
        if (models->count == 0 || LAST(*models) != pair.model)
            PUSH(comparer->arena, *models, pair.model);
        for (const Edge *e = dfa_edges(dfa, pair.state); e < dfa_edges_end(dfa, pair.state); e++) {
            const Pair next = pair_after(dfa, pair, e);
            if (may_spell(lister, pair, next) && visit(comparer, next, round))
                PUSH(comparer->arena, pending, next);
        }
    }
}

static Label outcome_of(Lister *lister, StateId state)
{
    const Label label = lister->dfa->labels[state];
    return label != NO_LABEL && is_deferred(lister->comparer, (Pair){state, lister->word_state})
               ? lister->deferred
               : label;
}

/* What the spellings of one keyword come to. Those that are not accepted are never looked up. */
typedef struct {
    const Exception *exception;
    bool flips_all; /* CASE_BIT varies in every byte, and not only in letters. */
    unsigned steps;
    bool failed; /* One is a plain word, or there were too many steps. */
    double same, other;
} Tally;

/* `count` spellings of the first `index` bytes lead to the state. */
static void add_spellings(Lister *lister, Tally *tally, StateId state, size_t index, double count)
{
    const Keyword *keyword = &tally->exception->keyword;
    tally->failed = tally->failed || ++tally->steps > MAX_TALLY_STEPS;
    if (tally->failed || state == NO_STATE)
        return;
    if (index == keyword->text.length) {
        const Label outcome = outcome_of(lister, state);
        tally->failed = outcome == tally->exception->plain_label;
        *(outcome == keyword->label ? &tally->same : &tally->other) += outcome ? count : 0;
        return;
    }
    const ByteDfa *automaton = lister->comparer->automaton;
    const unsigned char byte = (unsigned char) keyword->text.bytes[index];
    const unsigned char twin = tally->flips_all || is_alphabetic(byte) ? byte ^ CASE_BIT : byte;
    const StateId next = byte_dfa_step(automaton, state, byte);
    const StateId after_twin = byte_dfa_step(automaton, state, twin);
    if (after_twin != next)
        add_spellings(lister, tally, after_twin, index + 1, count);
    else if (twin != byte)
        count *= 2;
    add_spellings(lister, tally, next, index + 1, count);
}

static void judge_case(Lister *lister, Exception *exception)
{
    Tally letters = {.exception = exception};
    Tally all = {.exception = exception, .flips_all = true};
    add_spellings(lister, &letters, lister->start, 0, 1);
    if (letters.failed || letters.same <= letters.other)
        return;
    add_spellings(lister, &all, lister->start, 0, 1);
    exception->keyword.any_case = letters.same > 1;
    exception->keyword.ignores_case_bit = !all.failed && all.other == 0;
}

static void add_exception(Lister *lister, Exception exception)
{
    Listing *listing = &lister->listing;
    const Str text = exception.keyword.text;
    char *copy = str_to_c(lister->comparer->arena, text);
    for (size_t i = 0; exception.keyword.any_case && i < text.length; i++)
        copy[i] = (char) (is_alphabetic((unsigned char) copy[i]) ? copy[i] | CASE_BIT : copy[i]);
    exception.keyword.text.bytes = copy;
    PUSH(lister->comparer->arena, listing->exceptions, exception);

    lister->deferred_count += exception.keyword.label == lister->deferred;
    if (memchr(copy, 0, text.length))
        listing->obstacle = OBSTACLE_HASH_LIMIT;
    else if (lister->deferred_count > DEFERRED_PER_STATE * lister->state_count)
        listing->obstacle = OBSTACLE_LEADS_ON;
    else if (listing->exceptions.count > FREE_KEYWORDS + KEYWORDS_PER_STATE * lister->state_count)
        listing->obstacle = OBSTACLE_TOO_MANY;
}

/* Adds the text, and each spelling of it with capitals from `index` on. */
static void add_exact(Lister *lister, const Exception *exception, size_t index)
{
    add_exception(lister, *exception);
    for (size_t i = index; i < exception->keyword.text.length && !lister->listing.obstacle; i++) {
        if (lister->takes_capital[i]) {
            lister->text[i] ^= CASE_BIT;
            add_exact(lister, exception, i + 1);
            lister->text[i] ^= CASE_BIT;
        }
    }
}

static void note_text(Lister *lister, Pair pair, size_t length)
{
    const Label label = is_redundant(lister->comparer, pair) ? lister->dfa->labels[pair.state]
                                                             : outcome_of(lister, pair.state);
    Exception exception = {{.text = {lister->text, length}, .label = label},
                           lister->dfa->labels[pair.model]};
    if (label == exception.plain_label)
        return;
    judge_case(lister, &exception);
    if (exception.keyword.any_case)
        add_exception(lister, exception);
    else
        add_exact(lister, &exception, 0);
}

/* Sets one byte of the text. Returns false for a capital that its small letter stands for. */
static bool set_byte(Lister *lister, size_t index, unsigned byte, bool twin_is_alike)
{
    lister->text[index] = (char) byte;
    lister->takes_capital[index] = twin_is_alike && is_alphabetic(byte);
    return !lister->takes_capital[index] || byte & CASE_BIT;
}

/* The first `length` bytes of the text lead to the pair. */
static void list_from(Lister *lister, Pair pair, size_t length)
{
    const ByteDfa *automaton = lister->comparer->automaton;
    const Dfa *dfa = lister->dfa;
    Listing *listing = &lister->listing;
    if (length == MAX_KEYWORD_LENGTH) {
        listing->obstacle = OBSTACLE_HASH_LIMIT;
        return;
    }
    note_text(lister, pair, length);
    for (const Edge *e = dfa_edges(dfa, pair.state); e < dfa_edges_end(dfa, pair.state); e++) {
        const Pair next = pair_after(dfa, pair, e);
        if (!may_spell(lister, pair, next) || !converge(lister->comparer, next).has_keywords)
            continue;
        const ByteSet *bytes = &lister->comparer->bytes_of[e->symbol];
        for (unsigned byte = byte_set_next(bytes, 0); byte < BYTE_COUNT && !listing->obstacle;
             byte = byte_set_next(bytes, byte + 1)) {
            const unsigned char twin = (unsigned char) (byte ^ CASE_BIT);
            if (set_byte(lister, length, byte,
                         byte_dfa_step(automaton, pair.state, twin) == next.state &&
                             byte_dfa_step(automaton, pair.model, twin) == next.model))
                list_from(lister, next, length + 1);
        }
    }
}

static void list_along(Lister *lister, const Path *path, size_t index, Pair pair)
{
    if (index == path->length) {
        list_from(lister, pair, index);
        return;
    }
    const ByteSet *bytes = &path->bytes[index];
    for (unsigned byte = byte_set_next(bytes, 0); byte < BYTE_COUNT && !lister->listing.obstacle;
         byte = byte_set_next(bytes, byte + 1))
        if (set_byte(lister, index, byte, byte_set_has(bytes, byte ^ CASE_BIT)))
            list_along(lister, path, index + 1, pair);
}

Listing list_keywords(Comparer *comparer, StateId start, const Path *path, Pair pair,
                      Label deferred)
{
    Lister lister = {.comparer = comparer,
                     .dfa = &comparer->automaton->dfa,
                     .start = start,
                     .word_state = pair.model,
                     .deferred = deferred};
    survey(&lister, pair);
    list_along(&lister, path, 0, pair);
    return lister.listing;
}

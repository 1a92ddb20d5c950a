#include "shortcuts/spelling.h"

#include "shortcuts/byte_tests.h"

enum {
    /* A class in a pattern multiplies its strings. Past this, states hold them in less room. */
    FREE_STRINGS = 32,
    STRINGS_PER_STATE = 4,
};

ByteSet looping_bytes(const ByteDfa *automaton, StateId state)
{
    const Dfa *dfa = &automaton->dfa;
    ByteSet symbols = {{0}};
    ByteSet bytes = {{0}};
    for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++)
        if (edge->target == state)
            byte_set_add(&symbols, edge->symbol);
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        if (byte_set_has(&symbols, automaton->classes.of_byte[byte]))
            byte_set_add(&bytes, byte);
    return bytes;
}

Spelling spelling_begin(Arena *arena, const ByteDfa *automaton, StateId word_state, bool any_case)
{
    const uint32_t count = automaton->dfa.state_count;
    Spelling spelling = {.arena = arena,
                         .automaton = automaton,
                         .word_state = word_state,
                         .letters = looping_bytes(automaton, word_state),
                         .any_case = any_case,
                         .fates = NEW_ARRAY(arena, uint8_t, count),
                         .visit = NEW_ARRAY(arena, uint32_t, count)};
    ByteSet *bytes_of = NEW_ARRAY(arena, ByteSet, automaton->classes.count);
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        byte_set_add(&bytes_of[automaton->classes.of_byte[byte]], byte);
    spelling.bytes_of = bytes_of;
    spelling.fates[word_state] = FATE_SPARE;
    return spelling;
}

/* By class. */
static void load_row(const Dfa *dfa, StateId state, StateId row[BYTE_COUNT])
{
    for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++)
        row[symbol] = NO_STATE;
    for (const Edge *edge = dfa_edges(dfa, state); edge < dfa_edges_end(dfa, state); edge++)
        row[edge->symbol] = edge->target;
}

static bool has_twin(const Spelling *spelling, unsigned letter)
{
    return spelling->any_case && byte_set_has(&spelling->letters, letter ^ CASE_BIT);
}

static bool is_blind_to_case(const Spelling *spelling, const StateId *row)
{
    const uint8_t *class_of = spelling->automaton->classes.of_byte;
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        if (byte_set_has(&spelling->letters, byte) && has_twin(spelling, byte) &&
            row[class_of[byte]] != row[class_of[byte ^ CASE_BIT]])
            return false;
    return true;
}

static Fate find_fate(Spelling *spelling, StateId state, unsigned depth)
{
    if (state == NO_STATE || depth == MAX_KEYWORD_LENGTH)
        return FATE_ASTRAY;
    if (spelling->fates[state] != FATE_UNKNOWN)
        return spelling->fates[state];
    spelling->fates[state] = FATE_ASTRAY; /* if it is met again on the way, that is a cycle */

    const Dfa *dfa = &spelling->automaton->dfa;
    StateId row[BYTE_COUNT];
    load_row(dfa, state, row);
    if (spelling->any_case && !is_blind_to_case(spelling, row))
        return FATE_ASTRAY;

    const StateId word = spelling->word_state;
    const bool is_same_size = dfa_edges_end(dfa, state) - dfa_edges(dfa, state) ==
                              dfa_edges_end(dfa, word) - dfa_edges(dfa, word);
    Fate fate = is_same_size && dfa->labels[state] != NO_LABEL ? FATE_SPARE : FATE_NEEDED;
    for (const Edge *edge = dfa_edges(dfa, word); edge < dfa_edges_end(dfa, word); edge++) {
        const StateId target = row[edge->symbol];
        const Fate next = target == edge->target ? FATE_SPARE
                          : edge->target == word ? find_fate(spelling, target, depth + 1)
                                                 : FATE_NEEDED;
        if (next == FATE_ASTRAY)
            return FATE_ASTRAY;
        fate = next == FATE_NEEDED ? FATE_NEEDED : fate;
    }
    return spelling->fates[state] = (uint8_t) fate;
}

Fate fate_of(Spelling *spelling, StateId state)
{
    return find_fate(spelling, state, 0);
}

typedef struct {
    Arena *arena;
    Spelling *spelling;
    Listing listing;
    StateId word_row[BYTE_COUNT];
    char text[MAX_KEYWORD_LENGTH];
    size_t strings, states;
} Lister;

static void note_state(Lister *lister, StateId state, size_t length)
{
    const Spelling *spelling = lister->spelling;
    const Dfa *dfa = &spelling->automaton->dfa;
    Listing *listing = &lister->listing;
    const Label label = dfa->labels[state];

    lister->strings++;
    lister->states += spelling->visit[state] != spelling->listing_count;
    spelling->visit[state] = spelling->listing_count;
    listing->is_complete = listing->is_complete && length < MAX_KEYWORD_LENGTH &&
                           lister->strings <= FREE_STRINGS + STRINGS_PER_STATE * lister->states;
    listing->all_accept = listing->all_accept && label != NO_LABEL;
    if (label == NO_LABEL || label == dfa->labels[spelling->word_state])
        return;
    const Str text = {str_to_c(lister->arena, (Str){lister->text, length}), length};
    PUSH(lister->arena, listing->keywords, (Keyword){text, label, 0});
    PUSH(lister->arena, listing->is_spare, spelling->fates[state] == FATE_SPARE);
}

/* The text so far has `length` bytes, and `byte` leads on to `state`. */
static void list_from(Lister *lister, unsigned byte, StateId state, size_t length)
{
    const Spelling *spelling = lister->spelling;
    StateId row[BYTE_COUNT];

    lister->text[length++] = (char) (spelling->any_case ? byte | CASE_BIT : byte);
    note_state(lister, state, length);
    load_row(&spelling->automaton->dfa, state, row);
    for (Symbol class = 0; class < spelling->automaton->dfa.symbol_count; class ++) {
        const ByteSet *bytes = &spelling->bytes_of[class];
        if (row[class] == lister->word_row[class])
            continue;
        for (unsigned next = byte_set_next(bytes, 0);
             next < BYTE_COUNT && lister->listing.is_complete;
             next = byte_set_next(bytes, next + 1)) {
            if (!byte_set_has(&spelling->letters, next))
                byte_set_add(&lister->listing.leads_on, next);
            else if (next & CASE_BIT || !has_twin(spelling, next))
                list_from(lister, next, row[class], length);
        }
    }
}

Listing list_exceptions(Arena *arena, Spelling *spelling, unsigned first_byte, StateId state)
{
    Lister lister = {
        .arena = arena, .spelling = spelling, .listing = {.all_accept = true, .is_complete = true}};
    spelling->listing_count++;
    if (state != spelling->word_state) {
        load_row(&spelling->automaton->dfa, spelling->word_state, lister.word_row);
        list_from(&lister, first_byte, state, 0);
    }
    return lister.listing;
}

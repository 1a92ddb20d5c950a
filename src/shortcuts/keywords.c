#include "shortcuts/keywords.h"

#include "base/intern.h"
#include "shortcuts/byte_tests.h"

#include <string.h>

enum {
    HASH_BITS = 32,
    SLOT_BYTES = HEAD_BYTES + 2,
    MANY_KEYWORDS = 256, /* from here on one layout is as good as another */
    ATTEMPTS = 24,       /* for each shape */
};

static unsigned sample_of(const Keywords *keywords, Str text, unsigned sample)
{
    const unsigned byte = (unsigned char) text.bytes[sample_index(sample, text.length)];
    return keywords->any_case ? byte | CASE_BIT : byte;
}

/* Splits the groups by one more sample, and returns how many there then are. `order` has the
 * members of each group together. */
static uint32_t refine(const Keywords *keywords, unsigned sample, const uint32_t *order,
                       const uint32_t *groups, uint32_t *refined)
{
    uint32_t last_number[BYTE_COUNT] = {0}; /* by byte, counted from 1 */
    uint32_t count = 0;
    uint32_t count_before_group = 0;
    for (size_t i = 0; i < keywords->hashed_count; i++) {
        if (i > 0 && groups[order[i]] != groups[order[i - 1]])
            count_before_group = count;
        uint32_t *number =
            &last_number[sample_of(keywords, keywords->list.items[order[i]].text, sample)];
        if (*number <= count_before_group)
            *number = ++count;
        refined[order[i]] = *number - 1;
    }
    return count;
}

/* Adds the sample that tells most keywords apart until all are; of equals, the cheapest to read. */
static void choose_samples(Arena *arena, Keywords *keywords)
{
    static const unsigned by_cost[SAMPLE_COUNT] = {0, SAMPLE_LAST, 8, 4, 2,  1,  12, 6, 10,
                                                   3, 5,           9, 7, 14, 11, 13, 15};
    const uint32_t count = keywords->hashed_count;
    uint32_t *groups = NEW_ARRAY(arena, uint32_t, count);
    uint32_t *trial = NEW_ARRAY(arena, uint32_t, count);
    for (uint32_t i = 0; i < count; i++)
        groups[i] = (uint32_t) keywords->list.items[i].text.length;

    for (uint32_t apart = 0; apart < count;) {
        const uint32_t *order = order_by_key(arena, groups, count, count + MAX_KEYWORD_LENGTH + 1);
        unsigned best = 0;
        for (size_t i = 0; i < SAMPLE_COUNT && apart < count; i++) {
            const uint32_t found = refine(keywords, by_cost[i], order, groups, trial);
            best = found > apart ? by_cost[i] : best;
            apart = found > apart ? found : apart;
        }
        refine(keywords, best, order, groups, trial);
        memcpy(groups, trial, count * sizeof *groups);
        PUSH(arena, keywords->terms, (HashTerm){best, 0});
    }
}

static uint32_t hash_of(const Keywords *keywords, Str text)
{
    uint32_t hash = (uint32_t) text.length * keywords->length_factor;
    for (const HashTerm *term = keywords->terms.items; term < END(keywords->terms); term++)
        hash += sample_of(keywords, text, term->sample) * term->factor;
    return hash;
}

static uint32_t row_of(const Keywords *keywords, uint32_t hash)
{
    return hash >> (HASH_BITS - keywords->row_bits);
}

static uint32_t column_of(const Keywords *keywords, uint32_t hash)
{
    return hash >> (HASH_BITS - keywords->row_bits - keywords->column_bits) &
           ((1U << keywords->column_bits) - 1);
}

/* Below 2^31, so that each fits an instruction as it is. */
static void draw_factors(Keywords *keywords, uint64_t seed)
{
    keywords->length_factor = (uint32_t) hash_mix(seed * SAMPLE_COUNT + 1) >> 1;
    for (HashTerm *term = keywords->terms.items; term < END(keywords->terms); term++)
        term->factor = (uint32_t) (hash_mix(seed * SAMPLE_COUNT + term->sample) >> 33);
}

/* Puts the keywords of one row where they first fit, from `*start` on. False if two share a column.
 */
static bool place_row(Arena *arena, Keywords *keywords, const uint32_t *members, size_t count,
                      const uint32_t *columns, uint32_t *start)
{
    U32Array *slots = &keywords->slots;
    for (size_t fitting = 0; fitting < count;) {
        const size_t slot = (size_t) *start + columns[members[fitting]];
        if (slot < slots->count && slots->items[slot]) {
            ++*start;
            fitting = 0;
        } else {
            fitting++;
        }
    }
    while (slots->count < (size_t) *start + (1U << keywords->column_bits))
        PUSH(arena, *slots, 0);
    for (size_t i = 0; i < count; i++) {
        uint32_t *slot = &slots->items[*start + columns[members[i]]];
        if (*slot)
            return false;
        *slot = members[i] + 1;
    }
    return true;
}

/* Lays out the slots for the factors and the shape as they are, fullest rows first. */
static bool place_rows(Arena *arena, Keywords *keywords)
{
    const uint32_t count = keywords->hashed_count;
    const uint32_t row_count = 1U << keywords->row_bits;
    uint32_t *rows = NEW_ARRAY(arena, uint32_t, count);
    uint32_t *columns = NEW_ARRAY(arena, uint32_t, count);
    uint32_t *first = NEW_ARRAY(arena, uint32_t, row_count + 1);
    uint32_t *gaps = u32_filled(arena, row_count, count);
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t hash = hash_of(keywords, keywords->list.items[i].text);
        rows[i] = row_of(keywords, hash);
        columns[i] = column_of(keywords, hash);
        gaps[rows[i]]--;
    }
    for (uint32_t row = 0; row < row_count; row++)
        first[row + 1] = first[row] + count - gaps[row];

    const uint32_t *members = order_by_key(arena, rows, count, row_count);
    const uint32_t *order = order_by_key(arena, gaps, row_count, count + 1);
    uint32_t *starts = NEW_ARRAY(arena, uint32_t, row_count);
    keywords->row_start = starts;
    keywords->slots = (U32Array){0};
    for (uint32_t i = 0; i < row_count; i++) {
        const uint32_t row = order[i];
        /* Where a row did not fit, the next of its size is unlikely to, so the search is linear. */
        if (i > 0 && gaps[row] == gaps[order[i - 1]] && starts[order[i - 1]] > UINT8_MAX)
            starts[row] = starts[order[i - 1]] - UINT8_MAX;
        if (!place_row(arena, keywords, members + first[row], count - gaps[row], columns,
                       &starts[row]))
            return false;
    }
    return true;
}

static size_t cost_of(const Keywords *keywords)
{
    const size_t last_start = keywords->slots.count - (1U << keywords->column_bits);
    return keywords->slots.count * SLOT_BYTES +
           ((size_t) (last_start > UINT8_MAX ? 2 : 1) << keywords->row_bits);
}

static unsigned bits_for(size_t count)
{
    unsigned bits = 0;
    while ((size_t) 1 << bits < count)
        bits++;
    return bits;
}

/* Returns the cost, or SIZE_MAX. */
static size_t try_layout(Arena *arena, Keywords *keywords, uint64_t seed)
{
    Arena *scratch = arena_new(arena);
    draw_factors(keywords, seed);
    const size_t cost = place_rows(scratch, keywords) ? cost_of(keywords) : SIZE_MAX;
    arena_free(scratch);
    return cost;
}

/* Moves to the front one keyword for each length and set of samples, and chains the others to it.
 */
static void make_chains(Arena *arena, Keywords *keywords)
{
    Arena *scratch = arena_new(arena);
    const uint32_t count = (uint32_t) keywords->list.count;
    const Keyword *const old = keywords->list.items;
    uint32_t *is_any_case = NEW_ARRAY(scratch, uint32_t, count);
    for (uint32_t i = 0; i < count; i++)
        is_any_case[i] = old[i].any_case;
    const uint32_t *exact_first = order_by_key(scratch, is_any_case, count, 2);

    Keyword *list = NEW_ARRAY(arena, Keyword, count);
    uint32_t *next = NEW_ARRAY(arena, uint32_t, count);
    uint32_t *last = NEW_ARRAY(scratch, uint32_t, count); /* by chain */
    Interner chains = {.arena = scratch};
    for (uint32_t i = 0, from_end = count; i < count; i++) {
        const Keyword keyword = old[exact_first[i]];
        uint8_t key[SAMPLE_COUNT + 1] = {[SAMPLE_COUNT] = (uint8_t) keyword.text.length};
        for (unsigned sample = 0; sample < SAMPLE_COUNT; sample++)
            key[sample] = (uint8_t) sample_of(keywords, keyword.text, sample);
        const uint32_t chain = intern(&chains, bytes_of(key, sizeof key));
        if (chain == keywords->hashed_count)
            last[chain] = keywords->hashed_count++;
        else
            last[chain] = next[last[chain]] = --from_end;
        list[last[chain]] = keyword;
    }
    keywords->list.items = list;
    keywords->list.capacity = count;
    keywords->next = next;
    arena_free(scratch);
}

void hash_keywords(Arena *arena, Keywords *keywords)
{
    if (keywords->list.count == 0)
        return;
    for (const Keyword *keyword = keywords->list.items; keyword < END(keywords->list); keyword++) {
        keywords->any_case |= keyword->any_case;
        keywords->is_mixed |= !keyword->ignores_case_bit;
    }
    keywords->is_mixed &= keywords->any_case;
    make_chains(arena, keywords);
    choose_samples(arena, keywords);
    const size_t count = keywords->hashed_count;

    /* With n^2 / 4 cells, one draw in seven has no collision. */
    const unsigned least_bits = bits_for(count * count / 4 + 4) + (count >= MANY_KEYWORDS);
    const unsigned wanted = count < MANY_KEYWORDS ? 2 : 1;
    unsigned found = 0;
    size_t best_cost = SIZE_MAX;
    uint64_t seed = 0;
    uint64_t best_seed = 0;
    for (unsigned bits = least_bits; best_cost == SIZE_MAX; bits += bits < HASH_BITS) {
        keywords->row_bits = bits / 2 + 1 < bits_for(count) ? bits / 2 + 1 : (bits + 1) / 2;
        keywords->column_bits = bits - keywords->row_bits;
        for (unsigned attempt = 0; attempt < ATTEMPTS && found < wanted; attempt++) {
            const size_t cost = try_layout(arena, keywords, ++seed);
            found += cost != SIZE_MAX;
            best_seed = cost < best_cost ? seed : best_seed;
            best_cost = cost < best_cost ? cost : best_cost;
        }
    }
    draw_factors(keywords, best_seed);
    place_rows(arena, keywords);
}

/* What is set in every byte of both a word and a keyword before they are compared. */
static unsigned fold_of(const Keywords *keywords)
{
    return keywords->any_case && !keywords->is_mixed ? CASE_BIT : 0;
}

static bool is_spelling(const Keywords *keywords, const Keyword *keyword, Str text)
{
    bool is_same = keyword->text.length == text.length;
    for (size_t i = 0; is_same && i < text.length; i++) {
        const unsigned wanted = (unsigned char) keyword->text.bytes[i];
        const unsigned fold =
            keyword->any_case && is_alphabetic(wanted) ? CASE_BIT : fold_of(keywords);
        is_same = ((unsigned char) text.bytes[i] | fold) == (wanted | fold);
    }
    return is_same;
}

Label look_up_keyword(const Keywords *keywords, LexiconId lexicon, Str text)
{
    const uint32_t hash = hash_of(keywords, text);
    const size_t slot = keywords->row_start[row_of(keywords, hash)] + column_of(keywords, hash);
    for (uint32_t entry = keywords->slots.items[slot]; entry;) {
        const Keyword *keyword = &keywords->list.items[entry - 1];
        if (keyword->lexicons >> lexicon & 1 && is_spelling(keywords, keyword, text))
            return keyword->label;
        entry = keywords->next[entry - 1] ? keywords->next[entry - 1] + 1 : 0;
    }
    return keywords->plain_labels.items[lexicon];
}

void tables_add_keywords(Arena *arena, Tables *tables, const Keywords *keywords)
{
    const size_t lexicon_count = keywords->plain_labels.count;
    tables_define(arena, tables, "YYM_LEXICON_COUNT", (uint32_t) lexicon_count);
    if (lexicon_count == 0)
        return;

    /* The chained keywords get slots of their own, after those that the hash can give. */
    const size_t chained_count = keywords->list.count - keywords->hashed_count;
    const uint32_t shift = (uint32_t) keywords->slots.count - keywords->hashed_count;
    U32Array heads = {0};
    U32Array tails = {0};
    U32Array tail_starts = {0};
    U32Array labels = {0};
    U32Array lexicons = {0};
    U32Array folds = {0};
    U32Array links = {0};
    for (uint32_t slot = 0; slot < keywords->slots.count + chained_count; slot++) {
        const uint32_t entry =
            slot < keywords->slots.count ? keywords->slots.items[slot] : slot - shift + 1;
        const Keyword keyword = entry ? keywords->list.items[entry - 1] : (Keyword){0};
        const uint32_t next = entry ? keywords->next[entry - 1] : 0;
        const unsigned char *text = (const unsigned char *) keyword.text.bytes;
        PUSH(arena, tail_starts, (uint32_t) tails.count);
        PUSH(arena, labels, keyword.label);
        PUSH(arena, lexicons, keyword.lexicons);
        PUSH(arena, folds, keyword.any_case ? CASE_BIT : 0);
        PUSH(arena, links, next ? next + shift : 0);
        for (size_t i = 0; i < HEAD_BYTES; i++)
            PUSH(arena, heads, i < keyword.text.length ? text[i] | fold_of(keywords) : 0);
        for (size_t i = HEAD_BYTES; i < keyword.text.length; i++)
            PUSH(arena, tails, text[i] | fold_of(keywords));
    }
    PUSH(arena, tail_starts, (uint32_t) tails.count);

    tables_define(arena, tables, "YYM_HAS_MANY_LEXICONS", lexicon_count > 1);
    tables_define(arena, tables, "YYM_HAS_TAILS", tails.count > 0);
    tables_define(arena, tables, "YYM_HAS_CHAINS", chained_count > 0);
    tables_define(arena, tables, "YYM_HAS_MIXED_CASE", keywords->is_mixed);
    tables_define(arena, tables, "YYM_HAS_DEFERRED_WORDS", keywords->has_deferred_words);
    tables_define(arena, tables, "YYM_HAS_NUL_WORDS", keywords->has_nul_words);
    tables_define(arena, tables, "YYM_KEYWORD_FOLD", keywords->any_case ? CASE_BIT : 0);
    tables_define(arena, tables, "YYM_ROW_BITS", keywords->row_bits);
    tables_define(arena, tables, "YYM_COLUMN_BITS", keywords->column_bits);
    tables_add(arena, tables, "keyword_row", "where each row of the hash starts",
               keywords->row_start, (size_t) 1 << keywords->row_bits);
    tables_add(arena, tables, "keyword_head", "the first eight bytes of each slot's keyword",
               heads.items, heads.count);
    tables_add(arena, tables, "keyword_tail", "the rest of the longer ones", tails.items,
               tails.count);
    tables_add(arena, tables, "keyword_at", "where the rest of each starts", tail_starts.items,
               tails.count ? tail_starts.count : 0);
    tables_add(arena, tables, "keyword_case", "what each accepts", labels.items, labels.count);
    tables_add(arena, tables, "keyword_lexicons", "the lexicons that have each", lexicons.items,
               lexicon_count > 1 ? lexicons.count : 0);
    tables_add(arena, tables, "keyword_fold", "the bit that a letter of each may differ in",
               folds.items, keywords->is_mixed ? folds.count : 0);
    tables_add(arena, tables, "keyword_next", "the next slot with the same hash, or 0", links.items,
               chained_count ? links.count : 0);
    tables_add(arena, tables, "word_case", "what any other word accepts, by lexicon",
               keywords->plain_labels.items, lexicon_count);
}

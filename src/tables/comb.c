/* First fit, largest rows first, trying 64 bases at once. */
#include "tables/comb.h"

enum {
    WORD_BITS = 64,
    /* Where a row did not fit, the next one of its size is unlikely to. Looking only this far back
     * keeps packing linear. */
    SEARCH_BACK_WORDS = 48,
};

typedef ARRAY(uint64_t) Bitmap;

static void cover(Arena *arena, Bitmap *bitmap, size_t bit)
{
    while (bitmap->count <= bit / WORD_BITS + 1)
        PUSH(arena, *bitmap, 0);
}

static void set_bit(Bitmap *bitmap, size_t bit)
{
    bitmap->items[bit / WORD_BITS] |= UINT64_C(1) << bit % WORD_BITS;
}

static uint64_t bits_from(const Bitmap *bitmap, size_t bit)
{
    const uint64_t *word = &bitmap->items[bit / WORD_BITS];
    const size_t shift = bit % WORD_BITS;
    return shift ? word[0] >> shift | word[1] << (WORD_BITS - shift) : word[0];
}

typedef struct {
    Arena *arena;
    Bitmap slots, bases; /* those in use */
    size_t first_word;   /* where the search for a base begins */
} Packer;

static size_t place(Packer *packer, const Edge *begin, const Edge *end)
{
    for (size_t word = packer->first_word;; word++) {
        size_t base = word * WORD_BITS;
        cover(packer->arena, &packer->bases, base);
        cover(packer->arena, &packer->slots, base + (begin < end ? end[-1].symbol : 0));

        uint64_t unfit = packer->bases.items[word];
        for (const Edge *edge = begin; edge < end && ~unfit; edge++)
            unfit |= bits_from(&packer->slots, base + edge->symbol);
        if (!~unfit)
            continue;

        for (; unfit & 1; unfit >>= 1)
            base++;
        set_bit(&packer->bases, base);
        for (const Edge *edge = begin; edge < end; edge++)
            set_bit(&packer->slots, base + edge->symbol);
        if (word > packer->first_word + SEARCH_BACK_WORDS)
            packer->first_word = word - SEARCH_BACK_WORDS;
        return base;
    }
}

uint32_t *pack_rows(Arena *arena, const Dfa *dfa, const StateId *states, uint32_t count)
{
    uint32_t *bases = NEW_ARRAY(arena, uint32_t, count);
    Arena *scratch = arena_new(arena);
    uint32_t *gaps = NEW_ARRAY(scratch, uint32_t, count);
    for (uint32_t i = 0; i < count; i++)
        gaps[i] = dfa->symbol_count -
                  (uint32_t) (dfa_edges_end(dfa, states[i]) - dfa_edges(dfa, states[i]));
    const uint32_t *order = order_by_key(scratch, gaps, count, dfa->symbol_count + 1);

    Packer packer = {.arena = scratch};
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t row = order[i];
        const bool same_size = i > 0 && gaps[row] == gaps[order[i - 1]];
        if (!same_size)
            packer.first_word = 0;
        if (same_size && gaps[row] == dfa->symbol_count) /* empty rows can share a base */
            bases[row] = bases[order[i - 1]];
        else
            bases[row] = (uint32_t) place(&packer, dfa_edges(dfa, states[row]),
                                          dfa_edges_end(dfa, states[row]));
    }
    arena_free(scratch);
    return bases;
}

#include "inspect/shared/joint_alphabet.h"

#include "inspect/shared/examples.h"

/* The states of a UTF-8 validator. */
enum { BETWEEN, ONE_MORE, TWO_MORE, THREE_MORE, AFTER_E0, AFTER_ED, AFTER_F0, AFTER_F4, DONE };

static const struct {
    StateId from;
    unsigned char first, last;
    StateId to;
} utf8_moves[] = {
    {BETWEEN, 0x00, 0x7F, DONE},        {BETWEEN, 0xC2, 0xDF, ONE_MORE},
    {BETWEEN, 0xE0, 0xE0, AFTER_E0},    {BETWEEN, 0xED, 0xED, AFTER_ED},
    {BETWEEN, 0xE1, 0xEF, TWO_MORE},    {BETWEEN, 0xF0, 0xF0, AFTER_F0},
    {BETWEEN, 0xF1, 0xF3, THREE_MORE},  {BETWEEN, 0xF4, 0xF4, AFTER_F4},
    {AFTER_E0, 0xA0, 0xBF, ONE_MORE},   {AFTER_ED, 0x80, 0x9F, ONE_MORE},
    {AFTER_F0, 0x90, 0xBF, TWO_MORE},   {AFTER_F4, 0x80, 0x8F, TWO_MORE},
    {THREE_MORE, 0x80, 0xBF, TWO_MORE}, {TWO_MORE, 0x80, 0xBF, ONE_MORE},
    {ONE_MORE, 0x80, 0xBF, DONE},
};

static ByteClasses classes_of_filters(void)
{
    ByteClasses classes = ONE_BYTE_CLASS;
    ByteSet printable = {{0}};
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        if (is_printable((unsigned char) byte))
            byte_set_add(&printable, byte);
    byte_classes_refine(&classes, &printable);
    for (size_t i = 0; i < COUNT_OF(utf8_moves); i++) {
        const ByteSet range = byte_set_range(utf8_moves[i].first, utf8_moves[i].last);
        byte_classes_refine(&classes, &range);
    }
    return classes;
}

static bool are_alike(const ByteClasses *classes, unsigned char a, unsigned char b)
{
    return classes->of_byte[a] == classes->of_byte[b];
}

JointAlphabet joint_alphabet(const ByteClasses *left, const ByteClasses *right)
{
    const ByteOrder order = readable_order();
    const ByteClasses filters = classes_of_filters();
    JointAlphabet alphabet = {.mark = 0};
    for (size_t i = 0; i < BYTE_COUNT; i++) {
        const unsigned char byte = order.bytes[i];
        bool is_known = false;
        for (uint32_t letter = 0; letter < alphabet.mark && !is_known; letter++) {
            const unsigned char other = alphabet.byte_of[letter];
            is_known = are_alike(left, byte, other) && are_alike(right, byte, other) &&
                       are_alike(&filters, byte, other);
        }
        if (!is_known) {
            alphabet.byte_of[alphabet.mark] = byte;
            alphabet.letters[alphabet.mark++] = (Pair){left->of_byte[byte], right->of_byte[byte]};
        }
    }
    alphabet.letters[alphabet.mark] = (Pair){left->count, right->count};
    return alphabet;
}

Str spell(Arena *arena, const JointAlphabet *alphabet, Witness witness)
{
    Text text = {.arena = arena};
    for (uint32_t i = 0; i < witness.length; i++)
        if (witness.symbols[i] != alphabet->mark)
            text_putc(&text, (char) alphabet->byte_of[witness.symbols[i]]);
    return text_str(&text);
}

static StateId filter_step(Filter filter, StateId state, unsigned char byte)
{
    if (state == DONE && (filter == ONLY_ONE_CODE_POINT || filter == ONLY_ONE_BYTE))
        return NO_STATE;
    if (filter == ONLY_ONE_BYTE || filter == ONLY_PRINTABLE)
        return filter == ONLY_ONE_BYTE || is_printable(byte) ? DONE : NO_STATE;
    for (size_t i = 0; i < COUNT_OF(utf8_moves); i++)
        if (utf8_moves[i].from == (state == DONE ? BETWEEN : state) &&
            byte >= utf8_moves[i].first && byte <= utf8_moves[i].last)
            return utf8_moves[i].to;
    return NO_STATE;
}

const Dfa *filter_dfa(Arena *arena, const JointAlphabet *alphabet, Filter filter)
{
    static const StateId start = BETWEEN;
    static const Label labels[] = {[DONE] = 1};
    uint32_t *first_edge = NEW_ARRAY(arena, uint32_t, DONE + 2);
    ARRAY(Edge) edges = {0};
    for (StateId state = 0; state <= DONE; state++) {
        for (Symbol letter = 0; letter < alphabet->mark; letter++) {
            const StateId target = filter_step(filter, state, alphabet->byte_of[letter]);
            if (target != NO_STATE)
                PUSH(arena, edges, (Edge){letter, target});
        }
        PUSH(arena, edges, (Edge){alphabet->mark, state});
        first_edge[state + 1] = (uint32_t) edges.count;
    }
    const Dfa dfa = {DONE + 1, alphabet->mark + 1, 1, &start, labels, first_edge, edges.items};
    return arena_copy(arena, &dfa, 1, sizeof dfa);
}

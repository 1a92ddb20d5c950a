/* Each encoding, decoded as docs/table-format.md says, against its DFA, transition by transition.
 */
#include "specs.h"
#include "unit.h"

#include "base/intern.h"

#include <string.h>

static uint32_t constant(const Tables *tables, const char *name)
{
    for (size_t i = 0; i < tables->constants.count; i++)
        if (strcmp(tables->constants.items[i].name, name) == 0)
            return tables->constants.items[i].value;
    CU_FAIL_FATAL("no such constant");
    return 0;
}

static uint32_t cell(const Tables *tables, const char *name, size_t index)
{
    for (const Table *table = tables->arrays.items; table < END(tables->arrays); table++)
        if (strcmp(table->name, name) == 0 && index < table->count &&
            (uint64_t) table->values[index] >> 8 * table->width == 0)
            return table->values[index];
    CU_FAIL_FATAL("a look-up outside the tables");
    return 0;
}

static uint32_t class_of_byte(const Tables *tables, unsigned byte)
{
    const Table *classes = tables->arrays.items;
    while (strcmp(classes->name, "class") != 0)
        classes++;
    return cell(tables, "class", byte < classes->count ? byte : classes->count - 1);
}

static bool set_has(const Tables *tables, uint32_t set, uint32_t class)
{
    const uint32_t plain_count = constant(tables, "YYM_PLAIN_SET_COUNT");
    const bool is_plain = set < plain_count;
    const uint32_t width =
        is_plain ? constant(tables, "YYM_END_CLASS") + 1 : constant(tables, "YYM_TAIL_CLASS_COUNT");
    const uint32_t plane_sets = is_plain ? constant(tables, "YYM_PLANE_SETS") : 8;
    if (!is_plain) {
        set -= plain_count;
        class -= constant(tables, "YYM_FIRST_TAIL_CLASS");
    }
    return class < width &&
           cell(tables, is_plain ? "set_bits" : "tail_bits", set / plane_sets * width + class) >>
                   set % plane_sets &
               1;
}

static uint32_t record_of(const Tables *tables, uint32_t state)
{
    const uint32_t first_chain = constant(tables, "YYM_FIRST_CHAIN");
    return state < first_chain
               ? state
               : first_chain + ((state - first_chain) >> constant(tables, "YYM_BLOCK_SHIFT"));
}

#define NO_ENTRY UINT32_MAX

static uint32_t link_entry(const Tables *tables, uint32_t link, uint32_t class)
{
    const uint32_t index = link - constant(tables, "YYM_FIRST_CHAIN");
    if (cell(tables, "chain", index) == class)
        return link + 1;
    if (cell(tables, "chain", index) != class + constant(tables, "YYM_END_CLASS") + 1)
        return NO_ENTRY;
    uint32_t target = 0;
    for (uint32_t digit = 0; digit < constant(tables, "YYM_EXIT_CELLS"); digit++)
        target |= cell(tables, "chain", index + 1 + digit) << 8 * digit;
    return target;
}

static uint32_t own_entry(const Tables *tables, uint32_t state, uint32_t class)
{
    if (state >= constant(tables, "YYM_FIRST_CHAIN"))
        return link_entry(tables, state, class);
    if (state >= constant(tables, "YYM_FIRST_BARE"))
        return NO_ENTRY;

    const uint32_t row = state - constant(tables, "YYM_FIRST_ROW");
    const uint32_t set_row = state - constant(tables, "YYM_FIRST_SET_ROW");
    if (row < constant(tables, "YYM_LOOP_COUNT") &&
        cell(tables, "set_bits", class) & cell(tables, "loop_mask", row))
        return state;
    if (set_row < constant(tables, "YYM_SET_ROW_COUNT") &&
        set_has(tables, cell(tables, "row_set", set_row), class))
        return cell(tables, "set_next", set_row);

    const uint32_t slot = cell(tables, "base", row) + class;
    const uint32_t stride = constant(tables, "YYM_ENTRY_STRIDE");
    if (stride == 0)
        return cell(tables, "check", slot) == class ? cell(tables, "next", slot) : NO_ENTRY;
    const uint32_t entry = cell(tables, "entry", slot);
    return entry / stride == class ? entry % stride : NO_ENTRY;
}

static uint32_t compact_step(const Tables *tables, uint32_t state, uint32_t class)
{
    const uint32_t first_row = constant(tables, "YYM_FIRST_ROW");
    if (state < first_row)
        return 0;
    while (state >= first_row) {
        const uint32_t target = own_entry(tables, state, class);
        if (target != NO_ENTRY)
            return target;
        const uint32_t fallback = cell(tables, "fallback", record_of(tables, state) - first_row);
        state = fallback ? fallback + constant(tables, "YYM_NO_FALLBACK") : 0;
    }
    return state;
}

static uint32_t compact_accept(const Tables *tables, uint32_t state)
{
    return cell(tables, "accept", record_of(tables, state));
}

typedef struct {
    Tables (*encode)(Arena *, const ByteDfa *);
    uint32_t (*step)(const Tables *, uint32_t state, uint32_t class);
    uint32_t (*accept)(const Tables *, uint32_t state);
} Decoder;

static EncodingStep last_step = STEP_COUNT - 1;

static Tables encode_until_last_step(Arena *arena, const ByteDfa *automaton)
{
    return encode_compact_until(arena, automaton, last_step);
}

static const Decoder encodings[] = {{encode_until_last_step, compact_step, compact_accept}};

typedef struct {
    StateId state;
    uint32_t encoded;
} Pair;

static void check_encoding(const ByteDfa *automaton, const Decoder *encoding)
{
    Arena *arena = arena_new(test_arena);
    const Dfa *dfa = &automaton->dfa;
    const Tables tables = encoding->encode(arena, automaton);
    Interner pairs = {.arena = arena};
    uint32_t class_of[BYTE_COUNT]; /* by the automaton's class */
    uint32_t wrong = 0;

    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        class_of[automaton->classes.of_byte[byte]] =
            byte ? class_of_byte(&tables, byte) : constant(&tables, "YYM_NUL_CLASS");
    for (unsigned byte = 1; byte < BYTE_COUNT; byte++)
        wrong += class_of_byte(&tables, byte) != class_of[automaton->classes.of_byte[byte]];
    for (uint32_t i = 0; i < dfa->start_count; i++)
        intern(&pairs, bytes_of(&(Pair){dfa->starts[i], cell(&tables, "start", i)}, sizeof(Pair)));

    for (size_t i = 0; i < pairs.keys.count && !wrong; i++) {
        Pair pair;
        memcpy(&pair, pairs.keys.items[i].bytes, sizeof pair);
        wrong += (pair.state == NO_STATE) != (pair.encoded == 0);
        wrong += pair.state != NO_STATE && pair.encoded != tables.id_of[pair.state];
        wrong += encoding->accept(&tables, pair.encoded) !=
                 (pair.state == NO_STATE ? 0 : dfa->labels[pair.state]);
        for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
            const Pair next = {dfa_step(dfa, pair.state, symbol),
                               encoding->step(&tables, pair.encoded, class_of[symbol])};
            intern(&pairs, bytes_of(&next, sizeof next));
        }
    }
    CU_ASSERT_EQUAL(wrong, 0);
    CU_ASSERT(pairs.keys.count >= dfa->state_count);
    arena_free(arena);
}

static const Tables *check_spec(const char *text)
{
    const Build *build = build_text(text, (Options){0});
    for (size_t i = 0; i < COUNT_OF(encodings); i++) {
        check_encoding(&build->lexer.unminimized, &encodings[i]);
        check_encoding(&build->lexer.merged, &encodings[i]);
    }
    return &build->encoding.tables;
}

static void random_rules(void)
{
    for (uint32_t i = 0; i < rounds(300); i++)
        check_spec(random_spec());
}

/* A row is a copy of an earlier one or starts empty, and then gets some ranges of classes. */
static ByteDfa random_automaton(uint32_t state_count, uint32_t class_count, uint32_t most_ranges)
{
    StateId *cells = u32_filled(test_arena, (size_t) state_count * class_count, NO_STATE);
    uint32_t *first_edge = NEW_ARRAY(test_arena, uint32_t, state_count + 1);
    Label *labels = NEW_ARRAY(test_arena, Label, state_count);
    ARRAY(Edge) edges = {0};
    RESERVE(test_arena, edges, 1);
    for (StateId state = 0; state < state_count; state++) {
        StateId *row = cells + (size_t) state * class_count;
        if (state > 0 && random_below(2))
            memcpy(row, cells + (size_t) random_below(state) * class_count,
                   class_count * sizeof *row);
        for (uint32_t ranges = random_below(most_ranges + 1); ranges > 0; ranges--) {
            const StateId target = random_below(4) ? random_below(state_count) : state;
            const uint32_t length = 1 + random_below(class_count);
            const Symbol first = random_below(class_count);
            for (Symbol class = first; class < first + length && class < class_count; class ++)
                row[class] = target;
        }
        if (state + 1 < state_count)
            row[random_below(class_count)] = state + 1;
        for (Symbol class = 0; class < class_count; class ++)
            if (row[class] != NO_STATE)
                PUSH(test_arena, edges, (Edge){class, row[class]});
        first_edge[state + 1] = (uint32_t) edges.count;
        labels[state] = random_below(8) ? 0 : random_below(300);
    }
    ByteDfa automaton = {{state_count, class_count, 1, u32_filled(test_arena, 1, 0), labels,
                          first_edge, edges.items},
                         {.count = class_count}};
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        automaton.classes.of_byte[byte] = (uint8_t) (byte < class_count ? byte : class_count - 1);
    return automaton;
}

static void random_automata_after_each_step(void)
{
    for (unsigned i = 0; i < rounds(10) * STEP_COUNT; i++) {
        const ByteDfa automaton =
            random_automaton(1 + random_below(i % 5 ? 60 : 400),
                             1 + random_below(i % 7 ? 40 : BYTE_COUNT), random_below(5));
        last_step = i % STEP_COUNT;
        check_encoding(&automaton, &encodings[0]);
    }
    last_step = STEP_COUNT - 1;
}

/* Each character of two or three bytes is in a loop's trie just if it leads back to the loop. The
 * others die, and none passes a match. Returns how many loops have a trie. */
static uint32_t check_tries(const Tables *tables, const ByteDfa *automaton)
{
    const Dfa *dfa = &automaton->dfa;
    uint32_t tries = 0;
    uint32_t wrong = 0;
    for (StateId state = 0; state < dfa->state_count; state++) {
        const uint32_t loop = tables->id_of[state] - constant(tables, "YYM_FIRST_ROW");
        if (loop >= constant(tables, "YYM_LOOP_COUNT") || !cell(tables, "char_root", loop))
            continue;
        tries++;
        for (uint32_t bits = 0; bits < 48 * 64 * 64; bits++) {
            const uint32_t lead = bits / (64 * 64);
            const uint32_t last = bits % 64;
            if (lead < 32 && bits / 64 % 64 > 0)
                continue;
            uint32_t node =
                cell(tables, "char_pages", 64 * (cell(tables, "char_root", loop) - 1) + lead);
            StateId at = byte_dfa_step(automaton, state, (unsigned char) (0xC0 + lead));
            wrong += label_or_none(dfa, at) != NO_LABEL;
            if (lead >= 32) {
                node = cell(tables, "char_pages", 64 * node + bits / 64 % 64);
                at = byte_dfa_step(automaton, at, 0x80 + bits / 64 % 64);
                wrong += label_or_none(dfa, at) != NO_LABEL;
            }
            const bool stays = cell(tables, "char_leaves", 2 * node + last / 32) >> last % 32 & 1;
            wrong += byte_dfa_step(automaton, at, (unsigned char) (0x80 + last)) !=
                     (stays ? state : NO_STATE);
        }
    }
    CU_ASSERT_EQUAL(wrong, 0);
    return tries;
}

static void unicode_has_tail_sets_and_tries(void)
{
    /* The second loop has no single byte, and a character leads out of the third. */
    const Build *build = build_text("%option unicode\n%%\n1\\p{L}+ f();\n2\\p{Han}+ g();\n"
                                    "3\\p{Greek}+\\p{Sc} h();\n4\\p{Lu}\\p{Mn} i();\n",
                                    (Options){0});
    const Tables tables = encode_compact(test_arena, &build->lexer.merged);
    check_encoding(&build->lexer.merged, &encodings[0]);
    CU_ASSERT(constant(&tables, "YYM_TAIL_CLASS_COUNT") > 0);
    CU_ASSERT_EQUAL(check_tries(&tables, &build->lexer.merged), 2);
}

static void keywords_form_chains(void)
{
    for (unsigned round = 0; round < 4; round++) {
        Text text = {.arena = test_arena};
        text_puts(&text, "%%\n");
        for (unsigned i = 0; i < 400; i++) {
            for (unsigned length = 2 + random_below(9); length > 0; length--)
                text_putc(&text, (char) ('a' + random_below(26)));
            text_printf(&text, "%s return %u;\n", i % 7 ? "" : "[0-9]*", round % 2 ? i : i % 3);
        }
        text_puts(&text, round / 2 ? "[a-z]+ f();\n" : "");
        const Tables *tables = check_spec(text.bytes);
        CU_ASSERT(constant(tables, "YYM_CHAIN_COUNT") > constant(tables, "YYM_STATE_COUNT") / 2);
    }
}

static void counted_repeats_are_sets(void)
{
    const Tables *tables =
        check_spec("%%\n\"<\"[^>]{1,200}\">\" f();\nthequickbrownfxjmpsvlazydg g();\n");
    CU_ASSERT(constant(tables, "YYM_SET_ROW_COUNT") >= 200);
    CU_ASSERT(tables_bytes(tables) < 2000);
}

static void every_byte_its_own_class_and_loop(void)
{
    Text text = {.arena = test_arena};
    text_puts(&text, "%%\n");
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        text_printf(&text, "\\x%02x{2,} f();\n", byte);
    CU_ASSERT_EQUAL(constant(check_spec(text.bytes), "YYM_END_CLASS"), BYTE_COUNT);
}

static void more_states_than_fit_in_16_bits(void)
{
    CU_ASSERT(constant(check_spec("%%\n[ab]*a[ab]{15} f();\n"), "YYM_STATE_COUNT") > UINT16_MAX);
}

const UnitTest unit_tests[] = {
    UNIT_TEST(random_rules),
    UNIT_TEST(random_automata_after_each_step),
    LONG_TEST(unicode_has_tail_sets_and_tries),
    LONG_TEST(keywords_form_chains),
    UNIT_TEST(counted_repeats_are_sets),
    UNIT_TEST(every_byte_its_own_class_and_loop),
    UNIT_TEST(more_states_than_fit_in_16_bits),
    {0},
};

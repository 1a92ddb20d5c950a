/* The text is known to match. So a state with one way on reads nothing, a test need only tell apart
 * the bytes that can come, and a loop is a search for those that end it. */
#include "emit/tagger_text.h"

enum { SEEK_RANGES = 4 }; /* as many as yym_seek takes */

typedef struct {
    Arena *arena;
    Text *out;
    const Tagger *tagger;
    bool is_wary;
    bool *is_wanted; /* by state */
    U32Array wanted; /* the states that some goto leads to */
} Writer;

typedef enum { BYTE_IS_ABSENT, BYTE_PASSES, BYTE_FAILS } Verdict;

/* Each is 0xFFLL, with its first and its last byte, and may wrap round. */
typedef struct {
    unsigned items[BYTE_COUNT / 2];
    size_t count;
} Ranges;

/* The fewest that have every byte that passes and none that fails. One must fail. */
static Ranges cover(const Verdict *verdicts)
{
    Ranges ranges = {.count = 0};
    unsigned failing = 0;
    while (verdicts[failing] != BYTE_FAILS)
        failing++;
    bool is_open = false;
    for (unsigned i = 1; i < BYTE_COUNT; i++) {
        const unsigned byte = (failing + i) % BYTE_COUNT;
        if (verdicts[byte] == BYTE_PASSES) {
            const unsigned first = is_open ? ranges.items[--ranges.count] >> 8 : byte;
            ranges.items[ranges.count++] = first << 8 | byte;
        }
        is_open = verdicts[byte] == BYTE_IS_ABSENT ? is_open : verdicts[byte] == BYTE_PASSES;
    }
    return ranges;
}

static bool is_same(Transit a, Transit b)
{
    return a.target == b.target && a.moves == b.moves;
}

static bool is_staged(Moves moves, size_t index)
{
    return moves.items[index].from != HERE && moves.count > 1;
}

/* Copies go by way of a constant, since one may overwrite the source of another. */
static void write_moves(Text *out, Moves moves)
{
    for (size_t i = 0; i < moves.count; i++)
        if (is_staged(moves, i))
            text_printf(out, "        const int yym_%zu = yym_tags[%lu];\n", i,
                        (unsigned long) moves.items[i].from);
    for (size_t i = 0; i < moves.count; i++) {
        text_printf(out, "        yym_tags[%lu] = ", (unsigned long) moves.items[i].to);
        if (is_staged(moves, i))
            text_printf(out, "yym_%zu;\n", i);
        else if (moves.items[i].from == HERE)
            text_puts(out, "YYM_HERE;\n");
        else
            text_printf(out, "yym_tags[%lu];\n", (unsigned long) moves.items[i].from);
    }
}

/* Where the state leads if it has nothing to do but pass a byte; otherwise NO_STATE. */
static StateId only_successor(const Writer *writer, StateId state)
{
    const Tagger *tagger = writer->tagger;
    StateId successor = NO_STATE;
    if (writer->is_wary || tagger->at_end[state] != NO_END)
        return NO_STATE;
    for (Symbol symbol = 0; symbol < tagger->classes.count; symbol++) {
        const Transit transit = tagger_row(tagger, state)[symbol];
        if (transit.target == NO_STATE)
            continue;
        if (transit.moves != NO_MOVES || (successor != NO_STATE && transit.target != successor))
            return NO_STATE;
        successor = transit.target;
    }
    return successor;
}

static void write_jump(Writer *writer, const char *margin, StateId state, size_t distance)
{
    for (StateId next; (next = only_successor(writer, state)) != NO_STATE; distance++)
        state = next;
    if (!writer->is_wanted[state])
        PUSH(writer->arena, writer->wanted, state);
    writer->is_wanted[state] = true;
    if (distance)
        text_printf(writer->out, "%syym_p += %zu;\n", margin, distance);
    text_printf(writer->out, "%sgoto yym_state_%lu;\n", margin, (unsigned long) state);
}

static void write_end(Writer *writer, StateId state, const char *condition)
{
    const MovesId moves = writer->tagger->at_end[state];
    text_printf(writer->out, "    %s{\n", condition);
    write_moves(writer->out, writer->tagger->moves[moves == NO_END ? NO_MOVES : moves]);
    text_puts(writer->out, "        return;\n    }\n");
}

/* Returns whether any byte has another transit than this one. */
static bool judge_bytes(const Transit *transits, Transit transit, Verdict own, Verdict others,
                        Verdict *verdicts)
{
    bool has_others = false;
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++) {
        verdicts[byte] = transits[byte].target == NO_STATE  ? BYTE_IS_ABSENT
                         : is_same(transits[byte], transit) ? own
                                                            : others;
        has_others |= verdicts[byte] == others;
    }
    return has_others;
}

/* The one that the fewest bytes take, or one without a target if none is left. */
static Transit rarest_of(const Transit *transits)
{
    Transit rarest = {NO_STATE, NO_MOVES};
    unsigned least = BYTE_COUNT + 1;
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++) {
        if (transits[byte].target == NO_STATE ||
            (byte > 0 && is_same(transits[byte], transits[byte - 1])))
            continue;
        unsigned count = 0;
        for (unsigned other = 0; other < BYTE_COUNT; other++)
            count += is_same(transits[other], transits[byte]);
        rarest = count < least ? transits[byte] : rarest;
        least = count < least ? count : least;
    }
    return rarest;
}

static void strike_out(Transit *transits, Transit transit)
{
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        if (is_same(transits[byte], transit))
            transits[byte].target = NO_STATE;
}

static void write_seek(Writer *writer, Transit *transits, Transit loop, bool may_end)
{
    Verdict verdicts[BYTE_COUNT];
    unsigned byte = 0;
    while (byte < BYTE_COUNT && !is_same(transits[byte], loop))
        byte++;
    if (byte == BYTE_COUNT)
        return;
    judge_bytes(transits, loop, BYTE_FAILS, BYTE_PASSES, verdicts);
    const Ranges exits = cover(verdicts);
    if (exits.count > SEEK_RANGES)
        return;
    strike_out(transits, loop);
    text_printf(writer->out, "    YYM_SEEK(%d", may_end);
    for (size_t i = 0; i < SEEK_RANGES; i++)
        text_printf(writer->out, ", 0x%04X", exits.items[i < exits.count ? i : 0]);
    text_puts(writer->out, ");\n");
}

static void write_branches(Writer *writer, Transit *transits)
{
    Text *out = writer->out;
    Verdict verdicts[BYTE_COUNT];
    for (Transit transit; (transit = rarest_of(transits)).target != NO_STATE;) {
        text_puts(out, "    ");
        if (judge_bytes(transits, transit, BYTE_PASSES, BYTE_FAILS, verdicts)) {
            const Ranges ranges = cover(verdicts);
            for (size_t i = 0; i < ranges.count; i++)
                text_printf(out, "%sYYM_AT(0x%04X)", i ? " || " : "if (", ranges.items[i]);
            text_puts(out, ") ");
        }
        text_puts(out, "{\n");
        write_moves(out, writer->tagger->moves[transit.moves]);
        write_jump(writer, "        ", transit.target, 1);
        text_puts(out, "    }\n");
        strike_out(transits, transit);
    }
}

static void write_state(Writer *writer, StateId state)
{
    const bool may_end = writer->is_wary || writer->tagger->at_end[state] != NO_END;
    const Transit loop = {state, NO_MOVES};
    Transit transits[BYTE_COUNT];
    Verdict verdicts[BYTE_COUNT];
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        transits[byte] = tagger_step(writer->tagger, state, (unsigned char) byte);

    text_printf(writer->out, "yym_state_%lu:\n", (unsigned long) state);
    if (!judge_bytes(transits, loop, BYTE_FAILS, BYTE_PASSES, verdicts)) {
        text_puts(writer->out, "    yym_p = yym_stop;\n");
        write_end(writer, state, "");
        return;
    }
    write_seek(writer, transits, loop, may_end);
    if (may_end)
        write_end(writer, state, "if (yym_p == yym_stop) ");
    write_branches(writer, transits);
}

void write_tagger(Text *out, const Tagger *tagger, bool is_wary)
{
    Arena *scratch = arena_new(out->arena);
    Writer writer = {scratch, out, tagger, is_wary,
                     .is_wanted = NEW_ARRAY(scratch, bool, tagger->state_count)};
    text_puts(out, "{\n    const char *yym_p = yym_match;\n\n    (void) yym_limit;\n");
    for (Register id = 0; id < tagger->register_count; id++)
        text_printf(out, "    yym_tags[%lu] = -1;\n", (unsigned long) id);
    write_jump(&writer, "    ", 0, 0);
    for (size_t i = 0; i < writer.wanted.count; i++)
        write_state(&writer, writer.wanted.items[i]);
    text_puts(out, "}\n");
    arena_free(scratch);
}

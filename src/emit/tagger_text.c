/* The text is known to match. So a state with one way on reads nothing, a test need only tell apart
 * the bytes that can come, and a loop is a search for those that end it. */
#include "emit/tagger_text.h"

#include "shortcuts/byte_tests.h"

enum { SEEK_RANGES = 4 }; /* as many as yym_seek takes */

typedef struct {
    Arena *arena;
    Text *out;
    const Tagger *tagger;
    bool is_wary;
    bool *is_wanted; /* by state */
    U32Array wanted; /* the states that some goto leads to */
} Writer;

/* The runtime takes a range as one number, with the first byte above the last. */
static unsigned packed(ByteRange range)
{
    return (unsigned) range.first << 8 | range.last;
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

/* A byte that cannot come is in neither set. */
typedef struct {
    ByteSet own, others;
} Split;

static Split split_by(const Transit *transits, Transit transit)
{
    Split split = {{{0}}, {{0}}};
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        if (transits[byte].target != NO_STATE)
            byte_set_add(is_same(transits[byte], transit) ? &split.own : &split.others, byte);
    return split;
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
    const Split split = split_by(transits, loop);
    if (byte_set_is_empty(&split.own))
        return;
    const ByteRanges exits = cover_bytes_round(writer->arena, &split.others, &split.own);
    if (exits.count > SEEK_RANGES)
        return;
    strike_out(transits, loop);
    text_printf(writer->out, "    YYM_SEEK(%d", may_end);
    for (size_t i = 0; i < SEEK_RANGES; i++)
        text_printf(writer->out, ", 0x%04X", packed(exits.items[i < exits.count ? i : 0]));
    text_puts(writer->out, ");\n");
}

static void write_branches(Writer *writer, Transit *transits)
{
    Text *out = writer->out;
    for (Transit transit; (transit = rarest_of(transits)).target != NO_STATE;) {
        text_puts(out, "    ");
        const Split split = split_by(transits, transit);
        if (!byte_set_is_empty(&split.others)) {
            const ByteRanges ranges = cover_bytes_round(writer->arena, &split.own, &split.others);
            for (size_t i = 0; i < ranges.count; i++)
                text_printf(out, "%sYYM_AT(0x%04X)", i ? " || " : "if (", packed(ranges.items[i]));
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
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++)
        transits[byte] = tagger_step(writer->tagger, state, (unsigned char) byte);

    text_printf(writer->out, "yym_state_%lu:\n", (unsigned long) state);
    const Split split = split_by(transits, loop);
    if (byte_set_is_empty(&split.others)) {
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

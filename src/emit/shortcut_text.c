#include "emit/shortcut_text.h"

#include "emit/byte_test_text.h"
#include "emit/lead_ins.h"

#define LABEL_MARGIN "        "
#define MARGIN LABEL_MARGIN "    "

enum { CASES_PER_LINE = 8 };

typedef struct {
    Text *out;
    const Plan *plan;
    const Variant *variant;
} Writer;

void write_hash(Text *out, const Vocabulary *vocabulary)
{
    const Keywords *keywords = &vocabulary->keywords;
    if (keywords->list.count == 0)
        return;
    text_printf(out,
                "#define YYM_FIRST_MARKER %lu\n#define YYM_HASH(yym_p, yym_n) \\\n"
                "    ((yym_uint32) (yym_n) * %luU",
                (unsigned long) vocabulary->first_marker, (unsigned long) keywords->length_factor);
    for (const HashTerm *term = keywords->terms.items; term < END(keywords->terms); term++) {
        const char *index = term->sample == 0             ? "0"
                            : term->sample == SAMPLE_LAST ? "(yym_n) - 1"
                                                          : format(out->arena, "(yym_n) * %u / %d",
                                                                   term->sample, SAMPLE_LAST);
        if (term->sample && SAMPLE_LAST % term->sample == 0 && term->sample != SAMPLE_LAST)
            index = format(out->arena, "(yym_n) / %u", SAMPLE_LAST / term->sample);
        text_printf(out, " + \\\n     YYM_FOLDED((yym_p)[%s]) * %luU", index,
                    (unsigned long) term->factor);
    }
    text_puts(out, ")\n");
}

void write_spans(Output *output, const Plan *plan)
{
    Text *out = &output->text;
    text_puts(out, "/* Each tells how many of the next 16 bytes stay in a loop. */\n");
    for (size_t i = 0; i < plan->spans.count; i++) {
        text_printf(out,
                    "static YYM_INLINE size_t yym_span_%zu(const char *yym_p)\n{\n"
                    "    const yym_vector yym_block YYM_UNUSED = yym_load(yym_p);\n    return ",
                    i);
        write_vector_test(out, &plan->spans.items[i]);
        text_puts(out, ";\n}\n");
    }
}

static void write_label(const Writer *writer, BlockId id)
{
    static const char *const names[] = {
        [BLOCK_STUCK] = "dead_end", [BLOCK_START] = "start",      [BLOCK_STATE] = "state",
        [BLOCK_WORD] = "word",      [BLOCK_RESUME] = "to_tables", [BLOCK_ACCEPT] = "accept"};
    const Block *block = &writer->variant->encoding->shortcuts.blocks.items[id];
    text_printf(writer->out, "yym_%s_%lu", names[block->kind], (unsigned long) id);
}

static void write_goto(const Writer *writer, const char *before, BlockId id)
{
    text_puts(writer->out, before);
    text_puts(writer->out, id == RESTART ? "YYM_RESTART" : "goto ");
    if (id != RESTART)
        write_label(writer, id);
    text_puts(writer->out, ";\n");
}

static void write_entries(const Writer *writer)
{
    const Shortcuts *shortcuts = &writer->variant->encoding->shortcuts;
    Text *out = writer->out;
    bool has_others = false;
    for (uint32_t start = 1; start < shortcuts->start_count; start++)
        has_others = has_others || shortcuts->entries[start] != RESTART;

    if (shortcuts->start_count > 1)
        text_puts(out, MARGIN "if (YYM_START_INDEX == 0)\n    ");
    write_goto(writer, MARGIN, shortcuts->entries[0]);
    if (has_others) {
        text_puts(out, MARGIN "switch (YYM_START_INDEX) {\n");
        for (uint32_t start = 1; start < shortcuts->start_count; start++)
            if (shortcuts->entries[start] != RESTART)
                write_goto(writer, format(out->arena, MARGIN "case %lu: ", (unsigned long) start),
                           shortcuts->entries[start]);
        text_puts(out, MARGIN "default: break;\n" MARGIN "}\n");
    }
    if (shortcuts->start_count > 1)
        write_goto(writer, MARGIN, RESTART);
}

static void write_cases(Text *out, unsigned first, unsigned last)
{
    for (unsigned byte = first; byte <= last; byte++) {
        text_puts(out, byte == first                     ? MARGIN
                       : (byte - first) % CASES_PER_LINE ? " "
                                                         : "\n" MARGIN);
        text_puts(out, "case ");
        write_byte(out, byte);
        text_putc(out, ':');
    }
}

/* Of the ranges with one target, only the likeliest goes straight there: see YYM_DISTINCT. */
static void write_switch(const Writer *writer, const Block *block)
{
    Text *out = writer->out;
    if (block->after_letter != RESTART) {
        text_puts(out, MARGIN "if (YYM_IS_IN_ANY_CASE('a', 'z')) ");
        write_goto(writer, "", block->after_letter);
    }
    text_puts(out, MARGIN "switch (yym_byte) {\n");
    for (const Branch *branch = block->branches.items; branch < END(block->branches); branch++) {
        const ByteRanges ranges = ranges_by_frequency(out->arena, &branch->bytes);
        for (const ByteRange *range = ranges.items; range < END(ranges); range++) {
            write_cases(out, range->first, range->last);
            if (range > ranges.items)
                text_printf(out, " YYM_DISTINCT(%d)", range->first);
            write_goto(writer, " ", branch->target);
        }
    }
    text_puts(out, MARGIN "default: break;\n" MARGIN "}\n");
}

static void write_branches(const Writer *writer, const Block *block)
{
    if (block->is_switch) {
        write_switch(writer, block);
        return;
    }
    for (const Branch *branch = block->branches.items; branch < END(block->branches); branch++) {
        text_puts(writer->out, MARGIN "if (");
        write_byte_test(writer->out, &branch->bytes);
        write_goto(writer, ") ", branch->target);
    }
}

/* Leaves yym_p at the first byte that it has not taken, and that in yym_byte if it is wanted. */
static void write_advance(const Writer *writer, const Block *block)
{
    Text *out = writer->out;
    const ByteSet all_but_nul = byte_set_range(1, BYTE_COUNT - 1);
    const ByteSet looping = byte_set_intersection(&block->looping, &all_but_nul);

    if (byte_set_count(&looping) == 0) {
        text_puts(out, block->branches.count ? MARGIN "YYM_NEXT_BYTE;\n" : MARGIN "yym_p++;\n");
        return;
    }
    if (block->loop == LOOP_BY_BYTE)
        text_puts(out, MARGIN "YYM_PASS_BYTES(");
    else
        text_printf(out, MARGIN "%s(yym_span_%zu, ",
                    block->loop == LOOP_OF_BLANKS ? "YYM_PASS_BLANKS" : "YYM_PASS_BLOCKS",
                    span_index(writer->plan, &block->looping));
    write_byte_test(out, &looping);
    text_puts(out, ");\n");
}

static void write_nul_test(const Writer *writer, Exit exit)
{
    if (exit.looks_for_nul)
        text_puts(writer->out,
                  MARGIN "if (YYM_RARELY(!YYM_PEEK(yym_p, yym_limit))) YYM_RESTART;\n");
}

static void write_accept(const Writer *writer, const Block *block, Exit exit)
{
    Text *out = writer->out;
    const unsigned long label = block->label;

    write_nul_test(writer, exit);
    if (exit.kind == EXIT_TO_LOOK_UP) {
        text_printf(out, MARGIN "YYM_ACCEPT(yym_resolve(%lu, yym_start, yym_p));\n", label);
        return;
    }
    if (exit.kind != EXIT_TO_SWITCH)
        text_printf(out, MARGIN "%sYYM_ACCEPT_AT(%lu, yym_action_%lu);\n",
                    exit.kind == EXIT_TO_HOOK ? "if (YYM_IS_HOOKED) " : "", label,
                    (unsigned long) action_of_case(writer->plan->lexer, block->label));
    if (exit.kind != EXIT_TO_ACTION)
        text_printf(out, MARGIN "YYM_ACCEPT(%lu);\n", label);
}

static void write_block(const Writer *writer, const Block *block, Exit exit)
{
    Text *out = writer->out;
    if (block->kind == BLOCK_ACCEPT) {
        write_accept(writer, block, exit);
    } else if (block->kind == BLOCK_STUCK) {
        text_puts(out, MARGIN "YYM_RESUME(0);\n");
    } else if (block->kind == BLOCK_RESUME) {
        text_printf(out, MARGIN "yym_p++;\n" MARGIN "YYM_RESUME(%lu);\n",
                    (unsigned long) writer->variant->encoding->tables.id_of[block->state]);
    } else {
        if (block->kind != BLOCK_START)
            write_advance(writer, block);
        write_branches(writer, block);
        if (block->lexicon != NO_LEXICON) {
            write_nul_test(writer, exit);
            text_printf(out, MARGIN "YYM_ACCEPT_IF_KEYWORD(%lu);\n",
                        (unsigned long) block->lexicon);
        }
        write_goto(writer, MARGIN, block->otherwise);
    }
}

void write_shortcuts(Text *out, const Plan *plan, const Variant *variant)
{
    const Writer writer = {out, plan, variant};
    const Shortcuts *shortcuts = &variant->encoding->shortcuts;
    const char *const *lead_ins = find_lead_ins(out->arena, shortcuts);

    write_entries(&writer);
    for (BlockId id = RESTART + 1; id < shortcuts->blocks.count; id++) {
        text_puts(out, LABEL_MARGIN);
        write_label(&writer, id);
        if (*lead_ins[id])
            text_printf(out, ": /* after \"%s\", say */\n", lead_ins[id]);
        else
            text_puts(out, ":\n");
        write_block(&writer, &shortcuts->blocks.items[id], variant->exits[id]);
    }
}

#include "emit/shortcut_text.h"

#include "emit/actions.h"
#include "emit/test_text.h"

#define LABEL_MARGIN "        "
#define MARGIN LABEL_MARGIN "    "

enum { CASES_PER_LINE = 8 };

/* The parts of the runtime that an inlined end of a match repeats. */
typedef enum { PIECE_PASSED, PIECE_SKIP, PIECE_TOKEN, PIECE_COUNT } RuntimePiece;

typedef struct {
    Template *template;
    Text *out;
    const Lexer *lexer;
    const Encoding *encoding;
    Str *pieces; /* by RuntimePiece, once each has been written */
} Writer;

void write_hash(Text *out, const Vocabulary *vocabulary)
{
    const Keywords *keywords = &vocabulary->keywords;
    if (keywords->list.count == 0)
        return;
    text_printf(out,
                "#define YYM_FIRST_MARKER %lu\n#define YYM_HASH(yym_p, yym_n) \\\n"
                "    ((flex_uint32_t) (yym_n) * %luU",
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

static bool ends_in_place(const Lexer *lexer, const Block *block)
{
    /* Under a hook from outside the spec no case is as cheap as was thought, so all are inlined. */
    return block->kind == BLOCK_ACCEPT && block->inlining != INLINE_NEVER &&
           (block->inlining == INLINE_CHOSEN || !lexer->usage.action_hooks);
}

static ActionId action_of(const Lexer *lexer, CaseId id)
{
    const Spec *spec = lexer->spec;
    const RuleId rule = lexer->dispatch.rule_of[id];
    return rule == spec_default_rule(spec) ? (ActionId) spec->actions.count
                                           : spec->rules.items[rule].action;
}

static bool is_return(const Lexer *lexer, CaseId id)
{
    return id > lexer->dispatch.last_skip && id <= lexer->dispatch.last_return;
}

void mark_entered_actions(bool *is_entered, const Lexer *lexer, const Shortcuts *shortcuts)
{
    for (const Block *block = shortcuts->blocks.items; block < END(shortcuts->blocks); block++)
        if (ends_in_place(lexer, block))
            is_entered[action_of(lexer, block->label)] = true;
}

static void write_goto(const Writer *writer, const char *before, BlockId id)
{
    if (id == RESTART)
        text_printf(writer->out, "%sgoto yym_restart;\n", before);
    else
        text_printf(writer->out, "%sgoto yym_%lu;\n", before, (unsigned long) id);
}

static void write_entries(const Writer *writer)
{
    const Shortcuts *shortcuts = &writer->encoding->shortcuts;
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

static BlockId target_of(const Block *block, unsigned byte)
{
    for (const Branch *branch = block->branches.items; branch < END(block->branches); branch++)
        if (byte_set_has(&branch->bytes, byte))
            return branch->target;
    return block->otherwise;
}

static bool letters_go_together(const Block *block)
{
    const BlockId target = target_of(block, 'a');
    for (unsigned byte = 'a'; byte <= 'z'; byte++)
        if (target_of(block, byte) != target || target_of(block, byte ^ CASE_BIT) != target)
            return false;
    return target != RESTART;
}

/* Letters are so common that a test for them pays before the jump. Of the ranges with one target,
 * only the likeliest goes straight there: see YYM_DISTINCT. */
static void write_switch(const Writer *writer, const Block *block)
{
    Text *out = writer->out;
    if (block->lexicon == NO_LEXICON && letters_go_together(block)) { /* or it skips the look-up */
        text_puts(out, MARGIN "if (YYM_IS_IN_ANY_CASE('a', 'z')) ");
        write_goto(writer, "", target_of(block, 'a'));
    }
    text_puts(out, MARGIN "switch (yym_byte) {\n");
    for (const Branch *branch = block->branches.items; branch < END(block->branches); branch++) {
        const ByteTest ranges = ranges_by_share(out->arena, &branch->bytes);
        for (const ByteRange *range = ranges.ranges.items; range < END(ranges.ranges); range++) {
            write_cases(out, range->first, range->last);
            if (range > ranges.ranges.items)
                text_printf(out, " YYM_DISTINCT(%d)", range->first);
            write_goto(writer, " ", branch->target);
        }
    }
    text_puts(out, MARGIN "default: break;\n" MARGIN "}\n");
}

static void write_branches(const Writer *writer, const Block *block)
{
    if (wants_switch(writer->out->arena, block)) {
        write_switch(writer, block);
        return;
    }
    for (const Branch *branch = block->branches.items; branch < END(block->branches); branch++) {
        text_puts(writer->out, MARGIN "if (");
        write_byte_test(writer->out, &branch->bytes);
        write_goto(writer, ") ", branch->target);
    }
}

/* Leaves yy_cp at the first byte that it has not taken, and that in yym_byte if it is wanted. */
static void write_advance(const Writer *writer, const Block *block)
{
    Text *out = writer->out;
    const ByteSet all_but_nul = byte_set_range(1, BYTE_COUNT - 1);
    const ByteSet looping = byte_set_intersection(&block->looping, &all_but_nul);

    if (byte_set_count(&looping) == 0) {
        text_puts(out, block->branches.count ? MARGIN "YYM_NEXT_BYTE;\n" : MARGIN "yy_cp++;\n");
        return;
    }
    static const char *const macros[] = {[LOOP_BY_BYTE] = "YYM_PASS_BYTES",
                                         [LOOP_BY_VECTOR] = "YYM_PASS_BLOCKS",
                                         [LOOP_OF_BLANKS] = "YYM_PASS_BLANKS"};
    text_printf(out, MARGIN "%s(", macros[block->loop]);
    if (block->loop != LOOP_BY_BYTE) {
        write_vector_test(out, &block->looping);
        text_puts(out, ",\n" MARGIN "                ");
    }
    write_byte_test(out, &looping);
    text_puts(out, ");\n");
}

static void write_piece(const Writer *writer, RuntimePiece piece)
{
    static const char *const names[PIECE_COUNT] = {"event/text_passed", "match/skip.h",
                                                   "match/token.h"};
    Text *out = writer->out;
    const size_t start = out->length;
    if (writer->pieces[piece].bytes) {
        text_add(out, writer->pieces[piece]);
        return;
    }
    template_include(writer->template, names[piece]);
    writer->pieces[piece] = str_of(str_to_c(out->arena, str_after(text_str(out), start)));
}

static void write_inlined(const Writer *writer, const Block *block)
{
    const Lexer *lexer = writer->lexer;
    const CaseId id = block->label;
    const ActionId action = action_of(lexer, id);
    const bool hooks_once = can_hook_once(lexer);
    Template *template = writer->template;
    Text *out = writer->out;

    if (block->inlining != INLINE_CHOSEN)
        text_puts(out, MARGIN "if (!YYM_IS_HOOKED) goto yym_found;\n");
    text_puts(out, MARGIN "if (YYM_RARELY(!*yy_cp)) goto yym_restart;\n");
    write_piece(writer, PIECE_PASSED);
    if (id <= lexer->dispatch.last_skip && !lexer->spec->options.debug) {
        text_puts(out, "#if !YYM_IS_HOOKED\n");
        write_piece(writer, PIECE_SKIP);
        text_puts(out, "#endif\n");
    }
    write_piece(writer, PIECE_TOKEN);
    text_puts(out, hooks_once ? MARGIN "do { YY_RULE_SETUP\n" : "");
    if (is_return(lexer, id) && has_returns_apart(lexer)) {
        text_puts(out, "#ifdef YYM_RETURNS_APART\n");
        output_code(&template->output, lexer->spec->actions.items[action].code);
        output_resume(&template->output);
        text_printf(out, "#else\n" MARGIN "goto yym_action_%lu;\n#endif\n", (unsigned long) action);
    } else {
        text_printf(out, MARGIN "goto yym_action_%lu;\n", (unsigned long) action);
    }
    text_puts(out, hooks_once ? MARGIN "} while (0);\n" MARGIN "continue;\n" : "");
}

static void write_accept(const Writer *writer, const Block *block)
{
    Text *out = writer->out;
    text_printf(out, MARGIN "YYM_CASE_IS(%lu);\n", (unsigned long) block->label);
    if (ends_in_place(writer->lexer, block))
        write_inlined(writer, block);
    else if (block->label < writer->encoding->vocabulary.first_marker)
        text_puts(out, MARGIN "goto yym_found;\n");
    else
        text_puts(out, MARGIN "if (!*yy_cp) goto yym_restart;\n" MARGIN "goto yym_ended;\n");
}

static void write_block(const Writer *writer, const Block *block)
{
    Text *out = writer->out;
    if (block->kind == BLOCK_ACCEPT) {
        write_accept(writer, block);
        return;
    }
    if (block->kind == BLOCK_STUCK) {
        text_puts(out, MARGIN "YYM_STUCK;\n");
        return;
    }
    if (block->kind == BLOCK_RESUME) {
        text_printf(out, MARGIN "YYM_RESUME(%lu);\n",
                    (unsigned long) writer->encoding->tables.id_of[block->state]);
        return;
    }
    if (block->kind != BLOCK_START)
        write_advance(writer, block);
    write_branches(writer, block);
    if (block->lexicon != NO_LEXICON)
        text_printf(out, MARGIN "if ((yym_case = YYM_LOOK_UP_WORD(%lu)) != 0) goto yym_found;\n",
                    (unsigned long) block->lexicon);
    write_goto(writer, MARGIN, block->otherwise);
}

/* Other shortcuts, under the other branch of an #if, may jump to labels that these do not. */
static void write_unused_entries(const Writer *writer, const bool *is_entered)
{
    const Lexer *lexer = writer->lexer;
    bool *is_used = NEW_ARRAY(writer->out->arena, bool, lexer->spec->actions.count + 1);
    mark_entered_actions(is_used, lexer, &writer->encoding->shortcuts);
    for (CaseId id = 1; id < lexer->dispatch.limit; id++) {
        const ActionId action = action_of(lexer, id);
        if (is_entered[action] && !is_used[action])
            text_printf(writer->out,
                        is_return(lexer, id) ? "#ifndef YYM_RETURNS_APART\n" MARGIN
                                               "YYM_MENTION(yym_action_%lu);\n#endif\n"
                                             : MARGIN "YYM_MENTION(yym_action_%lu);\n",
                        (unsigned long) action);
        is_used[action] = true;
    }
}

void write_shortcuts(Template *template, const Lexer *lexer, const Encoding *encoding,
                     const bool *is_entered)
{
    Str pieces[PIECE_COUNT] = {{0}};
    const Writer writer = {template, &template->output.text, lexer, encoding, pieces};
    const Shortcuts *shortcuts = &encoding->shortcuts;

    write_unused_entries(&writer, is_entered);
    write_entries(&writer);
    for (BlockId id = RESTART + 1; id < shortcuts->blocks.count; id++) {
        text_printf(writer.out, LABEL_MARGIN "yym_%lu:\n", (unsigned long) id);
        write_block(&writer, &shortcuts->blocks.items[id]);
    }
}

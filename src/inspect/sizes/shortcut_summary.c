#include "inspect/sizes/shortcut_summary.h"

const CountName shortcut_count_names[COUNT_KINDS] = {
    [COUNT_STARTS] = {"starts", "start states"},
    [COUNT_WORDS] = {"words", "words"},
    [COUNT_KEYWORDS] = {"keywords", "keywords in the hash"},
    [COUNT_ONE_BYTE] = {"one_byte", "one-byte tokens"},
    [COUNT_BLANKS] = {"blanks", "runs of blanks"},
    [COUNT_WIDE_LOOPS] = {"wide_loops", "wide loops"},
    [COUNT_OTHER_STATES] = {"other_states", "other states"},
    [COUNT_CODE_BYTES] = {"code_bytes", "bytes of code, about"},
};

static const char *const reasons[] = {
    [OBSTACLE_OTHER_LOOP] = "a run of its letters can stay in another loop of the automaton",
    [OBSTACLE_GAP] = "some runs of its letters match no rule",
    [OBSTACLE_TOO_MANY] = "other rules take too many of its words to list",
    [OBSTACLE_LEADS_ON] = "longer matches go on from some of its words with common bytes",
    [OBSTACLE_SCATTERED] = "its letters are in too many ranges",
    [OBSTACLE_HASH_LIMIT] = "its keywords exceed a limit of the hash table",
    [OBSTACLE_TABLE_SIZE] = "a hash of its keywords would save too few states",
    [OBSTACLE_BUDGET] = "the budget for code went to likelier tokens",
};

static ShortcutCount kind_of_state(const Lexer *lexer, const Shortcuts *shortcuts,
                                   const Block *block, bool follows_start)
{
    const Block *end = &shortcuts->blocks.items[block->otherwise];
    const bool accepts = end->kind == BLOCK_ACCEPT;
    if (block->loop == LOOP_BY_VECTOR)
        return COUNT_WIDE_LOOPS;
    if (block->loop != LOOP_NONE)
        return accepts && !lexer->usage.reject && end->label <= lexer->dispatch.last_skip
                   ? COUNT_BLANKS
                   : COUNT_OTHER_STATES;
    return accepts && follows_start ? COUNT_ONE_BYTE : COUNT_OTHER_STATES;
}

static void count_blocks(Arena *arena, size_t *counts, const Lexer *lexer,
                         const Shortcuts *shortcuts)
{
    const Block *const blocks = shortcuts->blocks.items;
    bool *follows_start = NEW_ARRAY(arena, bool, shortcuts->blocks.count);
    for (const Block *block = blocks; block < END(shortcuts->blocks); block++) {
        if (block->kind != BLOCK_START)
            continue;
        counts[COUNT_STARTS]++;
        follows_start[block->otherwise] = true;
        for (const Branch *branch = block->branches.items; branch < END(block->branches); branch++)
            follows_start[branch->target] = true;
    }
    for (BlockId id = 0; id < shortcuts->blocks.count; id++) {
        counts[COUNT_WORDS] += blocks[id].kind == BLOCK_WORD;
        if (blocks[id].kind == BLOCK_STATE)
            counts[kind_of_state(lexer, shortcuts, &blocks[id], follows_start[id])]++;
    }
}

ShortcutSummary summarize_shortcuts(Arena *arena, const Build *build)
{
    const Lexer *lexer = &build->lexer;
    const Shortcuts *shortcuts = &build->encoding.shortcuts;
    ShortcutSummary summary = {
        .counts = {[COUNT_KEYWORDS] = build->encoding.vocabulary.keywords.list.count,
                   [COUNT_CODE_BYTES] = shortcuts->code_bytes}};
    count_blocks(arena, summary.counts, lexer, shortcuts);

    bool *is_settled = NEW_ARRAY(arena, bool, lexer->dispatch.limit); /* by rule */
    for (const Block *block = shortcuts->blocks.items; block < END(shortcuts->blocks); block++)
        if (block->kind == BLOCK_WORD)
            is_settled[lexer_winner(lexer, block->label)] = true;
    for (const Miss *miss = shortcuts->misses.items; miss < END(shortcuts->misses); miss++) {
        const RuleId rule = lexer_winner(lexer, miss->label);
        if (!is_settled[rule])
            PUSH(arena, summary.missed,
                 (MissedWord){rule_number(lexer->spec, rule),
                              span_line(lexer->spec->rules.items[rule].pattern.span),
                              reasons[miss->obstacle]});
        is_settled[rule] = true;
    }
    return summary;
}

void write_summary_text(Text *out, const ShortcutSummary *summary)
{
    text_puts(out, "\n  shortcuts\n");
    for (ShortcutCount kind = 0; kind < COUNT_KINDS; kind++)
        text_printf(out, "  %-26s %10zu\n", shortcut_count_names[kind].title,
                    summary->counts[kind]);
    for (const MissedWord *word = summary->missed.items; word < END(summary->missed); word++)
        text_printf(out, "  none for the word rule at line %lu: %s\n", (unsigned long) word->line,
                    word->reason);
}

void write_summary_json(Text *out, const ShortcutSummary *summary)
{
    text_putc(out, '{');
    for (ShortcutCount kind = 0; kind < COUNT_KINDS; kind++)
        text_printf(out, "\"%s\": %zu, ", shortcut_count_names[kind].key, summary->counts[kind]);
    text_puts(out, "\"missed_words\": [");
    for (const MissedWord *word = summary->missed.items; word < END(summary->missed); word++)
        text_printf(out, "%s{\"rule\": %lu, \"line\": %lu, \"reason\": \"%s\"}",
                    word == summary->missed.items ? "" : ", ", (unsigned long) word->rule,
                    (unsigned long) word->line, word->reason);
    text_puts(out, "]}");
}

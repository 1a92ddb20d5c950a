/* Which shortcuts a scanner got, and why a word rule got none. */
#ifndef MINLEX_INSPECT_SIZES_SHORTCUT_SUMMARY_H
#define MINLEX_INSPECT_SIZES_SHORTCUT_SUMMARY_H

#include "pipeline/pipeline.h"

typedef enum {
    COUNT_STARTS,
    COUNT_WORDS,
    COUNT_KEYWORDS,
    COUNT_ONE_BYTE,
    COUNT_BLANKS,
    COUNT_WIDE_LOOPS,
    COUNT_OTHER_STATES,
    COUNT_CODE_BYTES,
    COUNT_KINDS
} ShortcutCount;

typedef struct {
    const char *key, *title;
} CountName;

extern const CountName shortcut_count_names[COUNT_KINDS];

typedef struct {
    uint32_t rule, line; /* from 1 */
    const char *reason;
} MissedWord;

typedef struct {
    size_t counts[COUNT_KINDS];
    ARRAY(MissedWord) missed;
} ShortcutSummary;

ShortcutSummary summarize_shortcuts(Arena *arena, const Build *build);

void write_summary_text(Text *out, const ShortcutSummary *summary);
void write_summary_json(Text *out, const ShortcutSummary *summary);

#endif

// Sample tables, with every array that docs/table-format.md describes. A scanner has only those
// that it needs, each as narrow as its values allow, and with their contents.
#ifndef MINLEX_SPEC_TABLES_H
#define MINLEX_SPEC_TABLES_H

#include "base/compiler.h"

#define YYM_RULE_NUMBER(yym_case) yym_tables.yym_rule_number[yym_case]

#define YYM_NUL_CLASS 0
#define YYM_END_CLASS 20
#define YYM_LAST_CLASSED_BYTE 194

#define YYM_STATE_COUNT 60
#define YYM_FIRST_ROW 10
#define YYM_FIRST_BARE 40
#define YYM_HAS_BARE_ROWS 1
#define YYM_NO_FALLBACK 0
#define YYM_ENTRY_STRIDE 60

#define YYM_LOOP_COUNT 4
#define YYM_WIDE_COUNT 2
#define YYM_STOP_SIZE 5
#define YYM_CHARACTER_LOOP_COUNT 1

#define YYM_FIRST_SET_ROW 14
#define YYM_SET_ROW_COUNT 6
#define YYM_PLANE_SETS 8
#define YYM_PLAIN_SET_COUNT 10
#define YYM_FIRST_TAIL_CLASS 16
#define YYM_TAIL_CLASS_COUNT 3

#define YYM_FIRST_CHAIN 44
#define YYM_CHAIN_COUNT 16
#define YYM_BLOCK_SHIFT 2
#define YYM_EXIT_CELLS 1

#define YYM_FIRST_MARKER 8
#define YYM_LEXICON_COUNT 2
#define YYM_HAS_MANY_LEXICONS 1
#define YYM_HAS_TAILS 1
#define YYM_HAS_CHAINS 1
#define YYM_HAS_MIXED_CASE 1
#define YYM_HAS_DEFERRED_WORDS 1
#define YYM_HAS_NUL_WORDS 0
#define YYM_KEYWORD_FOLD 32
#define YYM_ROW_BITS 1
#define YYM_COLUMN_BITS 2
#define YYM_HASH(yym_p, yym_n) ((yym_uint32) (yym_n) *12345U + YYM_FOLDED((yym_p)[0]) * 54321U)

#define YYM_AT_END_COUNT 12
#define YYM_FIRST_GIVE_BACK 6
#define YYM_BEHIND_COUNT 3
#define YYM_BEHIND_RANGE_COUNT 5

extern const struct yym_sample_tables {
    yym_uint32 yym_char_leaves[8], yym_behind_key[5];
    yym_uint16 yym_entry[90];
    yym_uint8 yym_class[195], yym_start[4];
    yym_uint8 yym_accept[48], yym_fallback[38], yym_base[30], yym_chain[16];
    yym_uint8 yym_loop_mask[4], yym_loop_stops[10], yym_char_root[4], yym_char_pages[128];
    yym_uint8 yym_row_set[6], yym_set_next[6], yym_set_bits[42], yym_tail_bits[3];
    yym_uint8 yym_keyword_row[2], yym_keyword_head[48], yym_keyword_tail[4], yym_keyword_at[7];
    yym_uint8 yym_keyword_case[6], yym_keyword_lexicons[6], yym_word_case[2];
    yym_uint8 yym_keyword_fold[6], yym_keyword_next[6];
    yym_uint8 yym_choices[8], yym_has_newline[6], yym_needs_counting[6], yym_rule_number[6];
    yym_uint8 yym_case_at_end[12], yym_give_back[2], yym_own_case[2];
    yym_uint8 yym_behind[256], yym_behind_range[5];
} yym_tables;

#endif

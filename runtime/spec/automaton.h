// The tables of a matcher that minlex-dfa writes.
#define YYM_SYMBOL_COUNT 2
#define YYM_START 1

extern const struct yym_sample_automaton {
    unsigned char yym_class[256], yym_names[8], yym_name_start[3];
    unsigned char yym_accept[3], yym_base[3], yym_next[4], yym_check[4];
} yym_tables;

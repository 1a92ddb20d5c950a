// Apart from memo.h, since a scanner's state holds one by value, and a header may declare that.
#ifndef MINLEX_MATCH_MEMO_TYPE_H
#define MINLEX_MATCH_MEMO_TYPE_H

#include "spec/settings.h"

/* From yym_at, none of these states leads to a match. */
struct yym_memo {
    const char *yym_at;
    size_t yym_count;
    MINLEX_MEMO_CELL yym_states[MINLEX_MEMO_SIZE];
};

#endif

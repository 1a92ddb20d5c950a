// Look-ahead is part of the automaton, and leaves two things to do after a run.
#ifndef MINLEX_MATCH_AHEAD_H
#define MINLEX_MATCH_AHEAD_H

#include "match/transition.h"

/* The case that beats all others if the input ends in this state, or 0. */
#define YYM_CASE_AT_END(yym_state)                                                                 \
    ((yym_state) < YYM_AT_END_COUNT ? (size_t) yym_tables.yym_case_at_end[yym_state] : 0)
#if MINLEX_GIVE_BACKS

/* A match may have been certain only some bytes after its end. Moves back to there, and makes the
 * case its rule's own. */
#define YYM_GIVE_BACK(yym_id, yym_cursor)                                                          \
    if ((yym_id) >= YYM_FIRST_GIVE_BACK) {                                                         \
        (yym_cursor) -= yym_tables.yym_give_back[(yym_id) -YYM_FIRST_GIVE_BACK];                   \
        (yym_id) = yym_tables.yym_own_case[(yym_id) -YYM_FIRST_GIVE_BACK];                         \
    }
#endif

#endif

/* What a scanner needs for patterns that look around, besides its automaton. */
#ifndef MINLEX_PLAN_LOOK_AROUND_H
#define MINLEX_PLAN_LOOK_AROUND_H

#include "lexer/lexer.h"
#include "shortcuts/words.h"

/* `automaton` is one of the lexer's, and `reduced` is the same without its keywords. Returns the
 * cases at the end by state of that, or NULL if one of its states would need two. */
const CaseId *carry_cases_at_end(Arena *arena, const Lexer *lexer, const ByteDfa *automaton,
                                 const ByteDfa *reduced);

/* `at_end` is by state of the automaton that the tables encode. */
void tables_add_look_ahead(Arena *arena, Tables *tables, const Dispatch *dispatch,
                           const CaseId *at_end, uint32_t state_count);

void tables_add_look_behind(Arena *arena, Tables *tables, const Behind *behind);

#endif

/* Finds the matches that a generated scanner would, in the same order. */
#ifndef MINLEX_INSPECT_SHARED_SIMULATOR_H
#define MINLEX_INSPECT_SHARED_SIMULATOR_H

#include "lexer/lexer.h"

typedef struct {
    RuleId rule;
    size_t length; /* without trailing context */
} Match;

typedef struct {
    Arena *arena;
    const Lexer *lexer;
    Str input;
    bool is_unfinished; /* if more would follow, so that the end of the input is not seen */
    StateId *hopeless;  /* by offset: one more than a state that accepts nothing from there on */

    size_t offset;
    U32Array path;   /* the states along the match in hand, from its start */
    uint32_t choice; /* among the rules of the last of them */
} Matcher;

Matcher matcher_begin(Arena *arena, const Lexer *lexer, Str input);

/* The best match at an offset before the end of the input. The default rule makes sure of one. */
Match first_match(Matcher *matcher, Start start, size_t offset);

/* What REJECT turns to. The last match must not have been the default rule's. */
Match next_match(Matcher *matcher);

#endif

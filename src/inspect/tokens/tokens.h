/* Runs a lexer's rules over some input without running its actions. */
#ifndef MINLEX_INSPECT_TOKENS_TOKENS_H
#define MINLEX_INSPECT_TOKENS_TOKENS_H

#include "inspect/shared/actions.h"
#include "inspect/shared/simulator.h"

#define EOF_RULE UINT32_MAX

typedef struct {
    size_t offset;
    size_t line, column; /* from 1; the column counts characters, or as in yylocation */
} Position;

typedef struct {
    Position position, end;
    Str text; /* yytext as the action finds it */
    ConditionId condition;
    RuleId rule;                  /* or EOF_RULE */
    const Effect *effect;         /* of its action */
    const RuleCaptures *captures; /* of its rule, or NULL */
    size_t kept;                  /* how much of the text is from yymore */
    const char *error;            /* the code, if a slice scanner returns YY_SCAN_ERROR with it */
} Token;

typedef struct {
    size_t offset_plus_one, depth;
} Visit;

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    const char *input_name;
    const Spec *spec;
    Effects effects;
    Matcher matcher;

    Start start;
    U32Array stack;    /* of start conditions */
    size_t first;      /* where the text begins, after any byte-order mark */
    size_t offset;     /* of the next match */
    Position position; /* of the last token, from which yymore goes on */
    bool wants_more, has_rejected, has_stopped;

    Visit *last_visit;   /* by start, to see the scanner go round in circles */
    bool *doubt_is_told; /* by action */
} Tokenizer;

Tokenizer tokenizer_begin(Arena *arena, const Lexer *lexer, ConditionId condition,
                          const char *input_name, Str input, Diagnostics *diagnostics);

/* False when there are no more. Reports a note for each action that it cannot follow, the first
 * time, and an error where the scanner would fail or never end. */
bool next_token(Tokenizer *tokenizer, Token *token);

#endif

/* What each action does to the scanner, as far as reading it can tell. */
#ifndef MINLEX_CODE_EFFECTS_H
#define MINLEX_CODE_EFFECTS_H

#include "code/usage.h"

typedef enum {
    STEP_BEGIN, /* BEGIN(value) */
    STEP_PUSH,  /* yy_push_state(value) */
    STEP_POP,
    STEP_KEEP,      /* yyless(value) */
    STEP_GIVE_BACK, /* yyless(yyleng - value) */
    STEP_MORE,
    STEP_REJECT,
    STEP_TERMINATE,
} StepKind;

typedef struct {
    StepKind kind;
    uint32_t value;
} Step;

typedef struct {
    ARRAY(Step) steps; /* what it does every time, in order */
    Span doubt;        /* the first name that may steer the scanner in another way, if any */
    bool may_reject;
} Effect;

typedef struct {
    const Effect *of_action; /* the last is that of the default rule */
    Span hook_doubt;         /* a name that may steer the scanner from outside the actions */
} Effects;

Effects find_effects(Arena *arena, const UserCode *code, const Usage *usage);

#endif

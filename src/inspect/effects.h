/* What each action does to the scanner, as far as reading it can tell. */
#ifndef MINLEX_INSPECT_EFFECTS_H
#define MINLEX_INSPECT_EFFECTS_H

#include "lexer/lexer.h"

typedef enum {
    STEP_BEGIN, /* the start condition `value` */
    STEP_PUSH,  /* likewise */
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
    Span doubt;        /* the first name that may do something else, if any */
    bool may_reject;
} Effect;

typedef struct {
    const Spec *spec;
    const Effect *of_action; /* with one more, for the default rule's */
    Span hook_doubt;         /* a name that may steer the scanner from outside the actions */
} Effects;

Effects find_effects(Arena *arena, const Lexer *lexer);

static inline ActionId action_of_rule(const Spec *spec, RuleId rule)
{
    return rule == spec_default_rule(spec) ? (ActionId) spec->actions.count
                                           : spec->rules.items[rule].action;
}

static inline const Effect *effect_of_rule(const Effects *effects, RuleId rule)
{
    return &effects->of_action[action_of_rule(effects->spec, rule)];
}

#endif

/* From a rule to its action. The default rule's comes after the spec's own. */
#ifndef MINLEX_INSPECT_SHARED_ACTIONS_H
#define MINLEX_INSPECT_SHARED_ACTIONS_H

#include "code/effects.h"
#include "spec/spec.h"

static inline ActionId action_of_rule(const Spec *spec, RuleId rule)
{
    return rule == spec_default_rule(spec) ? (ActionId) spec->actions.count
                                           : spec->rules.items[rule].action;
}

static inline const Effect *effect_of_rule(const Spec *spec, const Effects *effects, RuleId rule)
{
    return &effects->of_action[action_of_rule(spec, rule)];
}

/* What the default rule does with input that no other matches. */
typedef enum { UNMATCHED_IS_ECHOED, UNMATCHED_STOPS, UNMATCHED_IS_ERROR_TOKEN } Unmatched;

static inline Unmatched fate_of_unmatched(const Spec *spec)
{
    return spec->options.slice             ? UNMATCHED_IS_ERROR_TOKEN
           : spec->options.no_default_rule ? UNMATCHED_STOPS
                                           : UNMATCHED_IS_ECHOED;
}

/* The code that runs, also for the default rule's action and for NO_ACTION at the end of input. */
Str action_code(const Spec *spec, ActionId action);

#endif

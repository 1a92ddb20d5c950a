#include "spec/spec.h"

bool rule_is_active(const Spec *spec, const Rule *rule, ConditionId condition)
{
    const ConditionSet set = rule->conditions;
    for (uint32_t i = 0; i < set.count; i++)
        if (set.listed[i] == condition)
            return true;
    return set.all || (set.count == 0 && !spec->conditions.items[condition].exclusive);
}

const Assertion *spec_first_assertion(const Spec *spec, unsigned looks)
{
    for (const Rule *rule = spec->rules.items; rule < END(spec->rules); rule++) {
        const Pattern *pattern = &rule->pattern;
        if (pattern_looks(pattern) & looks)
            return regex_first_assertion(
                pattern->head->looks & looks ? pattern->head : pattern->context, looks);
    }
    return NULL;
}

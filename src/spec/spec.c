#include "spec/spec.h"

bool rule_is_active(const Spec *spec, const Rule *rule, ConditionId condition)
{
    const ConditionSet set = rule->conditions;
    for (uint32_t i = 0; i < set.count; i++)
        if (set.listed[i] == condition)
            return true;
    return set.all || (set.count == 0 && !spec->conditions.items[condition].exclusive);
}

#include "inspect/shared/actions.h"

Str action_code(const Spec *spec, ActionId action)
{
    if (action == NO_ACTION)
        return str_of("yyterminate();");
    if (action == spec->actions.count)
        return str_of(spec->options.no_default_rule ? "YY_FAIL(NO_MATCH);" : "ECHO;");
    return spec->actions.items[action].code.span.text;
}

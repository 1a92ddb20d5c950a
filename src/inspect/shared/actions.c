#include "inspect/shared/actions.h"

Str action_code(const Spec *spec, ActionId action)
{
    static const char *const defaults[] = {
        [UNMATCHED_IS_ECHOED] = "ECHO;",
        [UNMATCHED_STOPS] = "YY_FAIL(NO_MATCH);",
        [UNMATCHED_IS_ERROR_TOKEN] = "YYM_UNMATCHED;",
    };
    if (action == NO_ACTION)
        return str_of("yyterminate();");
    if (action == spec->actions.count)
        return str_of(defaults[fate_of_unmatched(spec)]);
    return spec->actions.items[action].code.span.text;
}

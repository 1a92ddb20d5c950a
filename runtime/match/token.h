#include "event/making_token"
YY_DO_BEFORE_ACTION;
YYM_SET_RULE_NUMBER;
#include "event/token_made"

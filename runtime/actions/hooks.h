// The macros around each action, and which liberties they leave the scanner.
#ifndef MINLEX_ACTIONS_HOOKS_H
#define MINLEX_ACTIONS_HOOKS_H

#include "spec/settings.h"

// A hook may come from a header, so only the preprocessor can tell whether there is one.
#if MINLEX_HOOKS || defined YY_USER_ACTION || defined YY_BREAK
#define YYM_IS_HOOKED 1
#else
#define YYM_IS_HOOKED 0
#endif

/* Empty actions are passed over and rules with the same plain action share it, unless a hook, a
 * macro for `return`, or the debugger or coverage of an unoptimized build could tell. */
#if YYM_IS_HOOKED || defined return || (defined __GNUC__ && !defined __OPTIMIZE__)
#define YYM_TELLS_RULES_APART 1
#else
#define YYM_TELLS_RULES_APART 0
#endif

#ifndef YY_USER_ACTION
#define YY_USER_ACTION
#endif
#ifndef YY_BREAK
#define YY_BREAK break;
#endif

#endif

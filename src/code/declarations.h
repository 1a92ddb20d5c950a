/* What a stretch of C declares. Without the headers nobody knows which names are types or macros,
 * so both answers err towards a declaration. */
#ifndef MINLEX_CODE_DECLARATIONS_H
#define MINLEX_CODE_DECLARATIONS_H

#include "base/array.h"
#include "base/text.h"

typedef ARRAY(Str) Names;

/* The variables, functions, parameters, members, enumerators and tags, in any scope. `a * b;`
 * counts as a declaration of b. The code has no directives. */
Names find_declared_names(Arena *arena, Str code);

/* Whether a name may mean something else after the action than before it. All actions stand in one
 * block, so what one of them declares outside braces is seen by those that follow. */
bool may_change_scope(Str action);

#endif

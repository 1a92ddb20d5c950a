/* Where an action returns a start condition. Its macro hides a parser's token of the same name. */
#ifndef MINLEX_CODE_RETURNED_CONDITIONS_H
#define MINLEX_CODE_RETURNED_CONDITIONS_H

#include "code/user_code.h"

/* By start condition, its name in the first such return. The span has no source if there is none,
 * if the code undefines the name, and for INITIAL. */
const Span *find_returned_conditions(Arena *arena, const UserCode *code);

#endif

/* Writing a scanner and its header. `name` is what #line calls the file itself. */
#ifndef MINLEX_EMIT_EMIT_H
#define MINLEX_EMIT_EMIT_H

#include "plan/plan.h"

Str emit_scanner(Arena *arena, const Plan *plan, const char *name);
Str emit_header(Arena *arena, const Plan *plan, const char *name);

#endif

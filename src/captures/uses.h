/* Holds each yycapture(name) in the user's code against the rules. */
#ifndef MINLEX_CAPTURES_USES_H
#define MINLEX_CAPTURES_USES_H

#include "captures/captures.h"
#include "code/user_code.h"

/* Returns false after errors. */
bool check_capture_uses(Arena *arena, const Spec *spec, const Captures *captures,
                        const UserCode *code, Diagnostics *diagnostics);

/* Adds the names of the captures in the rules from `first` up to `limit`. */
void gather_capture_names(const Captures *captures, RuleId first, RuleId limit, Interner *names);

#endif

/* Numbers actions so that those which differ only in layout get the same number. */
#ifndef MINLEX_INSPECT_ACTION_KEYS_H
#define MINLEX_INSPECT_ACTION_KEYS_H

#include "base/intern.h"
#include "spec/spec.h"

/* Layout is white space, comments, braces round the whole and semicolons at the end. */
uint32_t action_key(Interner *keys, Str code);

/* The code that runs, also for the default rule's action and for NO_ACTION at the end of input. */
Str action_code(const Spec *spec, ActionId action);

#endif

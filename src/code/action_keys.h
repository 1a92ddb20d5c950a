/* Numbers actions so that those which differ only in layout get the same number. */
#ifndef MINLEX_CODE_ACTION_KEYS_H
#define MINLEX_CODE_ACTION_KEYS_H

#include "base/intern.h"

/* Layout is white space, comments, braces round the whole and semicolons at the end. */
uint32_t action_key(Interner *keys, Str code);

#endif

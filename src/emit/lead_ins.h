/* For the reader of a scanner: a short text that leads to each block of its shortcuts. */
#ifndef MINLEX_EMIT_LEAD_INS_H
#define MINLEX_EMIT_LEAD_INS_H

#include "shortcuts/shortcuts.h"

/* By block. Each is fit to stand in a C comment. */
const char *const *find_lead_ins(Arena *arena, const Shortcuts *shortcuts);

#endif

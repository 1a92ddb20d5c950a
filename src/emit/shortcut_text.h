/* Shortcuts as C. runtime/match/shortcuts.h has the macros that they are written with. */
#ifndef MINLEX_EMIT_SHORTCUT_TEXT_H
#define MINLEX_EMIT_SHORTCUT_TEXT_H

#include "emit/output.h"
#include "plan/plan.h"

/* The macro YYM_HASH, if there are keywords. */
void write_hash(Text *out, const Vocabulary *vocabulary);

/* A function for each loop that takes 16 bytes at a time. */
void write_spans(Output *output, const Plan *plan);

void write_shortcuts(Text *out, const Plan *plan, const Variant *variant);

#endif

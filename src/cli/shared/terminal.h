/* What the programs say on standard error: diagnostics, and progress if a person is watching. */
#ifndef MINLEX_CLI_SHARED_TERMINAL_H
#define MINLEX_CLI_SHARED_TERMINAL_H

#include "base/diagnostics.h"
#include "base/progress.h"

/* NULL unless standard error is a terminal. Work that ends quickly shows nothing. */
Progress *terminal_progress(Arena *arena);
void terminal_clear_progress(Progress *progress);

/* Prints the diagnostics, in colour on a terminal unless NO_COLOR is set, and forgets them. */
void terminal_flush(Diagnostics *diagnostics, const char *program);

/* Writes to standard error. */
void terminal_write(Str text);

#endif

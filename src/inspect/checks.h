/* The warnings that take an automaton to find. docs/warnings.md describes them. */
#ifndef MINLEX_INSPECT_CHECKS_H
#define MINLEX_INSPECT_CHECKS_H

#include "pipeline/pipeline.h"

/* Reports what the spec's options ask for. Under -Werror that may be errors. */
void check_lexer(Arena *arena, const Lexer *lexer, Diagnostics *diagnostics);

/* Reports an error if the tables are larger than --max-table-bytes. */
void check_table_budget(const Build *build, Diagnostics *diagnostics);

#endif

/* Minimization as one would write it on paper. */
#ifndef MINLEX_EXPLAIN_MINIMIZATION_H
#define MINLEX_EXPLAIN_MINIMIZATION_H

#include "explain/exercise.h"
#include "formats/format.h"

/* Automata are shown in that style. Returns false after reporting an error. */
bool explain_minimization(Text *out, const Exercise *exercise, Style style);

#endif

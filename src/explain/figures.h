/* What minimization saved, and which states it merged or dropped. */
#ifndef MINLEX_EXPLAIN_FIGURES_H
#define MINLEX_EXPLAIN_FIGURES_H

#include "explain/merger.h"

void write_figures(Text *out, const Exercise *exercise, const Merger *merger);
void write_figures_as_json(Text *out, const Exercise *exercise, const Merger *merger);

#endif

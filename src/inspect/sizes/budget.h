/* --max-table-bytes */
#ifndef MINLEX_INSPECT_SIZES_BUDGET_H
#define MINLEX_INSPECT_SIZES_BUDGET_H

#include "pipeline/pipeline.h"

/* Reports an error if the tables are larger than --max-table-bytes. */
void check_table_budget(const Build *build, Diagnostics *diagnostics);

#endif

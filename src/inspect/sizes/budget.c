#include "inspect/sizes/budget.h"

void check_table_budget(const Build *build, Diagnostics *diagnostics)
{
    const size_t budget = build->spec->options.max_table_bytes;
    const size_t bytes = tables_bytes(&build->encoding.tables) + build->plan.lanes.minimal.bytes;
    if (budget && bytes > budget)
        report_error(diagnostics, NOWHERE,
                     "the tables of '%s' take %zu bytes, %zu more than --max-table-bytes=%zu; "
                     "--report shows where they go",
                     build->spec->source->name, bytes, bytes - budget, budget);
}

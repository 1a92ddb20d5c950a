/* A scanner's sizes and warnings as one HTML page, with no script and nothing to fetch. */
#ifndef MINLEX_INSPECT_SIZES_REPORT_H
#define MINLEX_INSPECT_SIZES_REPORT_H

#include "pipeline/pipeline.h"

void write_report(Text *out, const Build *build, const Diagnostics *warnings, Progress *progress);

#endif

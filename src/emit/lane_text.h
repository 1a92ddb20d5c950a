/* The tables of lanes as C, with the questions that they put to the user's compiler. */
#ifndef MINLEX_EMIT_LANE_TEXT_H
#define MINLEX_EMIT_LANE_TEXT_H

#include "emit/output.h"
#include "plan/plan.h"

/* runtime/spec/lanes.h is a sample of it. */
void write_lanes(Output *output, const Plan *plan);

#endif

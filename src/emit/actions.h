/* The switches of yylex. */
#ifndef MINLEX_EMIT_ACTIONS_H
#define MINLEX_EMIT_ACTIONS_H

#include "emit/output.h"
#include "plan/plan.h"

/* The cases that say how much of a match is left without its trailing context. */
void write_cuts(Output *output, const Plan *plan);

/* Every action, once, in the order of the spec and in one scope, with the hook before each. */
void write_actions(Output *output, const Plan *plan);

#endif

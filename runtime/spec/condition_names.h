// The names of the start conditions, by number.
#ifndef MINLEX_SPEC_CONDITION_NAMES_H
#define MINLEX_SPEC_CONDITION_NAMES_H

#include <stddef.h>

static const char yym_condition_names[][8] = {"INITIAL"};

#endif

// %option condition-names. The names are rows of bytes, since pointers would need relocation.
#ifndef MINLEX_ACTIONS_CONDITION_NAME_H
#define MINLEX_ACTIONS_CONDITION_NAME_H

#include "spec/condition_names.h"

const char *yy_condition_name(int yym_condition)
{
    const size_t yym_count = sizeof yym_condition_names / sizeof yym_condition_names[0];

    if (yym_condition < 0 || (size_t) yym_condition >= yym_count)
        return NULL;
    return yym_condition_names[yym_condition];
}

#endif

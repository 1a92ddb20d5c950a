// What the loops of both interfaces share: three exits of the shortcuts, which go to labels that
// each loop has, and the setting of yy_act.
#ifndef MINLEX_ACTIONS_EXITS_H
#define MINLEX_ACTIONS_EXITS_H

#include "spec/tables.h"

#define YYM_RESTART goto yym_restart
#define YYM_RESUME(yym_number)                                                                     \
    do {                                                                                           \
        yym_state = (yym_number);                                                                  \
        goto yym_resume;                                                                           \
    } while (0)
#define YYM_ACCEPT(yym_label)                                                                      \
    do {                                                                                           \
        yym_case = (yym_label);                                                                    \
        goto yym_accept;                                                                           \
    } while (0)
#ifdef YYM_RULE_NUMBER
#define YYM_SET_YY_ACT(yym_case) (yy_act = (int) YYM_RULE_NUMBER(yym_case))
#else
#define YYM_SET_YY_ACT(yym_case) (void) 0
#endif

#endif

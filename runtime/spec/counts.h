// How many rules there are, the last case of each kind, and the values of options.
#ifndef MINLEX_SPEC_COUNTS_H
#define MINLEX_SPEC_COUNTS_H

#define YY_NUM_RULES 5
#define YY_END_OF_BUFFER 6
#define YYM_LAST_SKIP 1
#define YYM_LAST_RETURN 2
#define YYM_FIRST_CUT 5
#define YYM_TAB_SIZE 8
#define YYM_MAX_TOKEN 1000

#endif

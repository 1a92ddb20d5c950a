#ifndef MINLEX_FLEX_SIZES_H
#define MINLEX_FLEX_SIZES_H

#ifndef YY_READ_BUF_SIZE
#define YY_READ_BUF_SIZE 8192
#endif
#ifndef YY_START_STACK_INCR
#define YY_START_STACK_INCR 25
#endif

#endif

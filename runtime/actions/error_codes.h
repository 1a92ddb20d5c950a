// What a scanner that does not exit reports. Several headers in one file may each have these.
#ifndef MINLEX_ACTIONS_ERROR_CODES_H
#define MINLEX_ACTIONS_ERROR_CODES_H

#define YY_ERROR_NONE 0
#define YY_ERROR_NO_MEMORY 1
#define YY_ERROR_READ 2
#define YY_ERROR_STACK_UNDERFLOW 3
#define YY_ERROR_NO_MATCH 4
#define YY_ERROR_TOKEN_TOO_LONG 5
#define YY_ERROR_MISUSE 6
#define YY_ERROR_USER 7

#endif

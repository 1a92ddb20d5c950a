/* Where the user's code waits for input() to return EOF, though it returns 0 at the end. */
#ifndef MINLEX_CODE_EOF_TESTS_H
#define MINLEX_CODE_EOF_TESTS_H

#include "code/user_code.h"

typedef ARRAY(Span) EofTests;

/* The first such EOF in each action or function that never tests the same for 0, and that depends
 * on it. There are none if the code has an input() of its own. */
EofTests find_eof_tests(Arena *arena, const UserCode *code);

#endif

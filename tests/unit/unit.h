/* What every unit test program shares. It defines `unit_tests`, and unit.c runs them with CUnit. */
#ifndef MINLEX_TESTS_UNIT_H
#define MINLEX_TESTS_UNIT_H

#include "base/array.h"

#include <CUnit/CUnit.h>

typedef struct {
    const char *name;
    void (*run)(void);
    bool is_long;
} UnitTest;

/* clang-format off */
#define UNIT_TEST(function) {#function, function, false}
#define LONG_TEST(function) {#function, function, true} /* is left to the long run */
/* clang-format on */

/* Ends with {0}. */
extern const UnitTest unit_tests[];

/* Fresh for each test. */
extern Arena *test_arena;

/* That many random rounds in the long run, and a fifth of them in the short one. */
uint32_t rounds(uint32_t in_full);

/* Pseudo-random numbers that are the same everywhere. Each test starts from seed 1. */
void random_seed(uint64_t seed);
uint32_t random_below(uint32_t limit);

#endif

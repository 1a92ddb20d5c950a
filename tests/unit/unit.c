#include "unit.h"

#include "base/intern.h"

#include <CUnit/Basic.h>
#include <stdio.h>
#include <stdlib.h>

Arena *test_arena;
static uint64_t random_state;

uint32_t rounds(uint32_t in_full)
{
    const char *is_long = getenv("TEST_LONG");
    return is_long && *is_long ? in_full : in_full / 5;
}

void random_seed(uint64_t seed)
{
    random_state = hash_mix(seed);
}

uint32_t random_below(uint32_t limit)
{
    return (uint32_t) (hash_mix(++random_state) % limit);
}

static void set_up(void)
{
    test_arena = arena_new_root();
    random_seed(1);
}

static void tear_down(void)
{
    arena_free(test_arena);
}

int main(int argc, char **argv)
{
    if (argc < 1 || CU_initialize_registry() != CUE_SUCCESS)
        return EXIT_FAILURE;
    CU_pSuite suite = CU_add_suite_with_setup_and_teardown(argv[0], NULL, NULL, set_up, tear_down);
    for (const UnitTest *test = unit_tests; test->name; test++)
        CU_add_test(suite, test->name, test->run);
    CU_basic_set_mode(CU_BRM_NORMAL);
    CU_basic_run_tests();

    const unsigned run = CU_get_number_of_tests_run();
    const unsigned failed = CU_get_number_of_tests_failed();
    printf("%u passed, %u failed, 0 skipped\n", run - failed, failed);
    CU_cleanup_registry();
    return failed || !run ? EXIT_FAILURE : EXIT_SUCCESS;
}

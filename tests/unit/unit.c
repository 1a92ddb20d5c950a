#include "unit.h"

#include "base/intern.h"

#include <CUnit/Basic.h>
#include <stdio.h>
#include <stdlib.h>

Arena *test_arena;
static uint64_t random_state;

static bool is_long_run(void)
{
    const char *value = getenv("TEST_LONG");
    return value && *value;
}

uint32_t rounds(uint32_t in_full)
{
    return is_long_run() ? in_full : (in_full + 4) / 5;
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
    unsigned deferred = 0;
    for (const UnitTest *test = unit_tests; test->name; test++) {
        if (test->is_long && !is_long_run())
            deferred++;
        else
            CU_add_test(suite, test->name, test->run);
    }
    CU_basic_set_mode(CU_BRM_NORMAL);
    CU_basic_run_tests();

    const unsigned run = CU_get_number_of_tests_run();
    const unsigned failed = CU_get_number_of_tests_failed();
    printf("%u passed, %u failed, 0 skipped, %u left to the long run\n", run - failed, failed,
           deferred);
    CU_cleanup_registry();
    return failed || !run ? EXIT_FAILURE : EXIT_SUCCESS;
}

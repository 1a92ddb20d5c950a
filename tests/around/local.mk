if HAVE_CUNIT
check_PROGRAMS += tests/around/automata_test
TESTS += tests/around/automata_test
tests_around_automata_test_SOURCES = \
    tests/around/automata_test.c \
    tests/around/backtracker.c \
    tests/around/backtracker.h
tests_around_automata_test_LDADD = $(unit_libraries)
endif

check_PROGRAMS += tests/around/write_rules
tests_around_write_rules_SOURCES = \
    tests/around/backtracker.c \
    tests/around/backtracker.h \
    tests/around/write_rules.c

around_scripts = \
    tests/around/errors.sh \
    tests/around/inspect.sh \
    tests/around/random.sh \
    tests/around/scanners.sh
TESTS += $(around_scripts)
EXTRA_DIST += $(around_scripts) tests/around/driver.h tests/around/flex.h tests/around/prelude.h \
    tests/around/slice.h

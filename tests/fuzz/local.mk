check_PROGRAMS += tests/fuzz/automata tests/fuzz/spec
tests_fuzz_automata_SOURCES = tests/fuzz/automata.c tests/fuzz/seeded.c
tests_fuzz_automata_LDADD = libcore.la
tests_fuzz_spec_SOURCES = tests/fuzz/spec.c tests/fuzz/seeded.c
tests_fuzz_spec_LDADD = libcore.la

TESTS += tests/fuzz/readers.sh
EXTRA_DIST += \
    tests/fuzz/lanes.c.in \
    tests/fuzz/lanes.l \
    tests/fuzz/look_around.l \
    tests/fuzz/model.c \
    tests/fuzz/model.h \
    tests/fuzz/operators.l \
    tests/fuzz/readers.sh \
    tests/fuzz/rules.l \
    tests/fuzz/run.sh \
    tests/fuzz/scanner.l \
    tests/fuzz/slice.l \
    tests/fuzz/variants.sh

inspect_scripts = \
    tests/inspect/compare.sh \
    tests/inspect/graph.sh \
    tests/inspect/report.sh \
    tests/inspect/terminal.sh \
    tests/inspect/tokens.sh \
    tests/inspect/warnings.sh

TESTS += $(inspect_scripts)
EXTRA_DIST += $(inspect_scripts) tests/inspect/lib.sh

if HAVE_CUNIT
check_PROGRAMS += tests/inspect/random_specs
TESTS += tests/inspect/random_specs
tests_inspect_random_specs_LDADD = $(unit_libraries)
endif

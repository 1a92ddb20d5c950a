dfa_scripts = \
    tests/dfa/commands.sh \
    tests/dfa/formats.sh \
    tests/dfa/openfst.sh \
    tests/dfa/shared_library.sh \
    tests/dfa/textbook.sh

TESTS += $(dfa_scripts)
EXTRA_DIST += $(dfa_scripts) \
    examples/frontend/wildcards.c \
    tests/dfa/automata \
    tests/dfa/common.sh \
    tests/dfa/match_arguments.c \
    tests/fuzz/automata.c

if HAVE_CUNIT
TESTS += tests/dfa/algorithms tests/dfa/library
check_PROGRAMS += tests/dfa/algorithms tests/dfa/library

tests_dfa_algorithms_SOURCES = tests/dfa/algorithms.c
tests_dfa_algorithms_LDADD = $(unit_libraries)

# The library is compiled in, so that the linker can intercept its allocations.
tests_dfa_library_SOURCES = tests/dfa/library.c $(library_sources)
tests_dfa_library_CPPFLAGS = $(AM_CPPFLAGS)
tests_dfa_library_LDFLAGS = -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free
tests_dfa_library_LDADD = $(unit_libraries)
endif

check_PROGRAMS += tests/syntax/matcher_kind
tests_syntax_matcher_kind_SOURCES = \
    src/cli/arguments.c \
    src/cli/files.c \
    tests/syntax/matcher_kind.c
tests_syntax_matcher_kind_LDADD = libcore.la

syntax_scripts = tests/syntax/matcher_kind.sh
TESTS += $(syntax_scripts)
EXTRA_DIST += $(syntax_scripts)

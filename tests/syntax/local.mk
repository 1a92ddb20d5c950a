check_PROGRAMS += tests/syntax/matcher_kind tests/syntax/random_spec
tests_syntax_matcher_kind_SOURCES = \
    src/cli/minlex/arguments.c \
    src/cli/shared/files.c \
    src/cli/shared/system_posix.c \
    src/cli/shared/system_windows.c \
    tests/syntax/matcher_kind.c
tests_syntax_matcher_kind_LDADD = libcore.la
tests_syntax_random_spec_SOURCES = \
    tests/syntax/random_spec.c \
    tests/syntax/spec_forms.c \
    tests/syntax/spec_forms.h
tests_syntax_random_spec_LDADD = libcore.la

syntax_scripts = tests/syntax/against_flex.sh tests/syntax/matcher_kind.sh
TESTS += $(syntax_scripts)
EXTRA_DIST += $(syntax_scripts) tests/syntax/driver.c.in

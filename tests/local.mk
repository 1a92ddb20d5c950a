# A unit test is a program; any other is a shell script that uses tests/lib.sh.
TEST_EXTENSIONS = .sh
SH_LOG_COMPILER = bash
AM_TESTS_ENVIRONMENT = \
    export TOP_SRCDIR='$(abs_top_srcdir)' TOP_BUILDDIR='$(abs_top_builddir)' MAKE='$(MAKE)' \
    UNICODE_DATA='$(UNICODE_DATA)' TEST_LONG="$$TEST_LONG$$FULL_MATRIX" \
    TEST_CC="$${TEST_CC-$(CC)}" TEST_CXX="$${TEST_CXX-$(TEST_CXX)}" TEST_CFLAGS="$${TEST_CFLAGS-}";

EXTRA_DIST += tests/lib.sh tests/cases tests/cli tests/scanner

# Tests start in the order of TESTS. The longest come first, so that no processor waits at the end.
TESTS += \
    tests/scanner/cases.sh \
    tests/scanner/compilers.sh \
    tests/scanner/traces.sh \
    tests/scanner/user_code.sh \
    tests/scanner/dialects.sh \
    tests/scanner/gcc_warnings.sh \
    tests/scanner/names.sh \
    tests/scanner/shortcuts.sh

include tests/slice/local.mk
include tests/install/local.mk

check_LTLIBRARIES =
unit_libraries = tests/unit/libunit.la libcore.la -lcunit
include tests/around/local.mk
if HAVE_CUNIT
check_LTLIBRARIES += tests/unit/libunit.la
tests_unit_libunit_la_SOURCES = \
    tests/unit/specs.c \
    tests/unit/specs.h \
    tests/unit/unit.c \
    tests/unit/unit.h

unit_tests = \
    tests/unit/base_test \
    tests/unit/code_test \
    tests/unit/lanes_test \
    tests/unit/lexer_test \
    tests/unit/shortcuts_test \
    tests/unit/operators_test \
    tests/unit/spec_test \
    tests/unit/tables_test \
    tests/unit/template_test
if HAVE_UNICODE_DATA
unit_tests += tests/unit/unicode_test
endif
check_PROGRAMS += $(unit_tests)
TESTS += $(unit_tests)
tests_unit_base_test_LDADD = $(unit_libraries)
tests_unit_shortcuts_test_LDADD = $(unit_libraries)
tests_unit_spec_test_LDADD = $(unit_libraries)
tests_unit_code_test_LDADD = $(unit_libraries)
tests_unit_lanes_test_LDADD = $(unit_libraries)
tests_unit_lexer_test_LDADD = $(unit_libraries)
tests_unit_operators_test_LDADD = $(unit_libraries)
tests_unit_tables_test_LDADD = $(unit_libraries)
tests_unit_template_test_LDADD = $(unit_libraries)
tests_unit_unicode_test_LDADD = $(unit_libraries)
endif

TESTS += \
    tests/cli/docs.sh \
    tests/cli/errors.sh \
    tests/cli/files.sh \
    tests/cli/includes.sh \
    tests/cli/limits.sh \
    tests/cli/options.sh \
    tests/cli/sizes.sh \
    tests/scanner/against_flex.sh \
    tests/scanner/class.sh \
    tests/scanner/condition_names.sh \
    tests/scanner/headers.sh \
    tests/scanner/interface.sh \
    tests/scanner/lanes.sh \
    tests/scanner/locations.sh \
    tests/scanner/model.sh \
    tests/scanner/noexit.sh \
    tests/scanner/operators.sh \
    tests/scanner/push.sh \
    tests/scanner/reading.sh \
    tests/scanner/scale.sh \
    tests/scanner/unicode.sh

include tests/captures/local.mk
include tests/dfa/local.mk
include tests/fuzz/local.mk
include tests/inspect/local.mk
include tests/matcher/local.mk
include tests/source/local.mk
include tests/syntax/local.mk

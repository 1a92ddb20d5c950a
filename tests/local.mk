# A unit test is a program; any other is a shell script that uses tests/lib.sh.
TEST_EXTENSIONS = .sh
SH_LOG_COMPILER = bash
AM_TESTS_ENVIRONMENT = \
    export TOP_SRCDIR='$(abs_top_srcdir)' TOP_BUILDDIR='$(abs_top_builddir)' MAKE='$(MAKE)' \
    TEST_CC="$${TEST_CC-$(CC)}" TEST_CXX="$${TEST_CXX-$(TEST_CXX)}" TEST_CFLAGS="$${TEST_CFLAGS-}";

EXTRA_DIST += tests/lib.sh tests/cases tests/cli tests/scanner

check_LTLIBRARIES =
unit_libraries = tests/unit/libunit.la libcore.la -lcunit
if HAVE_CUNIT
check_LTLIBRARIES += tests/unit/libunit.la
tests_unit_libunit_la_SOURCES = tests/unit/unit.c tests/unit/unit.h
endif

TESTS += tests/scanner/cases.sh

include tests/dfa/local.mk
include tests/fuzz/local.mk
include tests/inspect/local.mk
include tests/install/local.mk

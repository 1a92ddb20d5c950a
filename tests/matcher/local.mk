check_PROGRAMS += tests/matcher/write_tables
tests_matcher_write_tables_LDADD = libcore.la

TESTS += tests/matcher/matcher.sh
EXTRA_DIST += tests/matcher/matcher.sh tests/matcher/checks.c.in

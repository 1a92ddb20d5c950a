amalgamator = \
    packaging/amalgamation/amalgamate.awk \
    packaging/amalgamation/declarations.awk \
    packaging/amalgamation/tokens.awk

core_sources = $(libcore_la_SOURCES) $(nodist_libcore_la_SOURCES)
amalgamate = LC_ALL=C $(AWK) -v srcdir='$(srcdir)' -v version='$(VERSION)' \
    -f $(srcdir)/packaging/amalgamation/tokens.awk \
    -f $(srcdir)/packaging/amalgamation/declarations.awk \
    -f $(srcdir)/packaging/amalgamation/amalgamate.awk

.PHONY: amalgamation
amalgamation: minlex-amalgamation.c

minlex-amalgamation.c: $(core_sources) $(minlex_SOURCES) $(amalgamator) Makefile
	$(AM_V_GEN)$(amalgamate) -v product=minlex $(core_sources) $(minlex_SOURCES) >$@.tmp && \
	mv $@.tmp $@

libminlex-amalgamation.c: $(core_sources) $(library_sources) $(amalgamator) Makefile
	$(AM_V_GEN)$(amalgamate) -v product=libminlex $(core_sources) $(library_sources) >$@.tmp && \
	mv $@.tmp $@

# It takes seconds to make, and only tests of the long run use it.
.PHONY: amalgamation-if-long
check_DATA = amalgamation-if-long
amalgamation-if-long:
	@test -z "$$TEST_LONG$$FULL_MATRIX" || $(MAKE) $(AM_MAKEFLAGS) amalgamation

CLEANFILES += libminlex-amalgamation.c
DISTCLEANFILES = minlex-amalgamation.c
EXTRA_DIST += $(amalgamator) minlex-amalgamation.c packaging/debian

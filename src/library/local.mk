library_sources = \
    src/library/automata.c \
    src/library/context.c \
    src/library/context.h \
    src/library/scanners.c

lib_LTLIBRARIES += libminlex.la
include_HEADERS += src/library/minlex.h
if STATIC_LIBRARY
# An archive hides no name that its objects share, so the library is one object.
nodist_libminlex_la_SOURCES = libminlex-amalgamation.c
else
libminlex_la_SOURCES = $(library_sources)
libminlex_la_LIBADD = libcore.la
endif
# The soname, libminlex.so.0, stays while programs linked with an earlier release still run.
libminlex_la_LDFLAGS = -version-info 0:1:0 -no-undefined -export-symbols-regex '^minlex_'

pkgconfigdir = $(libdir)/pkgconfig
nodist_pkgconfig_DATA = minlex.pc
EXTRA_DIST += src/library/minlex.pc.in
CLEANFILES += minlex.pc

minlex.pc: src/library/minlex.pc.in Makefile
	$(AM_V_GEN)sed -e 's|[@]prefix@|$(prefix)|' -e 's|[@]libdir@|$(libdir)|' \
	    -e 's|[@]includedir@|$(includedir)|' -e 's|[@]VERSION@|$(VERSION)|' \
	    $(srcdir)/src/library/minlex.pc.in >$@.tmp && mv $@.tmp $@

libcore_la_SOURCES += \
    src/unicode/data.h \
    src/unicode/properties.c \
    src/unicode/properties.h \
    src/unicode/ucd.c

# ucd.c goes into the tarball, so its rule names only files that the tarball has too.
make_data_sources = \
    $(srcdir)/src/unicode/make_data.c \
    $(srcdir)/src/base/arena.c \
    $(srcdir)/src/base/array.c \
    $(srcdir)/src/base/intern.c \
    $(srcdir)/src/base/text.c \
    $(srcdir)/src/regex/char_set.c

EXTRA_DIST += src/unicode/make_data.c
MAINTAINERCLEANFILES += src/unicode/ucd.c

src/unicode/ucd.c: src/unicode/make_data.c
	$(AM_V_GEN)$(MKDIR_P) src/unicode && \
	$(CC_FOR_BUILD) -std=c11 -I$(srcdir)/src -o src/unicode/make_data $(make_data_sources) && \
	src/unicode/make_data $(UNICODE_DATA) >$@.tmp && mv $@.tmp $@ && rm src/unicode/make_data

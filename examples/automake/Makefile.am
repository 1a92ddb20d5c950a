bin_PROGRAMS = squeeze
squeeze_SOURCES = squeeze.l
squeeze_LDADD = $(LEXLIB)

# Only a C++ scanner needs this, for FlexLexer.h.
AM_CPPFLAGS = $(MINLEX_CPPFLAGS)

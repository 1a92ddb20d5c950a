# What bison and re2c generate goes into the tarball, so that it builds without them.
generated_grammar = \
    grammar/c_lexer.c \
    grammar/habit_lexer.c \
    grammar/pattern_lexer.c \
    grammar/spec_lexer.c \
    grammar/spec_parser.c \
    grammar/spec_parser.h

libcore_la_SOURCES += $(generated_grammar)
BUILT_SOURCES += $(generated_grammar)
MAINTAINERCLEANFILES += $(generated_grammar)
EXTRA_DIST += \
    grammar/c_lexer.re \
    grammar/habit_lexer.re \
    grammar/pattern_lexer.re \
    grammar/slice.re \
    grammar/spec_lexer.re \
    grammar/spec_parser.y

SUFFIXES = .re
.re.c:
	$(AM_V_GEN)$(MKDIR_P) grammar && \
	$(RE2C) -W --no-generation-date -I $(srcdir)/grammar -o $@ $<

grammar/c_lexer.c grammar/habit_lexer.c grammar/pattern_lexer.c grammar/spec_lexer.c: grammar/slice.re

grammar/spec_parser.c: grammar/spec_parser.y
	$(AM_V_GEN)$(MKDIR_P) grammar && \
	$(BISON) -Wall --defines=grammar/spec_parser.h -o grammar/spec_parser.c \
	    $(srcdir)/grammar/spec_parser.y && touch grammar/spec_parser.h

grammar/spec_parser.h: grammar/spec_parser.c
	@test -f $@ || test -f $(srcdir)/grammar/spec_parser.h || \
	    { rm -f grammar/spec_parser.c && $(MAKE) $(AM_MAKEFLAGS) grammar/spec_parser.c; }

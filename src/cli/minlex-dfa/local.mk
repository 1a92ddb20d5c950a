bin_PROGRAMS += minlex-dfa
minlex_dfa_LDFLAGS = $(cli_ldflags)
minlex_dfa_LDADD = libcore.la
minlex_dfa_SOURCES = $(cli_sources) \
    src/cli/minlex-dfa/job.c \
    src/cli/minlex-dfa/job.h \
    src/cli/minlex-dfa/main.c \
    src/cli/minlex-dfa/questions.c \
    src/cli/minlex-dfa/request.c \
    src/cli/minlex-dfa/request.h \
    src/cli/minlex-dfa/transform.c

dist_man_MANS += docs/man/minlex-dfa.1

# Bash looks for a file with the command's name.
dfa_completiondir = $(datadir)/bash-completion/completions
nodist_dfa_completion_DATA = completion/minlex-dfa
EXTRA_DIST += src/cli/minlex-dfa/minlex-dfa.bash
CLEANFILES += completion/minlex-dfa

completion/minlex-dfa: src/cli/minlex-dfa/minlex-dfa.bash
	$(AM_V_GEN)$(MKDIR_P) completion && cat $(srcdir)/src/cli/minlex-dfa/minlex-dfa.bash >$@

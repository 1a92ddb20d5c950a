bin_PROGRAMS += minlex-dfa
minlex_dfa_LDADD = libcore.la
minlex_dfa_SOURCES = $(cli_sources) \
    src/cli/dfa/compare.c \
    src/cli/dfa/explain.c \
    src/cli/dfa/job.c \
    src/cli/dfa/job.h \
    src/cli/dfa/main.c \
    src/cli/dfa/merger.c \
    src/cli/dfa/merger.h \
    src/cli/dfa/request.c \
    src/cli/dfa/request.h \
    src/cli/dfa/run.c \
    src/cli/dfa/show.c \
    src/cli/dfa/show.h \
    src/cli/dfa/stats.c \
    src/cli/dfa/transform.c \
    src/cli/dfa/working.h \
    src/cli/dfa/working_hopcroft.c \
    src/cli/dfa/working_moore.c \
    src/cli/dfa/working_table.c

dist_man_MANS += docs/man/minlex-dfa.1

# Bash looks for a file with the command's name.
dfa_completiondir = $(datadir)/bash-completion/completions
nodist_dfa_completion_DATA = completion/minlex-dfa
EXTRA_DIST += src/cli/dfa/minlex-dfa.bash
CLEANFILES += completion/minlex-dfa

completion/minlex-dfa: src/cli/dfa/minlex-dfa.bash
	$(AM_V_GEN)$(MKDIR_P) completion && cat $(srcdir)/src/cli/dfa/minlex-dfa.bash >$@

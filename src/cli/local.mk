cli_sources = \
    src/cli/files.c \
    src/cli/files.h \
    src/cli/help.h \
    src/cli/terminal.c \
    src/cli/terminal.h

bin_PROGRAMS += minlex
minlex_LDADD = libcore.la
minlex_SOURCES = $(cli_sources) \
    src/cli/arguments.c \
    src/cli/arguments.h \
    src/cli/commands.h \
    src/cli/compare.c \
    src/cli/generate.c \
    src/cli/graph.c \
    src/cli/minlex.c \
    src/cli/session.c \
    src/cli/session.h \
    src/cli/stats.c \
    src/cli/tokens.c

bin_PROGRAMS += minlex
minlex_LDFLAGS = $(cli_ldflags)
minlex_LDADD = libcore.la
minlex_SOURCES = $(cli_sources) \
    src/cli/minlex/arguments.c \
    src/cli/minlex/arguments.h \
    src/cli/minlex/commands.h \
    src/cli/minlex/compare.c \
    src/cli/minlex/dependencies.c \
    src/cli/minlex/dependencies.h \
    src/cli/minlex/generate.c \
    src/cli/minlex/graph.c \
    src/cli/minlex/main.c \
    src/cli/minlex/session.c \
    src/cli/minlex/session.h \
    src/cli/minlex/stats.c \
    src/cli/minlex/tokens.c

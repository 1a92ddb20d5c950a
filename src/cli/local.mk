cli_sources = \
    src/cli/shared/files.c \
    src/cli/shared/files.h \
    src/cli/shared/help.h \
    src/cli/shared/system.h \
    src/cli/shared/system_posix.c \
    src/cli/shared/system_windows.c \
    src/cli/shared/terminal.c \
    src/cli/shared/terminal.h

# To Libtool this means only that a program needs none of our shared libraries. Without it, what
# the build leaves as minlex.exe is a wrapper.
cli_ldflags = -static

# These print the version, which comes on the compiler's command line.
src/cli/minlex/main.$(OBJEXT) src/cli/minlex-dfa/main.$(OBJEXT): configure.ac

include src/cli/minlex/local.mk
include src/cli/minlex-dfa/local.mk

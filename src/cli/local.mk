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

include src/cli/minlex/local.mk
include src/cli/minlex-dfa/local.mk

# One Makefile for the whole tree. Each local.mk adds its folder's part.

AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -I$(srcdir)/src -I$(builddir) -I$(srcdir)
AM_CFLAGS = -std=c11 -Wall -Wextra

bin_PROGRAMS =
check_PROGRAMS =
BUILT_SOURCES =
CLEANFILES =
MAINTAINERCLEANFILES =
EXTRA_DIST = README.md bootstrap.sh

noinst_LIBRARIES = libcore.a
libcore_a_SOURCES =

include src/local.mk
include grammar/local.mk
include runtime/local.mk

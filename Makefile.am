# One Makefile for the whole tree. Each local.mk adds its folder's part.

AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -I$(srcdir)/src -I$(builddir) -I$(srcdir)
AM_CFLAGS = -std=c11 -Wall -Wextra

ACLOCAL_AMFLAGS = -I build-aux
AM_LIBTOOLFLAGS = --silent

bin_PROGRAMS =
lib_LTLIBRARIES =
include_HEADERS =
dist_man_MANS =
TESTS =
check_PROGRAMS =
BUILT_SOURCES =
CLEANFILES =
MAINTAINERCLEANFILES =
EXTRA_DIST = CONTRIBUTING.md README.md bootstrap.sh

noinst_LTLIBRARIES = libcore.la
libcore_la_SOURCES =

include src/local.mk
include grammar/local.mk
include runtime/local.mk
include src/install/local.mk
include packaging/local.mk
include tests/local.mk
include examples/local.mk
include bench/local.mk
include docs/local.mk

AC_INIT([minlex], [0.2.0])
AC_CONFIG_SRCDIR([grammar/spec_parser.y])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([build-aux])
AM_INIT_AUTOMAKE([foreign subdir-objects -Wall -Werror tar-ustar])
AM_SILENT_RULES([yes])

AC_PROG_CC
: "${AR_FLAGS=cr}"
AM_PROG_AR
LT_INIT([disable-static])
AM_CONDITIONAL([STATIC_LIBRARY], [test "$enable_static" = yes])
AC_PROG_LN_S
AC_PROG_MKDIR_P

# Only a checkout needs these: a tarball has what they generate.
AC_ARG_VAR([BISON], [the bison program, 3.6 or later])
AC_ARG_VAR([RE2C], [the re2c program, 2.0 or later])
AC_CHECK_PROGS([BISON], [bison], [bison])
AC_CHECK_PROGS([RE2C], [re2c], [re2c])
AC_ARG_VAR([UNICODE_DATA], [the folder of the Unicode Character Database])
AC_ARG_VAR([CC_FOR_BUILD], [the compiler for the tool that reads it])
: "${UNICODE_DATA:=/usr/share/unicode}"
AS_IF([test "$cross_compiling" = yes], [: "${CC_FOR_BUILD:=cc}"], [: "${CC_FOR_BUILD:=$CC}"])
AS_IF([test ! -f "$srcdir/src/unicode/ucd.c" && test ! -f "$UNICODE_DATA/Scripts.txt"],
    [AC_MSG_ERROR([building from a checkout needs unicode-data; ./bootstrap.sh installs it])])
AS_IF([test ! -f "$srcdir/grammar/spec_parser.c"], [
    for tool in "$BISON" "$RE2C"; do
        $tool --version >/dev/null 2>&1 ||
            AC_MSG_ERROR([building from a checkout needs $tool; ./bootstrap.sh installs it])
    done
])

# Only the tests need these.
AC_CHECK_PROGS([TEST_CXX], [c++ g++ clang++])
AC_CHECK_HEADER([CUnit/Basic.h], [have_cunit=yes], [have_cunit=no])
AM_CONDITIONAL([HAVE_UNICODE_DATA], [test -f "$UNICODE_DATA/Scripts.txt"])
AM_CONDITIONAL([HAVE_CUNIT], [test "$have_cunit" = yes])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT

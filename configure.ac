AC_INIT([minlex], [0.1.0])
AC_CONFIG_SRCDIR([grammar/spec_parser.y])
AC_CONFIG_AUX_DIR([build-aux])
AM_INIT_AUTOMAKE([foreign subdir-objects -Wall -Werror tar-ustar])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
AC_PROG_LN_S
AC_PROG_MKDIR_P

# Only a checkout needs these: a tarball has what they generate.
AC_ARG_VAR([BISON], [the bison program, 3.6 or later])
AC_ARG_VAR([RE2C], [the re2c program, 2.0 or later])
AC_CHECK_PROGS([BISON], [bison], [bison])
AC_CHECK_PROGS([RE2C], [re2c], [re2c])
AS_IF([test ! -f "$srcdir/grammar/spec_parser.c"], [
    for tool in "$BISON" "$RE2C"; do
        $tool --version >/dev/null 2>&1 ||
            AC_MSG_ERROR([building from a checkout needs $tool; ./bootstrap.sh installs it])
    done
])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT

AC_INIT([squeeze], [1.0])
AM_INIT_AUTOMAKE([foreign -Wall -Werror])
AC_PROG_CC
MINLEX_PROG_LEX([0.1])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT

# serial 1

# MINLEX_PROG_LEX([MINIMUM-VERSION], [ACTION-IF-NOT-FOUND])
#
# Use in place of AC_PROG_LEX. Finds minlex, or by default stops with an error, and substitutes:
#
#   MINLEX, LEX       the program; Automake's rules for .l files then use it
#   LEXLIB            what links a default main and yywrap
#   MINLEX_CPPFLAGS   what finds FlexLexer.h, for C++ scanners
AC_DEFUN([MINLEX_PROG_LEX], [
AC_ARG_VAR([MINLEX], [the minlex program])
AC_ARG_VAR([MINLEX_COMPAT_DIR], [the folder with minlex's libfl.a and FlexLexer.h])
AS_CASE([$MINLEX], [[[\\/]]*], [],
    [*/*], [MINLEX=`pwd`/$MINLEX],
    [minlex_name=${MINLEX:-minlex}
     AC_PATH_PROG([MINLEX], [$minlex_name])])

AC_MSG_CHECKING([for minlex's version])
minlex_version=`"${MINLEX:-false}" --version 2>/dev/null | sed -n '1s/^minlex \([[0-9.]]*\).*/\1/p'`
AC_MSG_RESULT([${minlex_version:-none}])
m4_ifnblank([$1], [AS_VERSION_COMPARE([${minlex_version:-0}], [$1], [minlex_version=])])

AS_IF([test -z "$minlex_version"], [
    MINLEX=
    m4_default([$2], [AC_MSG_ERROR([minlex m4_ifnblank([$1], [$1 or later ])is needed; set MINLEX to its path])])
], [test -z "$MINLEX_COMPAT_DIR"], [
    minlex_bin=`AS_DIRNAME(["$MINLEX"])`
    for minlex_dir in "$minlex_bin"/../libexec/minlex "$minlex_bin"/../lib*/minlex \
        "$minlex_bin"/../lib/*/minlex "$minlex_bin"/compat; do
        AS_IF([test -f "$minlex_dir/libfl.a"], [MINLEX_COMPAT_DIR=`cd "$minlex_dir" && pwd`; break])
    done
    AS_IF([test -z "$MINLEX_COMPAT_DIR"],
        [AC_MSG_WARN([found no libfl.a and FlexLexer.h near $MINLEX; set MINLEX_COMPAT_DIR])])
])

AC_SUBST([LEX], [${MINLEX:-minlex}])
AC_SUBST([LEX_OUTPUT_ROOT], [lex.yy])
AC_SUBST([LEXLIB], ["${MINLEX_COMPAT_DIR:+-L$MINLEX_COMPAT_DIR -lfl}"])
AC_SUBST([MINLEX_CPPFLAGS], [${MINLEX_COMPAT_DIR:+-I$MINLEX_COMPAT_DIR}])
])

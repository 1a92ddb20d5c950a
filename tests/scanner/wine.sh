#!/bin/sh
# usage: wine.sh PROGRAM [ARGUMENT...], where PROGRAM may lack the .exe that the compiler gave it.
program=${1%.exe}.exe
shift
unset DISPLAY
LC_ALL=C.UTF-8 exec wine "$program" "$@"

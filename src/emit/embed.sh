#!/bin/sh
# usage: embed.sh FILE...
# Prints the C source that runtime_files.h declares. What only readers and formatters need is left
# out, since a file may be read again at each event.
set -eu

echo '#include "emit/runtime_files.h"'
echo 'const RuntimeFile runtime_files[] = {'
for file in "$@"; do
    printf '{"%s", (const char *const[]){\n' "${file#runtime/}"
    sed -e '/^#if MINLEX_NEVER$/,/^#e/{' -e '/^#/!d' -e '}' -e '/clang-format/d' \
        -e 's/[\\"?]/\\&/g' -e 's/.*/"&",/' "$file"
    echo '0}},'
done
echo '{0, 0}};'

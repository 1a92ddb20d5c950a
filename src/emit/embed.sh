#!/bin/sh
# usage: embed.sh FILE...
# Prints the C source that runtime_files.h declares. Lines of // comments are for those who work on
# the runtime, and are left out.
set -eu

echo '#include "emit/runtime_files.h"'
echo 'const RuntimeFile runtime_files[] = {'
for file in "$@"; do
    printf '{"%s", (const char *const[]){\n' "${file#runtime/}"
    sed -e '/^ *\/\//d' -e 's/[\\"?]/\\&/g' -e 's/.*/"&",/' "$file"
    echo '0}},'
done
echo '{0, 0}};'

#!/usr/bin/env bash
# usage: bench/inputs.sh NAME FILE
# Writes one of the benchmark's inputs: real text from Debian packages, with no file in it twice.
set -euo pipefail
export LC_ALL=C
shopt -s nullglob

readonly LEAST_BYTES=5000000 MOST_BYTES=6000000

files_under() {
    local pattern=$1 folder
    for folder in "${@:2}"; do
        [ ! -d "$folder" ] || find "$folder/" -type f -name "$pattern" | sort
    done
}

list_files() {
    case $1 in
    c | ascii) # linux-libc-dev, libc6-dev
        files_under '*.h' /usr/include/linux /usr/include/*-linux-*/{bits,sys,asm} /usr/include/asm-generic
        ;;
    json) # iso-codes, node-mdn-browser-compat-data
        files_under '*.json' /usr/share/iso-codes/json /usr/share/nodejs/@mdn/browser-compat-data/{css,javascript,html,api}
        ;;
    sql) # postgresql-postgis-scripts: its functions first, then its data; upgrades repeat both
        files_under '*.sql' /usr/share/postgresql/*/extension | grep -Ev -- '--.*--|/postgis--' || true
        files_under postgis.sql /usr/share/postgresql/*/contrib
        files_under spatial_ref_sys.sql /usr/share/postgresql/*/contrib
        ;;
    python) # libpython3-stdlib
        files_under '*.py' /usr/lib/python3.* | grep -Ev '/(encodings|pydoc_data)/' || true
        ;;
    world) # fortunes-ru, fortunes-zh
        files_under '*' /usr/share/games/fortunes | grep -E '/(ru/.*|chinese|song100|tang300)$' | grep -v '\.dat$' || true
        ;;
    esac
}

without_copies() { xargs -r -d '\n' cksum | awk '!seen[$1, $2]++' | cut -d' ' -f3-; }

list_files "$1" | without_copies | xargs -r -d '\n' cat >"$2.all"
[ "$1" != ascii ] || { tr -d '\200-\377' <"$2.all" >"$2.tmp" && mv "$2.tmp" "$2.all"; }
head -c $MOST_BYTES "$2.all" | sed '$d' >"$2.tmp"
rm "$2.all"
if [ "$(wc -c <"$2.tmp")" -lt $LEAST_BYTES ]; then
    echo "bench: too little $1 text is installed; run ./bootstrap.sh bench, or put your own in $2" >&2
    exit 1
fi
mv "$2.tmp" "$2"

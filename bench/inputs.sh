#!/usr/bin/env bash
# usage: bench/inputs.sh NAME FILE
# Writes one of the benchmark's inputs: real text from Debian packages, with no file in it twice.
# Only the dates, URLs and log lines are made up.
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
    json-min) # node-mdn-browser-compat-data
        files_under data.json /usr/share/nodejs/@mdn/browser-compat-data
        ;;
    queries) # mariadb-test-data
        files_under '*.test' /usr/share/{mysql/mysql,mariadb/mariadb}-test/{main,suite}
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

contents() { list_files "$1" | without_copies | xargs -r -d '\n' cat; }

# The statements of a test script that are queries in plain SQL, each only once.
only_queries() {
    tr -d '\0' | awk '
        text == "" && tolower($1) !~ /^(select|with|update|delete|create)$/ { next }
        { text = text $0 "\n" }
        /;[ \t]*$/ {
            if (text !~ /[\\#$]/ && gsub(/\047/, "&", text) % 2 == 0 && !seen[text]++) printf "%s", text
            text = ""
        }'
}

text_of() {
    case $1 in
    c-source) # xorg-server-source, without the folders of tables
        tar -xOf /usr/src/xorg-server.tar.xz --wildcards --exclude '*/hw/*' --exclude '*/glx/*' '*.c' || true
        ;;
    dates | urls | logs) awk -v kind="$1" -v bytes=$MOST_BYTES -f "$(dirname "$0")/records.awk" ;;
    ascii) contents "$1" | tr -d '\200-\377' ;;
    queries) contents "$1" | only_queries ;;
    *) contents "$1" ;;
    esac
}

text_of "$1" >"$2.all"
head -c $MOST_BYTES "$2.all" | sed '1!{ $d; }' >"$2.tmp"
rm "$2.all"
if [ "$(wc -c <"$2.tmp")" -lt $LEAST_BYTES ]; then
    echo "bench: too little $1 text is installed; run ./bootstrap.sh bench, or put your own in $2" >&2
    exit 1
fi
mv "$2.tmp" "$2"

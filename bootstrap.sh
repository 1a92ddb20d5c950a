#!/usr/bin/env bash
# usage: ./bootstrap.sh COMMAND
#
# Installs the Debian packages that the command needs, and builds in build/. JOBS limits how
# many things run at a time.
#
#   build       build the programs and the library
#   demo        generate a scanner for C, run it, and show what minimization saved
#   check       run the tests, with few random rounds and without the costly ones
#   check-long  run all tests in full
#   bench       measure scanners against flex and re2c; further words go to bench/run.sh
#   sanitize    run all tests in full under ASan and UBSan, in build-sanitize/
#   lint        check formatting, clang-tidy, shellcheck and strict warnings
#   distcheck   make the tarball, and build and test that; further words name the only tests to run
#   fuzz        run the fuzzers; further words go to tests/fuzz/run.sh
#   travel      test on other processors, C libraries and compilers, and on Windows under Wine;
#               further words go to tests/scanner/travel.sh
#   package     make a Debian package in build-package/, and try it in a root of its own
set -euo pipefail
cd "$(dirname "$0")"

# Each entry is a package, and after a colon the program or file that shows it is there.
build_needs=(gcc:cc libc6-dev:/usr/include/stdio.h make:make autoconf:autoreconf automake:automake
    libtool:libtoolize bison:bison re2c:re2c unicode-data:/usr/share/unicode/UnicodeData.txt)
check_needs=(libcunit1-dev:/usr/include/CUnit/CUnit.h flex:flex libfl-dev:/usr/include/FlexLexer.h
    g++:c++ clang:clang libclang-rt-dev: cmake:cmake meson:meson ninja-build:ninja
    pkg-config:pkg-config graphviz:dot libfst-tools:fstminimize jq:jq gdb:gdb)
lint_needs=(clang-format:clang-format clang-tidy:clang-tidy shellcheck:shellcheck git:git)
bench_needs=(flex:flex libfst-tools:fstminimize time:/usr/bin/time iso-codes: node-mdn-browser-compat-data:
    postgresql-postgis-scripts: libpython3-stdlib: fortunes-ru: fortunes-zh: xorg-server-source:
    mariadb-test-data: xz-utils:xz clang:clang g++:c++ libfl-dev:/usr/include/FlexLexer.h)
travel_needs=(qemu-user:qemu-aarch64 gcc-i686-linux-gnu:i686-linux-gnu-gcc libc6-dev-i386-cross:
    gcc-aarch64-linux-gnu:aarch64-linux-gnu-gcc libc6-dev-arm64-cross:
    gcc-s390x-linux-gnu:s390x-linux-gnu-gcc libc6-dev-s390x-cross:
    musl-tools:musl-gcc tcc:tcc gcc-mingw-w64-x86-64:x86_64-w64-mingw32-gcc wine:wine wine64:
    gcc-avr:avr-gcc avr-libc:/usr/lib/avr/include/stdio.h simavr:simavr lld:wasm-ld nodejs:node)
package_needs=(lintian:lintian dpkg-dev:dpkg-shlibdeps flex: libfl-dev:)

jobs=${JOBS:-$(getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)}

is_present() {
    local package=${1%%:*} proof=${1#*:}
    case $proof in
    '') ! command -v dpkg-query >/dev/null ||
        [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == *' installed' ]] ;;
    /*) [ -e "$proof" ] ;;
    *) command -v "$proof" >/dev/null ;;
    esac
}

install_missing() {
    local entry missing=() as_root=()
    for entry in "$@"; do
        is_present "$entry" || missing+=("${entry%%:*}")
    done
    [ ${#missing[@]} -gt 0 ] || return 0

    [ "$(id -u)" = 0 ] || as_root=(sudo)
    if ! command -v apt-get >/dev/null || ! command -v "${as_root[0]:-true}" >/dev/null; then
        echo "bootstrap.sh: install these first (Debian's names): ${missing[*]}" >&2
        exit 1
    fi
    echo "Installing ${missing[*]}"
    local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
    "${apt[@]}" update
    "${apt[@]}" install -y --no-install-recommends "${missing[@]}" >/dev/null
}

# build_in FOLDER [CONFIGURE_ARGUMENT...]
build_in() {
    local folder=$1 log
    shift
    install_missing "${build_needs[@]}"
    if [ ! -x configure ] || [ ! -f Makefile.in ]; then
        log=$(autoreconf -i 2>&1) || { echo "$log" >&2 && exit 1; }
    fi
    mkdir -p "$folder"
    # What configure found depends on what was installed then.
    local entry found=''
    for entry in "${check_needs[@]}"; do
        if is_present "$entry"; then found+=" $entry"; fi
    done
    if [ ! -f "$folder/Makefile" ] || [ "$(cat "$folder/found" 2>/dev/null)" != "$found" ]; then
        (cd "$folder" && ../configure --quiet "$@")
        echo "$found" >"$folder/found"
    fi
    make -s -C "$folder" -j"$jobs"
}

# Automake counts programs and scripts; this adds up the tests in them.
check_in() {
    local status=0
    make -s -C "$1" -j"$jobs" check VERBOSE=yes || status=$?
    find "$1/tests" -name '*.trs' | sed 's/trs$/log/' | xargs cat |
        awk '/^SKIP test_/ { print }
             /^[0-9]+ passed, [0-9]+ failed/ { passed += $1; failed += $3; skipped += $5; deferred += $7 }
             END { printf "%d passed, %d failed, %d skipped", passed, failed, skipped
                   print deferred ? ", " deferred " left to check-long" : "" }'
    return $status
}

command=${1:-}
shift || true
case $command in
build)
    build_in build
    ;;
demo)
    build_in build
    bash examples/demo.sh build
    ;;
check | check-long)
    install_missing "${build_needs[@]}" "${check_needs[@]}"
    build_in build
    [ "$command" = check ] || export TEST_LONG=1
    check_in build
    ;;
sanitize)
    sanitizers='-fsanitize=address,undefined -fno-sanitize-recover=all'
    install_missing "${build_needs[@]}" "${check_needs[@]}"
    build_in build-sanitize CFLAGS="-O1 -g1 $sanitizers" LDFLAGS="$sanitizers"
    TEST_LONG=1 TEST_CFLAGS=$sanitizers check_in build-sanitize
    ;;
lint)
    install_missing "${build_needs[@]}" "${check_needs[@]}" "${lint_needs[@]}"
    build_in build
    bash .ci/lint "$@"
    ;;
distcheck)
    install_missing "${build_needs[@]}" "${check_needs[@]}"
    build_in build
    # For a few tests, the optimizer is not worth the wait.
    make -s -C build -j"$jobs" distcheck ${1:+TESTS="$*" DISTCHECK_CONFIGURE_FLAGS=CFLAGS=-O0}
    ;;
bench)
    install_missing "${build_needs[@]}" "${bench_needs[@]}"
    build_in build
    bash bench/run.sh "$@"
    ;;
fuzz)
    install_missing "${build_needs[@]}" "${check_needs[@]}"
    build_in build
    bash tests/fuzz/run.sh "$@"
    ;;
travel)
    install_missing "${build_needs[@]}" "${check_needs[@]}" "${travel_needs[@]}"
    build_in build
    TEST_LONG=1 bash tests/scanner/travel.sh "$@"
    ;;
package)
    install_missing "${build_needs[@]}" "${package_needs[@]}"
    export DEB_BUILD_MAINT_OPTIONS=hardening=+all
    build_in build-package --prefix=/usr --libdir="/usr/lib/$(dpkg-architecture -q DEB_HOST_MULTIARCH)" \
        CFLAGS="$(dpkg-buildflags --get CFLAGS)" CPPFLAGS="$(dpkg-buildflags --get CPPFLAGS)" \
        LDFLAGS="$(dpkg-buildflags --get LDFLAGS)"
    package=$(bash packaging/debian/build.sh build-package)
    PACKAGE=$package bash tests/install/package.sh
    echo "$package"
    ;;
*)
    sed -n '2,/^set /s/^# \{0,1\}//p' bootstrap.sh >&2
    exit 2
    ;;
esac

#!/usr/bin/env bash
# usage: PACKAGE=minlex.deb tests/install/package.sh, which ./bootstrap.sh package runs.
# dpkg installs and removes the package in a root of its own, so this machine is not changed.
# shellcheck source=tests/install/lib.sh
. "$(dirname "$0")/lib.sh"

# dpkg refuses to start without ldconfig on the PATH.
in_root() { PATH=$PATH:/usr/sbin:/sbin dpkg --root="$PWD/root" --log=/dev/null --force-not-root "$@"; }

# A root whose database has this machine's C library, which is all that the package may need.
new_root() {
    mkdir -p root/var/lib/dpkg/{info,updates} root/usr
    dpkg-query -W -f 'Package: libc6\nStatus: install ok installed\nVersion: ${Version}\n' \
        "libc6:$(dpkg --print-architecture)" >root/var/lib/dpkg/status
    printf '%s\n' "Architecture: $(dpkg --print-architecture)" 'Maintainer: none' 'Description: libc' '' \
        >>root/var/lib/dpkg/status
    printf '/.\n/usr\n/libc.so.6\n' >root/var/lib/dpkg/info/libc6.list
    touch root/libc.so.6
}

# Packs the files of an installed package again, and installs them in the root.
copy_package() {
    mkdir -p "$1/DEBIAN"
    dpkg-query -W -f 'Package: ${Package}\nVersion: ${Version}\nArchitecture: all\n' "$1" >"$1/DEBIAN/control"
    printf '%s\n' 'Maintainer: none' 'Description: a copy' >>"$1/DEBIAN/control"
    dpkg-query -L "$1" | sed -n 's|^/usr/|usr/|p' |
        tar c -C / --no-recursion --ignore-failed-read -T - | tar x -C "$1"
    dpkg-deb -Znone --build "$1" "$1.deb"
    in_root --install "$1.deb"
}

snapshot() { find root -path root/var -prune -o -type f -exec cksum {} + -o -print | sort; }

installs_works_and_goes() {
    local usr=$PWD/root/usr
    snapshot >before
    in_root --install "$PACKAGE"
    assert_equal '' "$(snapshot | comm -23 before -)"

    copy_example make
    PATH=$usr/bin:$PATH make
    assert_equal '2 3 14' "$(printf 'one two\nthree\n' | run ./wordcount)"
    printf '%%%%\n[0-9]+ putchar(35);\n' | "$usr/libexec/minlex/lex"
    assert_from_minlex lex.yy.c
    compile -o digits lex.yy.c "$usr/libexec/minlex/libfl.a"
    assert_equal 'a#b' "$(echo a12b | run ./digits)"

    local library=("$usr"/lib/*/libminlex.so)
    compile -I"$usr/include" -o wildcards "$TOP_SRCDIR/examples/frontend/wildcards.c" "${library[0]}"
    LD_LIBRARY_PATH=${library[0]%/*} ./wildcards '*.c' >match.c
    assert_contains match.c 'match('

    in_root --install "$PACKAGE" # as an upgrade does
    in_root --remove minlex
    snapshot | diff before -
    assert_lacks root/var/lib/dpkg/status minlex
}

test_without_flex() {
    new_root
    installs_works_and_goes
}

test_beside_flex() {
    new_root
    copy_package flex
    copy_package libfl-dev
    [ -x root/usr/bin/flex ]
    installs_works_and_goes
}

# What is left only the project's owner can give: a maintainer's address, and a licence.
test_lintian() {
    need lintian
    lintian --display-info --pedantic --fail-on none "$PACKAGE" >tags
    assert_equal $'bogus-mail-host\nno-copyright-file' "$(cut -d' ' -f3 tags | sed 's/-in-debian-changelog$//' | sort -u)"
}

run_tests "$@"

#!/usr/bin/env bash
# usage: packaging/debian/build.sh BUILD_FOLDER
# Makes a Debian package in that folder, and prints its path. The folder must have been configured
# for /usr, as ./bootstrap.sh package does.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
cd "$1"
umask 022

root=$PWD/debian/minlex
rm -rf debian minlex_*.deb
make -s install DESTDIR="$root" >/dev/null
find "$root" -name '*.la' -delete
strip=(strip --remove-section=.comment --remove-section=.note)
find "$root" -type f -executable -exec "${strip[@]}" --strip-unneeded {} +
find "$root" -name '*.a' -exec "${strip[@]}" --strip-debug --enable-deterministic-archives {} +
find "$root" -type f -name '*.so.*' -exec chmod 644 {} +
find "$root/usr/share/man" -type f -exec gzip -9n {} +
install -D -m 644 "$here/lintian-overrides" "$root/usr/share/lintian/overrides/minlex"
mkdir -p "$root/usr/share/doc/minlex"
gzip -9n <"$here/changelog" >"$root/usr/share/doc/minlex/changelog.gz"

version=$(sed -n 's/^VERSION = //p' Makefile)
if [ "$(dpkg-parsechangelog -l "$here/changelog" -S Version)" != "$version" ]; then
    echo "$here/changelog does not start with version $version" >&2
    exit 1
fi
architecture=$(dpkg --print-architecture)
size=$(du -sk "$root" | cut -f1)
soname=$(find "$root" -type f -name 'libminlex.so.*' | sed 's/.*\.so\.\([0-9]*\).*/\1/')

mkdir "$root/DEBIAN"
: >debian/control # dpkg-shlibdeps wants one
depends=$(dpkg-shlibdeps -O "$root"/usr/bin/* "$root"/usr/lib/*/libminlex.so.*.*)
sed -e "s/@VERSION@/$version/g" -e "s/@ARCHITECTURE@/$architecture/" -e "s/@SIZE@/$size/" \
    -e "s/@SONAME@/$soname/" -e "s/@DEPENDS@/${depends#shlibs:Depends=}/" "$here/control.in" >"$root/DEBIAN/control"
echo "libminlex $soname minlex (>= $version)" >"$root/DEBIAN/shlibs"
dpkg-gensymbols -q -pminlex -v"$version" -P"$root"
echo '* Build-Depends-Package: libminlex-dev' | sed -i '1r /dev/stdin' "$root/DEBIAN/symbols"
echo 'activate-noawait ldconfig' >"$root/DEBIAN/triggers"
(cd "$root" && find usr -type f -print0 | LC_ALL=C sort -z | xargs -0 md5sum >DEBIAN/md5sums)

package=$PWD/minlex_${version}_$architecture.deb
dpkg-deb --root-owner-group --build "$root" "$package" >&2
echo "$package"

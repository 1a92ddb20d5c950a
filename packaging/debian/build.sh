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
make -s install-strip DESTDIR="$root" >/dev/null
find "$root" -name '*.la' -delete
find "$root" -type f -name '*.so.*' -exec chmod 644 {} +
find "$root/usr/share/man" -type f -exec gzip -9n {} +

version=$(sed -n 's/^VERSION = //p' Makefile)
architecture=$(dpkg --print-architecture)
size=$(du -sk "$root" | cut -f1)
soname=$(find "$root" -type f -name 'libminlex.so.*' | sed 's/.*\.so\.\([0-9]*\).*/\1/')

mkdir "$root/DEBIAN"
: >debian/control # dpkg-shlibdeps wants one
depends=$(dpkg-shlibdeps -O "$root"/usr/bin/* "$root"/usr/lib/*/libminlex.so.*.*)
sed -e "s/@VERSION@/$version/" -e "s/@ARCHITECTURE@/$architecture/" -e "s/@SIZE@/$size/" \
    -e "s/@DEPENDS@/${depends#shlibs:Depends=}/" "$here/control.in" >"$root/DEBIAN/control"
echo "libminlex $soname minlex (>= $version)" >"$root/DEBIAN/shlibs"
echo 'activate-noawait ldconfig' >"$root/DEBIAN/triggers"
(cd "$root" && find usr -type f -print0 | LC_ALL=C sort -z | xargs -0 md5sum >DEBIAN/md5sums)

package=$PWD/minlex_${version}_$architecture.deb
dpkg-deb --root-owner-group --build "$root" "$package" >&2
echo "$package"

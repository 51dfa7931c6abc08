#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Builds the Debian packages in build/deb, and installs nothing. Run it from the top folder.
set -eu

if ! dpkg-checkbuilddeps; then
	echo "To get what is missing: sudo apt build-dep ./" >&2
	exit 1
fi

# dpkg-buildpackage writes to the source's parent folder, so it is run on a copy.
rm -rf build/deb
mkdir -p build/deb/source
tar -c --exclude=./build --exclude=./.git . | tar -x -C build/deb/source
unset MAKEFLAGS
(cd build/deb/source && DEB_BUILD_OPTIONS=noautodbgsym dpkg-buildpackage --build=binary --no-sign)
rm -rf build/deb/source

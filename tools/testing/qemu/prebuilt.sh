#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Unpack one of Debian's prebuilt kernels with its headers into the cache, unless
# it is there already, and print its folder. That holds "Image" and "build".
#
#   prebuilt.sh SUITE ARCH FLAVOUR
set -eu

here=$(dirname "$(readlink -f "$0")")
cache=${LCDTERM_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcdterm}
folder=$cache/debian-$1-$3
mkdir -p "$cache"
exec 9>"$folder.lock"
flock 9

if [ ! -e "$folder/build" ]; then
	echo "Fetching Debian's $3 kernel" >&2
	rm -rf "$folder"
	headers=$("$here/debian.sh" depends "$1" "$2" "linux-headers-$3" | head -n 1)
	release=${headers#linux-headers-}
	"$here/debian.sh" unpack "$1" "$2" "$folder" "$headers" "${headers%-"$3"}-common" \
		"linux-image-$release"
	# The build tools run on this machine.
	"$here/debian.sh" unpack "$1" "$(dpkg --print-architecture)" "$folder" \
		"linux-kbuild-$(echo "$release" | cut -d. -f1,2)"

	rm -rf "$folder/lib/modules"
	ln -s "boot/vmlinuz-$release" "$folder/Image"
	sed -i "s|/usr/src/|$folder/usr/src/|" "$folder/usr/src/$headers/Makefile"
	ln -s "usr/src/$headers" "$folder/build"
fi
echo "$folder"

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Unpack one of Debian's prebuilt kernels with its headers into the cache, unless
# it is there already, and print its folder. That holds "Image", "build",
# and in "modules" those that the I2C boards use.
#
#   prebuilt.sh SUITE ARCH FLAVOUR
set -eu

here=$(dirname "$(readlink -f "$0")")
cache=${LCDTERM_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcdterm}
folder=$cache/debian-$1-$3
mkdir -p "$cache"
exec 9>"$folder.lock"
flock 9

if [ ! -e "$folder/build" ] || [ ! -d "$folder/modules" ]; then
	echo "Fetching Debian's $3 kernel, once (about 30 seconds)" >&2
	rm -rf "$folder"
	release=$("$here/headers.sh" "$1" "$2" "$3" "$folder")
	headers=linux-headers-$release
	"$here/debian.sh" unpack "$1" "$2" "$folder" "linux-image-$release"

	mkdir "$folder/modules"
	find "$folder/lib/modules" \( -name evdev.ko -o -name i2c-dev.ko \
		-o -name led-class-multicolor.ko \) -exec cp {} "$folder/modules" \;
	rm -rf "$folder/lib/modules"
	ln -s "boot/vmlinuz-$release" "$folder/Image"
	sed -i "s|/usr/src/|$folder/usr/src/|" "$folder/usr/src/$headers/Makefile"
	ln -s "usr/src/$headers" "$folder/build"
fi
echo "$folder"

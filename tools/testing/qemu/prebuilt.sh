#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Unpack one of Debian's prebuilt kernels with its headers into the cache, unless
# it is there already, and print its folder. That holds "Image", "build",
# and in "modules" those that the I2C boards and the buttons use.
#
#   prebuilt.sh SUITE ARCH FLAVOUR
set -eu

here=$(dirname "$(readlink -f "$0")")
cache=${LCDTERM_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcdterm}
folder=$cache/debian-$1-$3
mkdir -p "$cache"
exec 9>"$folder.lock"
flock 9

wanted="evdev gpio_keys i2c-dev led-class-multicolor"

has_modules() {
	for module in $wanted; do
		[ -e "$folder/modules/$module.ko" ] || return 1
	done
}

# Move the wanted modules out of a package that is unpacked in this folder.
keep_modules() {
	mkdir -p "$folder/modules"
	for module in $wanted; do
		mv "$(find "$1/lib/modules" -name "$module.ko")" "$folder/modules"
	done
	rm -rf "$1/lib/modules"
}

# Others may be using the folder, so it is replaced only if Debian no longer has its release.
if [ -e "$folder/build" ] && ! has_modules; then
	echo "Fetching more modules of Debian's $3 kernel, once (about 20 seconds)" >&2
	image=$(readlink "$folder/Image")
	if "$here/debian.sh" unpack "$1" "$2" "$folder.new" "linux-image-${image#boot/vmlinuz-}"; then
		keep_modules "$folder.new"
	fi
	rm -rf "$folder.new"
fi

if [ ! -e "$folder/build" ] || ! has_modules; then
	echo "Fetching Debian's $3 kernel, once (about 30 seconds)" >&2
	rm -rf "$folder"
	release=$("$here/headers.sh" "$1" "$2" "$3" "$folder")
	headers=linux-headers-$release
	"$here/debian.sh" unpack "$1" "$2" "$folder" "linux-image-$release"

	keep_modules "$folder"
	ln -s "boot/vmlinuz-$release" "$folder/Image"
	sed -i "s|/usr/src/|$folder/usr/src/|" "$folder/usr/src/$headers/Makefile"
	ln -s "usr/src/$headers" "$folder/build"
fi
echo "$folder"

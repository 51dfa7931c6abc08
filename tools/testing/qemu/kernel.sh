#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Make an arm64 test kernel in the cache, unless it is there already, and print
# its build folder.
#
#   kernel.sh 6.12 | 6.1 | 6.12-debug	built from Debian's source
#   kernel.sh source SERIES		the source tree alone; also of one in backports
set -eu

here=$(dirname "$(readlink -f "$0")")
cache=${LCDTERM_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcdterm}
mkdir -p "$cache"

source_tree() {
	tree=$cache/linux-source-$1
	case $1 in
	6.1) suite=bookworm ;;
	6.12) suite=trixie ;;
	*) suite=trixie-backports ;;
	esac
	(
		flock 9
		[ ! -d "$tree" ] || exit 0
		echo "Fetching Linux $1, once (about 30 seconds)" >&2
		rm -rf "$tree.new"
		"$here/debian.sh" unpack $suite arm64 "$tree.new" "linux-source-$1"
		tar -C "$tree.new" -xf "$tree.new/usr/src/linux-source-$1.tar.xz"
		mv "$tree.new/linux-source-$1" "$tree"
		rm -rf "$tree.new"
	) 9>"$tree.lock"
}

kmake() {
	make -s -C "$tree" O="$build" ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- "$@" >&2
}

if [ "$1" = source ]; then
	source_tree "$2"
	echo "$tree"
	exit
fi

source_tree "${1%-debug}"
build=$cache/kernel-$1
mkdir -p "$build"
exec 9>"$build.lock"
flock 9

cat "$here/kernel.config" >"$build/wanted.config"
[ "$1" = "${1%-debug}" ] || cat "$here/debug.config" >>"$build/wanted.config"

if ! cmp -s "$build/wanted.config" "$build/built.config"; then
	echo "Building the $1 test kernel in $build, once (about 5 to 10 minutes)" >&2
	unset MAKEFLAGS
	kmake KCONFIG_ALLCONFIG="$build/wanted.config" allnoconfig
	# Kconfig drops an option with unmet dependencies in silence.
	if grep '^CONFIG_' "$build/wanted.config" | grep -vxFf "$build/.config" >&2; then
		echo "kernel.sh: the options above did not take" >&2
		exit 1
	fi
	kmake -j"$(nproc)" Image modules broadcom/bcm2837-rpi-3-b.dtb DTC_FLAGS="-@ -q"
	cp "$build/wanted.config" "$build/built.config"
fi
echo "$build"

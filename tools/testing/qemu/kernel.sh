#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Make a test kernel in the cache from Debian's source, unless it is there already,
# and print its build folder.
#
#   kernel.sh SERIES		for arm64, such as 6.12
#   kernel.sh SERIES-debug	with the sanitisers
#   kernel.sh SERIES-armhf	for 32-bit ARM
#   kernel.sh source SERIES	the source tree alone
#   kernel.sh newest		print the newest series that Debian has
set -eu

here=$(dirname "$(readlink -f "$0")")
cache=${LCDTERM_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcdterm}
mkdir -p "$cache"

# A series and its suite on each line, the newest last.
recent_series() {
	for suite in trixie-backports sid; do
		"$here/debian.sh" depends $suite arm64 linux-source | sed "s/^linux-source-//; s/$/ $suite/"
	done | sort -V
}

source_tree() {
	tree=$cache/linux-source-$1
	(
		flock 9
		[ ! -d "$tree" ] || exit 0
		case $1 in
		6.1) suite=bookworm ;;
		6.12) suite=trixie ;;
		*) suite=$(recent_series | awk -v series="$1" '$1 == series "" { print $2; exit }') ;;
		esac
		echo "Fetching Linux $1, once (about 30 seconds)" >&2
		rm -rf "$tree.new"
		"$here/debian.sh" unpack "${suite:?Debian has no Linux $1}" arm64 "$tree.new" \
			"linux-source-$1"
		tar -C "$tree.new" -xf "$tree.new/usr/src/linux-source-$1.tar.xz"
		mv "$tree.new/linux-source-$1" "$tree"
		rm -rf "$tree.new"
	) 9>"$tree.lock"
}

kmake() {
	make -s -C "$tree" O="$build" ARCH=$arch CROSS_COMPILE=$triplet- "$@" >&2
}

case $1 in
source)
	source_tree "$2"
	echo "$tree"
	exit
	;;
newest)
	recent_series | tail -n 1 | cut -d ' ' -f 1 | grep .
	exit
	;;
*-armhf) arch=arm triplet=arm-linux-gnueabihf image=zImage board=bcm2836-rpi-2-b no_yield= ;;
*) arch=arm64 triplet=aarch64-linux-gnu image=Image board=bcm2837-rpi-3-b
	no_yield=-Wa,$here/no-yield.s ;;
esac

series=${1%%-*}
source_tree "$series"
build=$cache/kernel-$1
mkdir -p "$build"
exec 9>"$build.lock"
flock 9

cat "$here/kernel.config" >"$build/wanted.config"
[ "$1" = "$series" ] || cat "$here/${1#*-}.config" >>"$build/wanted.config"

if ! cmp -s "$build/wanted.config" "$build/built.config"; then
	echo "Building the $1 test kernel in $build, once (about 5 minutes)" >&2
	unset MAKEFLAGS
	kmake KCONFIG_ALLCONFIG="$build/wanted.config" allnoconfig
	# No test needs these large parts, and only EXPERT lets them be turned off.
	"$tree/scripts/config" --file "$build/.config" -e EXPERT -d BLOCK -d IO_URING -d AIO
	kmake olddefconfig
	# Kconfig drops an option with unmet dependencies in silence.
	if grep '^CONFIG_' "$build/wanted.config" | grep -vxFf "$build/.config" >&2; then
		echo "kernel.sh: the options above did not take" >&2
		exit 1
	fi
	# Before Linux 6.5, 32-bit ARM had no folder for each vendor's device trees.
	dts=$(find "$tree/arch/$arch/boot/dts" -name $board.dts -printf %P)
	kmake -j"$(nproc)" $image modules "${dts%s}b" DTC_FLAGS="-@ -q" CFLAGS_delay.o="$no_yield"
	cp "$build/wanted.config" "$build/built.config"
fi
echo "$build"

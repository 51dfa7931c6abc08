#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Builds the driver, the simulator and the test modules for one kernel. The build runs in a tree
# of symbolic links to the sources, so that several kernels can share one checkout.
#
#   modules.sh KDIR FOLDER [MAKE-ARGUMENT...]	for arm64, unless those say otherwise
set -eu

top=$(readlink -f "$(dirname "$0")/../../..")
kernel=$1
mkdir -p "$2"
folder=$(readlink -f "$2")
shift 2

parts="drivers/auxdisplay/lcdterm kunit tools/sim tools/testing/qemu"
find "$folder" -xtype l -delete
for part in $parts; do
	find "$top/$part" -type f ! -name '*.mod.c' ! -name tables.h \
		\( -name '*.[ch]' -o -name '*.mk' -o -name '*.awk' -o -name '*.txt' -o -name Kbuild \) |
		while read -r file; do
			link=$folder${file#"$top"}
			[ -L "$link" ] || { mkdir -p "${link%/*}" && ln -s "$file" "$link"; }
		done
	echo "obj-m += $part/"
done >"$folder/Kbuild"

unset MAKEFLAGS
exec make -s -j"$(nproc)" -C "$kernel" M="$folder" CONFIG_LCDTERM=m \
	ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- "$@" modules

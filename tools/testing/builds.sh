#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# "make test-builds". It builds the module at W=1 for three of Debian's kernels on three
# architectures, and inside a kernel tree with each optional subsystem off. A build that prints
# anything counts as failed, and the script then fails at its end. It needs root, for a chroot.
set -eu

cd "$(dirname "$0")/../.."
qemu=tools/testing/qemu
driver=drivers/auxdisplay/lcdterm
work=$PWD/build/builds
passed=0 failed=0
unset MAKEFLAGS

# check NAME COMMAND...: it must succeed, and print nothing.
check() {
	name=$1
	shift
	if output=$("$@" 2>&1) && [ -z "$output" ]; then
		echo "ok      $name"
		passed=$((passed + 1))
	else
		printf 'FAILED  %s\n%s\n' "$name" "$output"
		failed=$((failed + 1))
	fi
}

# New kernels' build tools need a newer C library than this machine may have, so this builds
# in a Debian 13 chroot.
against_headers() {
	suite=$1 arch=$2 kernel_arch=$3 triplet=$4
	rm -rf "$work/root/usr/src" "$work/root/module"
	release=$($qemu/headers.sh "$suite" "$arch" "$arch" "$work/headers")
	mv "$work/headers/usr/src" "$work/root/usr"
	cp -a "$work"/headers/usr/lib/linux-kbuild-* "$work/root/usr/lib"
	rm -rf "$work/headers"
	make -s -f packaging/files.mk source SOURCE="$work/root/module"

	check "$release" $qemu/root.sh run "$work/root" "
		make -s -j$(nproc) -C /usr/src/linux-headers-$release M=/module CONFIG_LCDTERM=m W=1 \
			ARCH=$kernel_arch CROSS_COMPILE=$triplet- CC=$triplet-gcc \
			CONFIG_DEBUG_INFO= CONFIG_DEBUG_INFO_BTF_MODULES= modules 2>&1 |
			sed '/^warning: .* differs from the one used/,/^  You are using/d'
		test -s /module/lcdterm.ko"
}

amake() {
	make -s -j"$(nproc)" ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf- "$@"
}

# Debian's 64-bit modpost misreads 32-bit modules, so this starts from the source. With no
# kernel to link against, it looks for what only 32-bit kernels lack: 64-bit division.
for_32_bit_arm() {
	rm -rf "$work/arm" "$work/module"
	make -s -f packaging/files.mk source SOURCE="$work/module"
	amake -C "$1" O="$work/arm" multi_v7_defconfig modules_prepare >/dev/null || return
	amake -C "$work/arm" M="$work/module" CONFIG_LCDTERM=m W=1 KBUILD_MODPOST_WARN=1 modules 2>&1 |
		sed -E '/Module.symvers|undefined!$|unresolved symbol|KBUILD_MODPOST_WARN/d
			/Modules may not|as warning$|if you want to proceed/d'
	symbols=$(arm-linux-gnueabihf-nm -u "$work/module/lcdterm.ko") || return
	! echo "$symbols" | grep -E '__aeabi_u?ldivmod|__u?(div|mod)di3'
}

kmake() {
	make -s -j"$(nproc)" -C "$work/tree" O="$work/objects" ARCH=arm64 \
		CROSS_COMPILE=aarch64-linux-gnu- "$@"
}

# Linking the whole kernel shows that the driver calls nothing that is configured off. With EXPERT,
# allnoconfig turns off all that it can. That makes the check stricter and the kernel smaller.
# Turning I2C on or off would also switch RT_MUTEXES, which recompiles the whole kernel. That option
# cannot be set directly, so FUTEX, which implies it, is always on.
in_tree() {
	printf 'CONFIG_%s\n' EXPERT=y MODULES=y GPIOLIB=y AUXDISPLAY=y NEW_LEDS=y FUTEX=y \
		RT_MUTEXES=y "$@" >"$work/wanted"
	kmake KCONFIG_ALLCONFIG="$work/wanted" allnoconfig || return
	! grep -vxFf "$work/objects/.config" "$work/wanted" || return
	kmake vmlinux modules || return
	grep -qs lcdterm_platform_driver "$work/objects/System.map" "$work/objects/$driver/lcdterm.ko"
}

rm -rf "$work"
$qemu/root.sh make "$work/root" make gcc gcc-aarch64-linux-gnu libelf1t64 libdw1t64 kmod perl \
	python3
for suite in bookworm trixie trixie-backports; do
	against_headers "$suite" arm64 arm64 aarch64-linux-gnu
	against_headers "$suite" amd64 x86_64 x86_64-linux-gnu
	series=$(echo "$release" | cut -d . -f 1,2)
	source=$($qemu/kernel.sh source "$series")
	check "$series on 32-bit ARM" for_32_bit_arm "$source"
done

# The copy keeps the cached source clean.
cp -a --reflink=auto "$($qemu/kernel.sh source 6.12)" "$work/tree"
make -s -f packaging/files.mk source SOURCE="$work/tree/$driver"
cp $driver/Kconfig "$work/tree/$driver"
sed -i '/^endif # AUXDISPLAY/e cat Kconfig' "$work/tree/drivers/auxdisplay/Kconfig"
# shellcheck disable=SC2016 # make expands it
echo 'obj-$(CONFIG_LCDTERM) += lcdterm/' >>"$work/tree/drivers/auxdisplay/Makefile"

# Each set begins with the value of CONFIG_LCDTERM. What a set does not name is off.
usual="TTY=y INPUT=y"
for options in "y $usual I2C=y PWM=y LEDS_CLASS=y LEDS_CLASS_MULTICOLOR=m" \
	"m $usual PWM=y LEDS_CLASS=y" "m $usual I2C=y LEDS_CLASS=y" "m $usual I2C=y PWM=y" \
	"m I2C=m PWM=y LEDS_CLASS=m LEDS_CLASS_MULTICOLOR=m INPUT=m" y; do
	rm -rf "${work:?}/objects/$driver"
	# shellcheck disable=SC2086 # a list of words
	check "in a tree: LCDTERM=$options" in_tree LCDTERM=$options
	check "  and at W=1" kmake W=1 $driver/
done

rm -rf "$work"
echo "$passed passed, $failed failed"
[ $failed = 0 ]

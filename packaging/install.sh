#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Carries out "make install" and "make uninstall". Run it as root from the top folder, with
# install or uninstall as its argument. OVERLAY, if set, goes into config.txt.
#
# It records what it adds, so that uninstalling removes only that. A file that the user has
# edited is kept under another name, and is never overwritten or deleted.
set -eu
unset MAKEFLAGS

setup=/usr/local/sbin/lcdterm-setup
# This folder lists what was added: files and folders in "files", Debian packages in "packages".
record=/usr/local/share/lcdterm
slow_boards='Raspberry Pi (Zero|Model|2 |Compute Module (0|Rev))'
version=$(make -s --no-print-directory -f packaging/files.mk version)

die() {
	echo "$*" >&2
	exit 1
}

is_installed() {
	[ "$(dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null | head -n 1)" = installed ]
}

kernels() {
	for list in /lib/modules/*/modules.builtin; do
		[ ! -e "$list" ] || basename "$(dirname "$list")"
	done
}

# Print the header packages to install: those of the running kernel, and the metapackage that
# brings headers for later kernels. In a chroot the running kernel is not among the installed
# ones, so all of those are used instead.
header_packages() {
	for release in $(kernels | grep -xF "$(uname -r)" || kernels); do
		flavour=$(echo "$release" | sed -E 's/^[^-]*-((rpi)?[0-9]+-)?//')
		[ -e "/lib/modules/$release/build" ] || echo "linux-headers-$release"
		if is_installed "linux-image-$flavour"; then
			echo "linux-headers-$flavour"
		elif is_installed raspberrypi-kernel; then
			echo raspberrypi-kernel-headers
		fi
	done
}

# Say how long the builds will take. The running kernel counts, as it is about to get headers.
announce_builds() {
	count=0
	for release in $(kernels); do
		if [ -e "/lib/modules/$release/build" ] || [ "$release" = "$(uname -r)" ]; then
			count=$((count + 1))
		fi
	done
	[ $count -gt 0 ] || count=1
	if grep -qsE "$slow_boards" /sys/firmware/devicetree/base/model; then
		echo "On this Raspberry Pi the installation may take $((count * 10)) minutes or more:" \
			"the module is built for each kernel that has headers ($count here)," \
			"in up to 10 minutes each. Keep the power on and the session open." | fmt -w 80
	elif [ $count -gt 1 ]; then
		echo "The module will be built for $count kernels, in a few minutes each."
	fi
}

add_packages() {
	command -v apt-get >/dev/null || return 0
	missing=
	for package in dkms gcc libc6-dev pkg-config libgpiod-dev libfribidi-dev \
		device-tree-compiler ncurses-bin; do
		is_installed $package || missing="$missing $package"
	done
	headers=
	for package in $(header_packages); do
		is_installed "$package" || headers="$headers $package"
	done
	[ -n "$missing$headers" ] || return 0

	# Without --no-remove, a 64-bit kernel's headers could displace a 32-bit system's compiler.
	apt="apt-get -qq -y --no-remove --no-install-recommends"
	$apt update
	for package in $headers; do
		! $apt -s install "$package" >/dev/null 2>&1 || missing="$missing $package"
	done
	[ -n "$missing" ] || return 0
	echo "Installing$missing"
	# shellcheck disable=SC2086 # a list of words
	DEBIAN_FRONTEND=noninteractive $apt install $missing >/dev/null
	mkdir -p $record
	echo "$missing" >>$record/packages
	# Uninstall needs this file, and must find these packages even if the next step fails.
	[ -e $record/files ] || touch $record/files
}

remove_module() {
	for folder in /var/lib/dkms/lcdterm/*/source; do
		[ ! -L "$folder" ] ||
			dkms -q remove "lcdterm/$(basename "$(dirname "$folder")")" --all
	done
}

set_aside() {
	mv --backup=numbered "$1" "$1.lcdterm-backup"
	echo "Your own version of $1 is kept as $1.lcdterm-backup."
}

# Remove the recorded files in reverse order, so that a folder comes after its contents. A
# folder that now holds other files stays.
remove_files() {
	[ -e $record/files ] || return 0
	sort -r $record/files | while read -r path; do
		if [ -d "$path" ] && [ ! -L "$path" ]; then
			# Python writes this when root imports the package. If the folder stayed, it
			# could still be imported.
			[ "${path##*/}" != lcdterm ] || rm -rf "$path/__pycache__"
			rmdir --ignore-fail-on-non-empty "$path"
		elif [ -f "$path" ] && [ -n "$(find "$path" -newer $record/files)" ]; then
			# The list is newer than every file that was installed, so this one was
			# edited.
			set_aside "$path"
		else
			rm -f "$path"
		fi
	done
	rm -f $record/files
}

copy_files() {
	mkdir -p $record
	(cd "$1" && find . -mindepth 1) | cut -c 2- | sort | while read -r path; do
		if [ ! -d "$1$path" ]; then
			[ ! -e "$path" ] || cmp -s "$1$path" "$path" || set_aside "$path"
			cp -P --remove-destination "$1$path" "$path"
		elif [ -d "$path" ]; then
			continue
		else
			mkdir "$path"
		fi
		echo "$path" >>$record/files
	done
}

add_module() {
	dkms -q add "lcdterm/$version"
	built=
	for release in $(kernels); do
		[ -e "/lib/modules/$release/build" ] || continue
		echo "Building the module for $release"
		if dkms -q install "lcdterm/$version" -k "$release"; then
			built=yes
		elif [ "$release" = "$(uname -r)" ]; then
			die "The module did not build: see make.log under /var/lib/dkms/lcdterm."
		fi
	done
	[ -n "$built" ] || die "No installed kernel has headers that the module builds with."
}

install_all() {
	announce_builds
	add_packages
	packaging/lcdterm-setup headers

	# Build outside the checkout, so that root leaves no files there that its owner cannot
	# delete.
	work=$(mktemp -d)
	trap 'rm -rf "$work"' EXIT
	make -s -f packaging/files.mk OUT="$work/out" DESTDIR="$work/root"

	remove_module
	remove_files
	copy_files "$work/root"
	$setup install
	add_module
	if [ -n "${OVERLAY:-}" ]; then
		$setup overlay "$OVERLAY"
	else
		echo "Installed. config.txt is unchanged; \"lcdctl doctor\" says what is left to do."
		echo "For a display on I2C, \"sudo lcdctl detect\" finds the overlay's line."
	fi
}

uninstall_all() {
	[ -e $record/files ] || die "\"make install\" has installed nothing."
	[ ! -x $setup ] || $setup remove
	remove_module
	remove_files
	udevadm control --reload 2>/dev/null || true
	# Other software may need these packages by now, so leave their removal to apt.
	if [ -e $record/packages ]; then
		xargs apt-mark auto <$record/packages >/dev/null
		echo "\"sudo apt autoremove\" removes the packages that only lcdterm needed."
	fi
	rm -f $record/packages
	rmdir --ignore-fail-on-non-empty $record
}

[ "$(id -u)" = 0 ] || die "Run \"sudo make $1\"."
packaged=
for package in lcdterm lcdterm-dkms python3-lcdterm; do
	! is_installed $package || packaged="$packaged $package"
done
[ -z "$packaged" ] ||
	die "lcdterm is installed as a package: \"sudo apt purge$packaged\" removes it."
umask 022
"$1_all"

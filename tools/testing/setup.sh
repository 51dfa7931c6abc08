#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Install the Debian or Ubuntu packages that a job needs and this machine lacks.
#
#   setup.sh JOB...
set -eu

guest="qemu-system-arm gcc gcc-aarch64-linux-gnu libc6-dev-arm64-cross make kmod cpio xz-utils
	device-tree-compiler python3 debian-archive-keyring debootstrap"
native="gcc libc6-dev make pkgconf libgpiod-dev libfribidi-dev"
kernel="flex bison bc libssl-dev libelf-dev"

wanted=
for job; do
	case $job in
	simulate) wanted="$wanted $native" ;;
	demo) wanted="$wanted $guest" ;;
	test) wanted="$wanted $guest $kernel $native python3-pytest python3-pytest-xdist python3-libfdt
		libvterm-dev git
		python3-pip python3-setuptools python3-venv python3-wheel" ;;
	armhf) wanted="$wanted gcc-arm-linux-gnueabihf libc6-dev-armhf-cross" ;;
	lint) wanted="$wanted $guest $kernel sparse shellcheck flake8 mypy dt-schema groff-base" ;;
	builds) wanted="$wanted $guest $kernel gcc-arm-linux-gnueabihf" ;;
	install) wanted="$wanted qemu-system-x86 acpica-tools e2fsprogs git" ;;
	fuzz) wanted="$wanted make clang libclang-rt-dev" ;;
	*) echo "setup.sh: no job $job" >&2; exit 2 ;;
	esac
done

missing=
# shellcheck disable=SC2086 # a list of words
for package in $(printf '%s\n' $wanted | sort -u); do
	[ "$(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | head -n 1)" = installed ] ||
		missing="$missing $package"
done
[ -n "$missing" ] || exit 0

echo "Installing$missing (about a minute)" >&2
sudo=
[ "$(id -u)" = 0 ] || sudo=sudo
$sudo apt-get -qq update
# shellcheck disable=SC2086 # a list of words
$sudo env DEBIAN_FRONTEND=noninteractive apt-get -qq -y --no-install-recommends \
	-o Acquire::Retries=3 -o Dpkg::Use-Pty=0 install $missing >/dev/null

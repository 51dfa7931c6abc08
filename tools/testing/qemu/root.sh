#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Makes a clean Debian 13 root file system for the host's architecture, and runs commands in it
# with chroot. It must be run as root. The clean root is bootstrapped once and then cached.
#
#   root.sh make FOLDER PACKAGE...	copy a clean root to FOLDER, and add packages to it
#   root.sh run FOLDER COMMAND		run a shell command in it
set -eu

here=$(dirname "$(readlink -f "$0")")
cache=${LCDTERM_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcdterm}
clean=$cache/root-trixie

# The mounts exist only in a namespace of their own, so deleting the folder later cannot reach
# into the host's /dev or the package cache.
run() {
	# shellcheck disable=SC2016 # the inner shell expands them
	unshare --mount sh -ec '
		mount -t proc proc "$1/proc"
		mount --rbind /dev "$1/dev"
		mount --bind "$2" "$1/var/cache/apt/archives"
		exec chroot "$1" /usr/bin/env -i PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin \
			HOME=/root LC_ALL=C.UTF-8 DEBIAN_FRONTEND=noninteractive \
			http_proxy="${http_proxy:-}" https_proxy="${https_proxy:-}" sh -ec "$3"
	' sh "$1" "$cache/debs" "$2" </dev/null
}

bootstrap() {
	mirror=$("$here/debian.sh" mirror)
	rm -rf "$clean.new"
	debootstrap --variant=minbase --include=ca-certificates trixie "$clean.new" "$mirror" >/dev/null
	printf 'deb %s %s main\n' "$mirror" trixie "$mirror" trixie-backports \
		>"$clean.new/etc/apt/sources.list"
	# Copy the host's names and proxy settings, so that the new root can reach the mirror.
	cp /etc/hosts "$clean.new/etc"
	{
		apt-config dump Acquire::http Acquire::https
		echo 'APT::Install-Recommends "false"; Acquire::Retries "3"; Dpkg::Use-Pty "0";'
		echo 'DPkg::Options:: "--force-unsafe-io";'
	} >"$clean.new/etc/apt/apt.conf.d/90test-root"
	printf '#!/bin/sh\nexit 101\n' >"$clean.new/usr/sbin/policy-rc.d"
	chmod +x "$clean.new/usr/sbin/policy-rc.d"
	mv "$clean.new" "$clean"
}

# All roots share one folder of downloads. apt fails if another apt is using it, so wait here.
mkdir -p "$cache/debs"
exec 9>"$clean.lock"
flock 9

case $1 in
make)
	folder=$2
	shift 2
	[ -d "$clean" ] || bootstrap
	rm -rf "$folder"
	mkdir -p "$(dirname "$folder")"
	cp -a "$clean" "$folder"
	run "$folder" "apt-get -qq update
		apt-get -qq install $* >/tmp/log 2>&1 || { cat /tmp/log >&2; exit 1; }"
	;;
run)
	run "$2" "$3"
	;;
esac

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Unpacks Debian packages of any suite and architecture into a folder. It uses an apt state of its
# own, so it needs no root and changes nothing on the host.
set -eu

usage() {
	cat >&2 <<-END
	usage: debian.sh mirror
	       debian.sh unpack SUITE ARCH FOLDER PACKAGE...
	       debian.sh unpack-needed SUITE ARCH FOLDER PACKAGE...	and what they depend on
	       debian.sh depends SUITE ARCH PACKAGE
	END
	exit 2
}

# Print the mirror's URL: DEBIAN_MIRROR if that is set, or else the one that apt uses. On Ubuntu
# apt knows no Debian mirror, so debootstrap's default is used.
mirror() {
	url=${DEBIAN_MIRROR:-}
	# shellcheck disable=SC2016 # apt expands the field
	[ -n "$url" ] || url=$(apt-get indextargets --format '$(REPO_URI)' \
		'Origin: Debian' 'Label: Debian' | head -n 1)
	[ -n "$url" ] || url=$(sed -n 's/^DEF_MIRROR="\(.*\)"/\1/p' /usr/sbin/debootstrap)
	[ -n "$url" ] || { echo "no Debian mirror known: set DEBIAN_MIRROR" >&2; exit 1; }
	echo "${url%/}"
}

# Set apt up for a suite and an architecture. The package index is fetched anew each time, because
# an old one names files that the mirror no longer has.
open_suite() {
	state=$(mktemp -d)
	trap 'rm -rf "$state"' EXIT
	mkdir -p "$state/lists/partial" "$state/empty" "$state/debs"
	: >"$state/status"
	echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]" \
		"$(mirror) $1 main" >"$state/sources.list"
	cat >"$state/apt.conf" <<-END
	Dir::Etc::SourceList "$state/sources.list";
	Dir::Etc::SourceParts "$state/empty";
	Dir::Etc::PreferencesParts "$state/empty";
	Dir::State::Lists "$state/lists";
	Dir::State::Status "$state/status";
	Dir::Cache "$state";
	APT::Architecture "$2";
	APT::Architectures "$2";
	APT::Sandbox::User "$(id -un)";
	Acquire::Languages "none";
	Acquire::Retries "3";
	#clear APT::Update::Post-Invoke;
	#clear APT::Update::Post-Invoke-Success;
	END
	apt-get -c "$state/apt.conf" -qq update >&2
}

case ${1:-} in
mirror)
	mirror
	;;
unpack | unpack-needed)
	[ $# -ge 5 ] || usage
	open_suite "$2" "$3"
	verb=$1 folder=$4
	shift 4
	# shellcheck disable=SC2046 # a list of words
	[ "$verb" = unpack ] || set -- $(apt-get -c "$state/apt.conf" -s --no-install-recommends \
		install "$@" | awk '$1 == "Inst" { print $2 }')
	(cd "$state/debs" && apt-get -c "$state/apt.conf" -qq download "$@")
	mkdir -p "$folder"
	for deb in "$state"/debs/*.deb; do
		dpkg-deb -x "$deb" "$folder"
	done
	;;
depends)
	[ $# -eq 4 ] || usage
	open_suite "$2" "$3"
	apt-cache -c "$state/apt.conf" depends "$4" | sed -n 's/^ *|\?Depends: //p'
	;;
*)
	usage
	;;
esac

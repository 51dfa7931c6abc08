#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Unpacks the headers of one of Debian's kernels into a folder, and prints that kernel's release.
#
#   headers.sh SUITE ARCH FLAVOUR FOLDER
set -eu

debian=$(dirname "$(readlink -f "$0")")/debian.sh
headers=$("$debian" depends "$1" "$2" "linux-headers-$3" | grep '^linux-headers-')
parts=$("$debian" depends "$1" "$2" "$headers")

"$debian" unpack "$1" "$2" "$4" "$headers" "$(echo "$parts" | grep -- '-common$')"
# The kernel's build tools run on the host, so they must be for the host's architecture.
"$debian" unpack "$1" "$(dpkg --print-architecture)" "$4" "$(echo "$parts" | grep '^linux-kbuild-')"
echo "${headers#linux-headers-}"

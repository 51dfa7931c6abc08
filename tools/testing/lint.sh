#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Style and type checks of all the code.
set -eu

cd "$(dirname "$0")/../.."

echo "direction of includes"
/usr/bin/python3 tools/testing/includes.py

kernel=$(tools/testing/qemu/kernel.sh 6.12)
source=$(tools/testing/qemu/kernel.sh source 6.12)

files() {
	find . \( -name .git -o -name build \) -prune -o -type f ! -name '*.mod.c' \
		! -name tables.h -name "$1" -print | sort
}

silent() {
	output=$("$@" 2>&1) && [ -z "$output" ] && return
	echo "$output" >&2
	exit 1
}

echo checkpatch
# An out-of-tree project has no MAINTAINERS or bindings of the kernel's to look things up in.
files '*.[ch]' | xargs -P "$(nproc)" -n 8 "$source/scripts/checkpatch.pl" --strict --no-tree \
	--quiet --terse --no-summary --show-types --file

echo "W=1 and sparse"
rm -rf build/lint
silent tools/testing/qemu/modules.sh "$kernel" build/lint W=1 C=1
# shellcheck disable=SC2046 # a list of names
silent "$source/scripts/kernel-doc" -none $(files '*.[ch]')

echo shellcheck
files '*.sh' | xargs shellcheck .ci/run packaging/lcdterm-setup debian/*inst debian/*.prerm
shellcheck --shell=bash tools/lcdctl/lcdctl.bash

echo "man pages"
silent groff -man -ww -z tools/lcdctl/lcdctl.1 packaging/lcdterm-setup.8

echo "flake8 and mypy"
files '*.py' | xargs /usr/bin/python3 -m flake8 --max-line-length 100
files '*.py' | grep -v -e /test_ -e /conftest |
	xargs /usr/bin/python3 -m mypy --strict --no-error-summary --cache-dir build/mypy

echo "device-tree binding"
tools/testing/binding.sh

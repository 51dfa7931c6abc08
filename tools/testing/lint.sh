#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Runs the style and type checks on all the code, for "make lint". It stops at the first check
# that has a finding, even if that is only a warning.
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

# Run a command, and fail if it fails or prints anything.
silent() {
	output=$("$@" 2>&1) && [ -z "$output" ] && return
	echo "$output" >&2
	exit 1
}

echo checkpatch
# With --no-tree, checkpatch does not look for the kernel's MAINTAINERS file and bindings.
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

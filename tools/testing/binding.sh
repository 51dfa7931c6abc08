#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Check the bindings with dt-schema, and their examples against them.
set -eu

cd "$(dirname "$0")/../.."
bindings=Documentation/devicetree/bindings
work=build/binding
mkdir -p $work

# These tools report a flaw and still exit with 0.
findings=$({
	dt-doc-validate -u $bindings $bindings
	dt-mk-schema -j $bindings >$work/schema.json
	for binding in "$bindings"/auxdisplay/*.yaml; do
		dt-extract-example "$binding" | dtc -q -o $work/example.dtb
		dt-validate -s $work/schema.json $work/example.dtb
	done
} 2>&1)
[ -z "$findings" ] || { echo "$findings" >&2; exit 1; }

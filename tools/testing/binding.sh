#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Checks the device-tree bindings with dt-schema, and each binding's examples against them. Any
# finding is printed and fails the run.
set -eu

cd "$(dirname "$0")/../.."
bindings=Documentation/devicetree/bindings
work=build/binding
mkdir -p $work

# These tools exit with 0 even when they report a flaw, so any output counts as a failure.
findings=$({
	dt-doc-validate -u $bindings $bindings
	dt-mk-schema -j $bindings >$work/schema.json
	for binding in "$bindings"/auxdisplay/*.yaml; do
		dt-extract-example "$binding" | dtc -q -o $work/example.dtb
		dt-validate -s $work/schema.json $work/example.dtb
	done
} 2>&1)
[ -z "$findings" ] || { echo "$findings" >&2; exit 1; }

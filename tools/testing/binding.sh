#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Checks the device-tree bindings with dt-schema, and each binding's examples against them. Any
# finding is printed and fails the run.
set -eu

cd "$(dirname "$0")/../.."
bindings=Documentation/devicetree/bindings
work=build/binding
source=$(tools/testing/qemu/kernel.sh source 6.12)

# The bindings refer to some of the kernel's own, which must be in one tree with them.
rm -rf $work
mkdir -p $work/bindings/input
cp -r $bindings $work
for name in input gpio-keys rotary-encoder; do
	cp "$source/$bindings/input/$name.yaml" $work/bindings/input
done

# These tools exit with 0 even when they report a flaw, so any output counts as a failure.
findings=$({
	dt-doc-validate -u $work/bindings $work/bindings/auxdisplay
	dt-mk-schema -j $work/bindings >$work/schema.json
	for binding in "$bindings"/auxdisplay/*.yaml; do
		dt-extract-example "$binding" |
			cpp -nostdinc -undef -x assembler-with-cpp -I "$source/include" |
			dtc -q -o $work/example.dtb
		dt-validate -s $work/schema.json $work/example.dtb
	done
} 2>&1)
[ -z "$findings" ] || { echo "$findings" >&2; exit 1; }

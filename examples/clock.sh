#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Shows a clock in big digits until it is stopped, with the date below on a panel of four rows.
set -eu

rows=$(lcdctl get geometry | cut -d x -f 2)
lcdctl print ""
while :; do
	lcdctl big --center "$(date +%H:%M)"
	[ "$rows" -lt 4 ] || lcdctl print --row 4 --center "$(date '+%a %e %b %Y')"
	sleep $((60 - $(date +%s) % 60))
done

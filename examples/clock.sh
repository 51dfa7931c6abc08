#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# A clock in big digits, with the date below if the panel has room.
set -eu

rows=$(lcdctl get geometry | cut -d x -f 2)
lcdctl print ""
while :; do
	lcdctl big --center "$(date +%H:%M)"
	[ "$rows" -lt 4 ] || lcdctl print --row 4 --center "$(date '+%a %e %b %Y')"
	sleep $((60 - $(date +%s) % 60))
done

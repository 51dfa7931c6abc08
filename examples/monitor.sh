#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Shows CPU and memory use as bars, once a second. Four rows also show the disk and the load.
set -eu

rows=$(lcdctl get geometry | cut -d x -f 2)
was_busy=0 was_total=0

# bar ROW NAME PERCENT
bar() {
	[ "$1" -gt "$rows" ] || lcdctl bar --row "$1" "$3" "$(printf '%s%3d%%' "$2" "$3")"
}

while :; do
	read -r _ user nice system idle iowait _ </proc/stat
	busy=$((user + nice + system))
	total=$((busy + idle + iowait))
	bar 1 CPU $((100 * (busy - was_busy) / (total - was_total + 1)))
	was_busy=$busy was_total=$total

	bar 2 Mem "$(awk '/^MemTotal/ { all = $2 } /^MemAvailable/ { print int(100 - 100 * $2 / all) }' \
		/proc/meminfo)"
	bar 3 Dsk "$(df -P / | awk 'NR == 2 { print $5 + 0 }')"
	[ "$rows" -lt 4 ] || lcdctl print --row 4 "Load $(cut -d ' ' -f 1-3 /proc/loadavg)"
	sleep 1
done

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Starts menus, pop-ups and pages and kills them at random, while keys are pressed and the displays
# are rebound. It goes on until /tmp/stop exists. The base screens are never written to.
#
#   killing.sh CONTROL...	the simulators' control files for the keys of each display
# shellcheck disable=SC3028 # the guest's shell has RANDOM

pause() {
	usleep $((RANDOM % $1 * 1000))
}

keep_killing() {
	while [ ! -e /tmp/stop ]; do
		lcdctl "$@" </dev/null >/dev/null &
		pause 1500
		kill "-$((RANDOM % 3 ? 9 : 15))" $! && echo "killed $3" >>/tmp/done
		wait
	done
}

keep_pressing() {
	while [ ! -e /tmp/stop ]; do
		button=$((RANDOM % 4))
		echo "press $button" >"$1"
		pause 200
		echo "release $button" >"$1"
		echo "turn $((RANDOM % 7 - 3)) 50" >"$1"
		echo $((RANDOM % 3 * 100)) >"/sys/class/misc/lcd$2/idle_timeout_ms"
		lcdctl -d "$2" windows >>/tmp/listed
		pause 300
	done
}

mkdir /tmp/pages
echo A text >/tmp/pages/1
printf '#!/bin/sh\nlcdctl bar 50 Disk\n' >/tmp/pages/2
chmod +x /tmp/pages/2

exec 2>/dev/null
lcd=0
for control; do
	keep_pressing "$control" $lcd &
	keep_killing -d $lcd menu --title Menu One Two 'An item that is too long for its row' &
	keep_killing -d $lcd pages --every 0.2 /tmp/pages &
	keep_killing -d $lcd notify --wait --until-key --id alert --priority $lcd Alert &
	keep_killing -d $lcd notify --wait --for 0.5 --id alert --bar 40 Volume &
	lcd=$((lcd + 1))
done
wait

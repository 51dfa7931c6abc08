#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Runs in a guest: uses every interface of three displays at once, while they are hit by
# faults, unbound and bound. Each loop notes what it got done in /tmp/done. The rebinding lasts
# for at least SECONDS and CYCLES, and the rest until every line of /tmp/wanted has been noted.
#
#   stress.sh SECONDS CYCLES DRIVER/DEVICE...
#
# shellcheck disable=SC2317 # repeat() calls the functions
seconds=$1 cycles=$2
shift 2

# Run a function in the background, again and again until the end.
repeat() {
	while [ ! -e /tmp/stop ]; do "$@"; done 2>/dev/null &
}

note() {
	echo "$*" >>/tmp/done
}

write() {
	{
		for column in 1 2 3 4 5 6 7 8; do
			printf '%b\033[2;%sHé▃ and on past the edge\n' "${3-}" "$column" >&3
			read -r _ <&3
		done
		sync "$2"
		note "$1"
	} 3<>"$2"
	usleep 100000
}

# The second writer's exit hangs the tty up, if it could take it for its own.
write_to_tty() {
	printf 'é\n\033%%@\337' >"$1" && note tty
	setsid -c stty sane <>"$1"
	usleep 50000
}

read_keys() {
	for device in /dev/input/event*; do
		{ usleep 100000; note keys; } <"$device"
	done
	usleep 20000
}

value_for() {
	case ${1##*/} in
	character_rom) value=a02 ;;
	color | multi_intensity) value="$((turn % 256)) 80 0" ;;
	control) value=auto ;;
	cursor) value=both ;;
	display) value=on ;;
	idle_timeout_ms) value=$((turn % 3 * 20)) ;;
	inhibited) value=$((turn % 2)) ;;
	oscillator_hz) value=190000 ;;
	overflow) value=marquee; [ $((turn % 2)) = 0 ] || value=wrap ;;
	poll) value=$((turn % 4 + 5)) ;;
	position) value="2 2" ;;
	trigger) value=timer; [ $((turn % 3)) != 0 ] || value=none ;;
	uevent) value=change ;;
	wake) value=1 ;;
	*) value=$((turn % 11 + 10)) ;;
	esac
}

# The LED core shows this file before it has set up the lock that a read takes, whatever the
# driver. A write waits for the end of the registration, so it goes first, on the same open file.
use_trigger() {
	{
		echo "$value" >&4 && note "wrote trigger"
		read -r _ <&4
		note "read trigger"
	} 4<>"$1"
}

use_file() {
	[ -f "$1" ] || return
	value_for "$1"
	if [ "${1##*/}" = trigger ]; then
		use_trigger "$1"
		return
	fi
	{ read -r _ || true; } <"$1" && note "read ${1##*/}"
	echo "$value" >"$1" && note "wrote ${1##*/}"
}

# Read and write whichever files these devices have now. A trigger brings more of them.
use_files() {
	turn=$((turn + 1))
	for device in $1; do
		use_file "$device/trigger"
		for file in "$device"/delay_* "$device"/* "$device"/capabilities/* "$device"/id/* \
				"$device"/power/*; do
			use_file "$file"
		done
	done
	usleep 10000
}

set_intensity() {
	for file in /sys/class/leds/lcd*/multi_intensity; do
		for _ in 1 2 3 4 5 6 7 8; do echo 1 2 3; done >"$file"
	done
	usleep 10000
}

inject_faults() {
	for fault in "strobe 1 5" brownout "nack 20" "timeout 20" light-reset expander-reset \
			"pwm-fail 1" "pwm-fail 0" "stuck 1" "stuck 0" "press 0" "release 0"; do
		for control in /sys/kernel/debug/lcdsim/*/control; do
			printf %s "$fault" >"$control" && note "fault ${fault%% *}"
		done
		usleep 100000
	done
}

# A fault can make a probe fail.
rebind() {
	echo "${1##*/}" >"${1%/*}/unbind" || return
	for _ in 1 2 3 4 5; do
		echo "${1##*/}" >"${1%/*}/bind" && return
	done
	return 1
}

turn=0
note started
repeat write mainline /dev/lcd
for number in 0 1 2; do
	repeat write "base $number" /dev/lcd$number
	repeat write "window $number" /dev/lcd$number '\033[=1;2;2;9w'
	repeat write_to_tty /dev/ttyLCD$number
done
for devices in 'misc/lcd*' 'leds/lcd*' 'tty/ttyLCD*' 'input/*'; do
	repeat use_files "/sys/class/$devices"
done
repeat use_files '/sys/kernel/debug/lcdterm/*'
repeat set_intensity
repeat read_keys
repeat inject_faults

# So many busy rivals would leave this loop little of a slow guest. They have the other CPU.
renice -n -10 -p $$
failed=0 cycle=0 end=$(($(date +%s) + seconds))
while [ $cycle -lt "$cycles" ] || [ "$(date +%s)" -lt $end ]; do
	for device; do
		rebind "$device" 2>/dev/null || failed=1
		cycle=$((cycle + 1))
		usleep $((cycle % 7 * 15000))
	done
done
# In a slow guest, a device may never have stayed for long enough to have all its files used.
while grep -qvxFf /tmp/done /tmp/wanted; do
	sleep 2
done
touch /tmp/stop
wait
echo "$cycle rebinds"
exit $failed

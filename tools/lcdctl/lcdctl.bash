# SPDX-License-Identifier: GPL-2.0
# Bash completion for lcdctl.

_lcdctl_values() {
	case $1 in
	backlight) echo on off ;;
	character_rom) echo a00 a02 western cyrillic f05 st7032 ascii ;;
	color) echo white red green blue yellow cyan magenta orange purple black ;;
	cursor) echo off underline block both ;;
	display) echo on off ;;
	overflow) echo wrap clip marquee ;;
	esac
}

_lcdctl() {
	local current=$2 previous=$3 command='' device=() words='' i
	local commands='print notify bar big status clear run serve glyph get set list show
		rom detect try overlay doctor help'

	for ((i = 1; i < COMP_CWORD; i++)); do
		case ${COMP_WORDS[i]} in
		-d | --device) device=(-d "${COMP_WORDS[++i]}") ;;
		-r | --row | --rows | --col | --cols | -f | --file | --encoding) ((i++)) ;;
		--page | --for | --link | --chip | --bus) ((i++)) ;;
		-*) ;;
		*) command=${command:-${COMP_WORDS[i]}} ;;
		esac
	done

	case $command,$previous in
	*,-f | *,--file | *,--link | glyph,[0-7]) compopt -o default ;;
	*,-d | *,--device) words=$(compgen -G '/dev/lcd[0-9]*') ;;
	*,--chip) words=$(compgen -G '/dev/gpiochip*') ;;
	*,--bus) words=$(compgen -G '/dev/i2c-*') ;;
	*,-r | *,--row | *,--rows) words='1 2 3 4' ;;
	*,--encoding) words=$(iconv -l | tr -d /) ;;
	*,--col | *,--cols | *,--page | *,--for) ;;
	,*) words="$commands --device --help --version" ;;
	help,help) words=$commands ;;
	run,--) words=$(compgen -c -- "$current") ;;
	get,get | set,set) words=$("$1" "${device[@]}" get 2>/dev/null | cut -d ' ' -f 1) ;;
	set,*) words=$(_lcdctl_values "$previous") ;;
	overlay,*) words='lcdterm lcdterm-i2c --prefixes' ;;
	list,*) words=--json ;;
	show,* | status,*) words=--watch ;;
	print,*) words='--row --center --right --wrap --page --encoding --file' ;;
	notify,*) words='--for --row --center --right --wait' ;;
	run,*) words='--row --rows --col --cols --' ;;
	serve,*) words='--link --encoding' ;;
	bar,* | clear,*) words=--row ;;
	big,*) words='--row --center --right' ;;
	glyph,*) words='0 1 2 3 4 5 6 7' ;;
	detect,*) words='--bus panel= supply_5v' ;;
	try,*)
		words="--chip --bus split_row eight_bit bl_active_low $(echo {panel,controller,rom,board,addr}= \
			{display_{width,height},oscillator_hz}= pin_{d{0..7},en,en2,rs,rw,bl}=)"
		;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
	[[ ${COMPREPLY[0]:-} != *= ]] || compopt -o nospace
}

complete -F _lcdctl lcdctl

# SPDX-License-Identifier: GPL-2.0
# Bash completion for lcdctl. It takes the commands, their options and their operands from
# lcdctl's own help, so a new command needs nothing here.

# Prints the first word of each entry in the help on standard input, or an option's long name.
_lcdctl_entries() {
	sed -n 's/^  \(-., \)\{0,1\}\([^ []\{1,\}\).*/\2/p'
}

# Prints the name of the argument that the option $1 takes, going by the help on standard input.
_lcdctl_argument() {
	local line

	while IFS= read -r line; do
		[[ $line =~ ^\ \ ((-.),\ )?(--[^\ ]+)\ ([A-Z]+) ]] || continue
		if [[ $1 == "${BASH_REMATCH[2]}" || $1 == "${BASH_REMATCH[3]}" ]]; then
			echo "${BASH_REMATCH[4]}"
		fi
	done
}

# Prints the words that an attribute takes.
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
	local program=$1 current=$2 previous=$3 command='' device=() words=''
	local commands help='' argument i

	commands=$("$program" help 2>/dev/null | _lcdctl_entries)
	for ((i = 1; i < COMP_CWORD; i++)); do
		if [[ ${COMP_WORDS[i]} == -d || ${COMP_WORDS[i]} == --device ]]; then
			device=(-d "${COMP_WORDS[++i]}")
		elif [[ -z $command && $'\n'$commands$'\n' == *$'\n'"${COMP_WORDS[i]}"$'\n'* ]]; then
			command=${COMP_WORDS[i]}
		fi
	done
	[[ -z $command ]] || help=$("$program" help "$command")
	argument=$(_lcdctl_argument "$previous" <<<"$help")

	# First come the arguments of options, and then the operands that the help cannot list.
	case $command,$previous,$argument in
	*,-d,* | *,--device,*) words=$(compgen -G '/dev/lcd[0-9]*') ;;
	*,--chip,*) words=$(compgen -G '/dev/gpiochip*') ;;
	*,--bus,*) words=$(compgen -G '/dev/i2c-*') ;;
	*,--keys,*) words=$(compgen -G '/dev/input/event*') ;;
	*,-r,* | *,--row,* | *,--rows,*) words='1 2 3 4' ;;
	*,--encoding,*) words=$(iconv -l | tr -d /) ;;
	*,FILE | *,PATH | ,-f, | ,--file, | ,--link, | glyph,[0-7],) compopt -o default ;;
	*[!,]) ;;
	,*) words="$commands --device --help --version" ;;
	get,get, | set,set,) words=$("$program" "${device[@]}" get 2>/dev/null | cut -d ' ' -f 1) ;;
	set,*) words=$(_lcdctl_values "$previous") ;;
	glyph,*) words='0 1 2 3 4 5 6 7' ;;
	pages,*)
		words=$(_lcdctl_entries <<<"$help")
		compopt -o plusdirs
		;;
	*,--,) [[ $help != *'-- COMMAND'* ]] || words=$(compgen -c -- "$current") ;;
	*)
		words=$(_lcdctl_entries <<<"$help")
		[[ $help != *'-- COMMAND'* ]] || words+=' --'
		;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
	[[ ${COMPREPLY[0]:-} != *= ]] || compopt -o nospace
}

complete -F _lcdctl lcdctl

# SPDX-License-Identifier: GPL-2.0
"""Shell scripts in place of what the manual's front panels control. Their files are in $HOME."""

LOG_CALL = 'echo "${0##*/} $*" >>~/calls'
MPC = r"""
cd
[ "$1" = -q ] && shift
case $1 in
current) cat playing ;;
idle) read -r _ <changes ;;
lsplaylists) printf '%s\n' Jazz News 'Rock & Roll' ;;
load) echo "$2: a title that is longer than a row" >queue ;;
play) cp queue playing; echo >changes ;;
volume) read -r now <level
        if [ -n "$2" ]; then echo $((now $2)) >level; else echo "volume: $now%"; fi ;;
esac"""

# SPDX-License-Identifier: GPL-2.0
#
# Turns the simulator's drawing of ROM A00 and its charts of the other ROMs into the rows of a C
# table, for shapes.c. Each row is a strip of sixteen codes.

FNR == 1 { rom = FILENAME ~ /rom-a00/ ? "a00" : "" }

/^[a-z][-a-z0-9]*$/ { rom = $0 }

/^[0-9a-f]0 "/ {
	characters = substr($0, 5, length($0) - 5)
	gsub(/["\\]/, "\\\\&", characters)
	printf "%s{ \"%s\", 0x%s, L\"%s\", \"\"\n", strips++ ? "},\n" : "", rom, $1, characters
}

/^[.#][.#][.#][.#][.#] / { print "\t\"" $0 " \"" }

END { print "}" }

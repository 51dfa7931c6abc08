# SPDX-License-Identifier: GPL-2.0
#
# Turns the .txt files of this folder into sorted C tables for data.c. A malformed line or a
# duplicate entry fails the build. The script decodes UTF-8 itself, so run it with LC_ALL=C.

BEGIN {
	for (i = 1; i < 256; i++)
		byte[sprintf("%c", i)] = i
	SKIP = 65533
}

function fail(why) {
	print FILENAME ":" FNR ": " why >"/dev/stderr"
	failed = 1
	exit 1
}

function hex(text,    i, value) {
	for (i = 1; i <= length(text); i++)
		value = value * 16 + index("123456789abcdef", tolower(substr(text, i, 1)))
	return value
}

# Parses U+XXXX or U+XXXX-YYYY into ends[1] and ends[2].
function range(field, ends,    count) {
	count = split(substr(field, 3), ends, "-")
	ends[2] = hex(ends[count])
	ends[1] = count == 1 ? ends[2] : hex(ends[1])
}

# Returns the table key for a code point. This must agree with lcdterm_table_key().
function key_of(point) {
	if (point >= hex("1f000") && point <= hex("1ffff"))
		return point - hex("1f000") + hex("e000")
	if (point > hex("ffff"))
		fail(sprintf("U+%X is beyond the tables", point))
	return point
}

# Fills out[] with the keys of a field's characters, and returns how many there are.
function points(field, out,    i, count, b, ends) {
	if (field ~ /^U\+[0-9A-F]/) {
		range(field, ends)
		for (i = ends[1]; i <= ends[2]; i++)
			out[++count] = key_of(i)
		return count
	}
	for (i = 1; i <= length(field); i++) {
		b = byte[substr(field, i, 1)]
		if (b >= 128 && b < 192)
			out[count] = out[count] * 64 + b - 128
		else
			out[++count] = b < 128 ? b : b % (b < 224 ? 32 : b < 240 ? 16 : 8)
	}
	for (i = 1; i <= count; i++)
		out[i] = key_of(out[i])
	return count
}

function add(table, point, values) {
	if ((table, point) in entry)
		fail(sprintf("U+%04X is in %s twice", point, table))
	entry[table, point] = values
}

# Adds an entry for each character of from, with its partner in to.
function pair(table, from, to, rest,    i, count, partners, key, partner) {
	count = points(from, key)
	partners = points(to, partner)
	if (partners != count && partners != 1)
		fail(count " characters cannot pair with " partners)
	for (i = 1; i <= count; i++)
		add(table, key[i], partner[partners == 1 ? 1 : i] rest)
}

function dots(art,    i, value) {
	if (art !~ /^[.#][.#][.#][.#][.#]$/)
		fail("not five dots: " art)
	for (i = 1; i <= 5; i++)
		value = value * 2 + (substr(art, i, 1) == "#")
	return value
}

# The eight lines of dots that follow a line of characters in font.txt.
lines_left {
	if (NF != strip_length)
		fail("the strip has " strip_length " characters")
	for (i = 1; i <= NF; i++)
		entry["glyphs", strip[i]] = entry["glyphs", strip[i]] dots($i) (lines_left > 1 ? ", " : " }")
	lines_left--
	next
}

/^#/ || !NF { next }

FILENAME ~ /font.txt$/ {
	gsub(/ /, "")
	strip_length = points($0, strip)
	for (i = 1; i <= strip_length; i++)
		add("glyphs", strip[i], "{ ")
	lines_left = 8
	next
}

$1 == "rom" {
	roms["rom_" $2]
	count = points($4, list)
	for (i = 1; i <= count; i++)
		if (list[i] != SKIP)
			add("rom_" $2, list[i], hex($3) + i - 1)
	next
}

$1 == "twin" { pair("twins", $2, $3); next }
$1 == "step" { pair("stand_ins", $2, $3, ", LCDTERM_STEP"); next }
$1 == "near" { pair("stand_ins", $2, $3, ", LCDTERM_DETAIL"); next }
$1 == "alike" { pair("stand_ins", $2, $3, ", LCDTERM_LIKENESS"); next }
$1 == "loose" { pair("stand_ins", $2, $3, ", LCDTERM_LOOSE_LIKENESS"); next }
$1 == "rough" { pair("stand_ins", $2, $3, ", LCDTERM_HINT"); next }
$1 == "capital" { pair("capitals", $2, $3); next }
$1 == "compose" { pair("compositions", $4, $3, ", " hex(substr($2, 3))); next }

$1 == "zero" || $1 == "pictograph" {
	for (i = 2; i <= NF; i++) {
		range($i, list)
		if (list[2] - list[1] >= 2048)
			fail($i " is too long; split it")
		ranges[$1] = ranges[$1] "\t{ " list[1] ", " list[2] - list[1] " },\n"
	}
	next
}

{ fail("what is " $1 "?") }

function emit_rows(type, table, rows) {
	print "\nstatic const struct lcdterm_" type " " table "[] = {\n" rows "};"
	print "const struct lcdterm_table lcdterm_" table " = {"
	print "\t" table ", ARRAY_SIZE(" table "), sizeof(*" table ")\n};"
}

function emit(type, table,    point, rows) {
	for (point = 0; point < 65536; point++)
		if ((table, point) in entry)
			rows = rows "\t{ " point ", " entry[table, point] " },\n"
	emit_rows(type, table, rows)
}

END {
	if (failed)
		exit 1
	print "/* Made by tables.awk. Edit the .txt files instead. */"
	emit("glyph", "glyphs")
	for (rom in roms)
		emit("pair", rom)
	emit("pair", "twins")
	emit("pair", "capitals")
	emit("stand_in", "stand_ins")
	emit("composition", "compositions")
	emit_rows("range", "zero_widths", ranges["zero"])
	emit_rows("range", "pictographs", ranges["pictograph"])
}

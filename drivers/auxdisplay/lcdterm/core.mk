# SPDX-License-Identifier: GPL-2.0
# The stages that are plain C. KUnit, the fuzzer and lcdctl build them too.
lcdterm-core := $(addprefix terminal/,lcd-escape mainline terminal utf8-decoder vt-parser writer)
lcdterm-core += $(addprefix paint/,compose heal painter schedule slots snapshot)
lcdterm-core += font/lookup
lcdterm-core += $(addprefix screen/,marquee screen window)
lcdterm-core += $(addprefix chip/,gauge instructions layout panels)

# font/lookup.c includes tables.h, which a rule with these prerequisites makes.
lcdterm-tables := $(addprefix font/,tables.awk font.txt characters.txt unicode.txt)
quiet_cmd_lcdterm_tables = GEN     $@
      cmd_lcdterm_tables = LC_ALL=C awk -f $(filter-out FORCE,$^) >$@

# SPDX-License-Identifier: GPL-2.0
# The stages that are plain C. KUnit, the fuzzer and lcdctl build them too.
lcdterm-core := $(addprefix terminal/,lcd-escape mainline terminal text utf8-decoder vt-parser writer)
lcdterm-core += $(addprefix paint/,bars budget choice compose heal painter schedule slots)
lcdterm-core += $(addprefix paint/,snapshot tally)
lcdterm-core += $(addprefix font/,data lookup roms unicode)
lcdterm-core += $(addprefix screen/,marquee screen stack tails window)
lcdterm-core += $(addprefix chip/,dialect gauge instructions layout panels)
lcdterm-core += $(addprefix chip/,hd44780 ks0073 st7032 us2066 ws0010)
lcdterm-core += board/boards board/expanders light/models

# font/data.c includes tables.h, which a rule with these prerequisites makes.
lcdterm-tables := $(addprefix font/,tables.awk font.txt roms.txt characters.txt unicode.txt)
quiet_cmd_lcdterm_tables = GEN     $@
      cmd_lcdterm_tables = LC_ALL=C awk -f $(filter-out FORCE,$^) >$@

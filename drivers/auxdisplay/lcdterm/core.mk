# SPDX-License-Identifier: GPL-2.0
# The stages that are plain C. KUnit, the fuzzer and lcdctl build them too.
lcdterm-core := charlcd charset command controller decoder frame gauge glyphs heal layout \
		marquee painter panels parser screen terminal

# charset.c includes tables.h, which a rule with these prerequisites makes.
lcdterm-tables := tables.awk font.txt characters.txt unicode.txt
quiet_cmd_lcdterm_tables = GEN     $@
      cmd_lcdterm_tables = LC_ALL=C awk -f $(filter-out FORCE,$^) >$@
